using Google.OrTools.Sat;

namespace PartnersProjects.Benchmarks;

/// <summary>The search's yardstick: CP-SAT on wishes alone, stability aside.</summary>
/// <remarks>
/// A variable for each pair with a friendship and each project that one of them likes, or none; and one for each other agent
/// and good project. Whoever is left fills the chairs that are left. This is much tighter than one variable for each seat.
/// </remarks>
public static class WishesModel
{
    public static (int Wishes, int Bound) Solve(Market market, int maxSeconds)
    {
        var model = new CpModel();
        List<ILiteral>[] ofAgent = [.. market.Agents.Select(_ => new List<ILiteral>())];
        LinearExprBuilder[] chairs = [.. market.Projects.Select(_ => LinearExpr.NewBuilder())];
        LinearExprBuilder wishes = LinearExpr.NewBuilder();
        foreach (Agent agent in market.Agents)
        {
            foreach (Project project in agent.Good)
                Add(project, agent);

            foreach (Agent friend in agent.GetFriends().Where(friend => agent.Index < friend.Index || !friend.HasFriend(agent)))
            {
                foreach (Project project in agent.Good.Union(friend.Good).Append(null))
                    Add(project, agent, friend);
            }
        }

        Array.ForEach(ofAgent, choices => model.AddAtMostOne(choices));
        foreach (Project project in market.Projects)
            model.Add(chairs[project.Index] <= 2 * project.Capacity);

        model.Maximize(wishes);
        using var solver = new CpSolver { StringParameters = $"num_workers:2 subsolvers:\"max_lp\" max_time_in_seconds:{maxSeconds}" };
        CpSolverStatus status = solver.Solve(model);
        return status is CpSolverStatus.Optimal or CpSolverStatus.Feasible
            ? ((int)solver.ObjectiveValue, (int)solver.BestObjectiveBound)
            : throw new InvalidOperationException($"CP-SAT ended {status}.");

        void Add(Project project, params Agent[] team)
        {
            BoolVar chosen = model.NewBoolVar("");
            Array.ForEach(team, member => ofAgent[member.Index].Add(chosen));
            wishes.AddTerm(chosen, team.Count(member => team.Any(member.HasFriend)) + team.Count(member => project is not null && member.Good.Contains(project)));
            if (project is not null)
                chairs[project.Index].AddTerm(chosen, team.Length);
        }
    }
}
