using static PartnersProjects.Optimization.Exact.Answers;

namespace PartnersProjects.Optimization.Exact;

/// <summary>Fills in what a solution of a <see cref="TeamModel"/> leaves open.</summary>
internal static class Completion
{
    /// <summary>One assignment that fits the solution. Each <paramref name="attempt"/> pairs the pools in another order.</summary>
    public static Assignment Of(Answers answers, TeamModel model, int[] solution, int attempt)
    {
        var builder = new AssignmentBuilder(answers.Market);
        var displeased = new List<(int, int)>();
        Seat[] seats = [.. Enumerable.Range(0, answers.Count).OrderBy(agent => Scatter(agent, attempt)).Select(agent => model.SeatOf(agent, solution))];
        foreach (Seat seat in seats.Where(seat => seat.Agent < seat.Partner))
            Add(seat.Agent, seat.Partner, seat.Project);

        foreach (IGrouping<int, Seat> pool in seats.Where(seat => seat.Partner == None).GroupBy(seat => seat.Pool))
        {
            var others = new Queue<int>(pool.Where(seat => seat.Project == None).Select(seat => seat.Agent));
            foreach (IGrouping<int, int> onProject in pool.Where(seat => seat.Project != None).GroupBy(seat => seat.Project, seat => seat.Agent))
            {
                var pleased = new Queue<int>(onProject);
                for (int teams = solution[model.PoolTeams[(pool.Key, onProject.Key)]]; teams > 0; teams--)
                    Add(pleased.Dequeue(), pleased.Count >= teams ? pleased.Dequeue() : others.Dequeue(), onProject.Key);
            }

            while (others.Count > 0)
                Add(others.Dequeue(), others.Dequeue(), None);
        }

        // Spelt-out pairs come first, and must stay off the projects for which they have seats of their own.
        IEnumerable<int> places = Enumerable.Range(0, answers.Capacities.Length)
            .SelectMany(project => Enumerable.Repeat(project, solution[model.DispleasedOn[project]]))
            .OrderBy(model.Detail.Projects.Contains);
        foreach (((int agent, int partner), int project) in displeased.Zip(places))
            Add(agent, partner, project);

        return builder.Build();

        void Add(int agent, int partner, int project)
        {
            if (project == None)
                displeased.Add((agent, partner));
            else
                builder.AddTeam(answers.Market.Agents[agent].Id, partner == answers.Unseen ? null : answers.Market.Agents[partner].Id, answers.Market.Projects[project].Id);
        }
    }

    /// <summary>A sort key that orders the numbers differently in each round, and the same on every machine.</summary>
    private static ulong Scatter(int number, int round)
    {
        ulong mixed = unchecked(((ulong)round << 32 | (uint)number) * 0x9E3779B97F4A7C15);
        return unchecked((mixed ^ (mixed >> 29)) * 0xBF58476D1CE4E5B9);
    }
}
