using PartnersProjects.Optimization.Solving;
using static PartnersProjects.Optimization.Exact.Answers;

namespace PartnersProjects.Optimization.Exact;

/// <summary>
/// All assignments in outline, as an integer program. Each assignment has a solution that gives every agent its true class,
/// and each solution can be filled in to an assignment with at least as many wishes met.
/// </summary>
/// <remarks>
/// Only listed friends are paired by name. The members of a component, and strangers, sit in pools that just count their teams
/// on each project, and teams in which nobody is pleased are only counted too. So nothing is agents × agents or agents × projects
/// in size until a <see cref="Detail"/> asks for it.
/// </remarks>
internal sealed class TeamModel
{
    public const int Strangers = -1;

    // Beyond this, neither solver gets anywhere, and neither stops promptly when told to.
    private const int MaxVariables = 400_000;

    private readonly Answers _answers;
    private readonly Deadline _deadline;
    private readonly List<Term> _displeasedPairs = [];
    private readonly List<Term> _displeasedInPools = [];

    /// <exception cref="LimitReachedException">The model would be too large, or the time ran out.</exception>
    public TeamModel(Answers answers, Detail detail, Deadline deadline)
    {
        (_answers, Detail, _deadline) = (answers, detail, deadline);
        Seats = [.. Enumerable.Range(0, answers.Count + (answers.Count % 2)).Select(_ => new List<Seat>())];
        TeamsOn = [.. answers.Capacities.Select(_ => new List<Term>())];
        foreach ((int first, int second) in Pairs().Select(pair => pair.Agent < pair.Other ? pair : (pair.Other, pair.Agent)).Distinct())
            AddPair(first, second);
        for (int pool = Strangers; pool < answers.Components.Length; pool++)
            AddPool(pool, [.. MembersOf(pool).Where(agent => !detail.Agents.Contains((pool, agent)))]);

        DispleasedOn = [.. answers.Capacities.Select(AddVariable)];
        for (int project = 0; project < TeamsOn.Length; project++)
        {
            TeamsOn[project].Add(new Term(DispleasedOn[project]));
            Program.Add(TeamsOn[project], upper: answers.Capacities[project]);
        }

        Program.Add([.. DispleasedOn.Select(count => new Term(count, -1)), .. _displeasedPairs, .. _displeasedInPools], 0, 0);
        Program.Add([.. detail.Projects.Select(project => new Term(DispleasedOn[project], -1)), .. _displeasedInPools], lower: 0);
        foreach (List<Seat> seats in Seats)
            Balances.Add(Program.Add(seats.Select(seat => new Term(seat.Variable)), 1, 1));

        Wishes = Term.Sum(Seats.SelectMany(seats => seats).Select(seat => new Term(seat.Variable, WishesIn(seat.Outcome))));
    }

    public IntegerProgram Program { get; } = new();

    public Detail Detail { get; }

    /// <summary>Each agent's seats, of which it takes one.</summary>
    public List<Seat>[] Seats { get; }

    /// <summary>The equations that give each agent one seat, and each pool an even number of agents.</summary>
    public List<Row> Balances { get; } = [];

    /// <summary>The objective.</summary>
    public Term[] Wishes { get; }

    /// <summary>For each project, the terms that add up to its teams.</summary>
    public List<Term>[] TeamsOn { get; }

    /// <summary>For each project, the variable that counts the teams on it that have no seat naming it.</summary>
    public int[] DispleasedOn { get; }

    /// <summary>The variables that count a pool's teams on a project with someone pleased.</summary>
    public Dictionary<(int Pool, int Project), int> PoolTeams { get; } = [];

    public Seat SeatOf(int agent, int[] solution) => Seats[agent].First(seat => solution[seat.Variable] == 1);

    /// <summary>The seat that stands for an agent's place in an assignment.</summary>
    public Seat SeatOf(Agent agent, Assignment assignment)
    {
        int partner = assignment.PartnerOf(agent.Id)?.Index ?? _answers.Unseen, project = assignment.ProjectOf(agent.Id).Index;
        List<Seat> seats = Seats[agent.Index].FindAll(seat => seat.Partner == partner) is { Count: > 0 } spelt
            ? spelt
            : Seats[agent.Index].FindAll(seat => seat.Partner == None && seat.Pool == _answers.PoolOf(agent.Index, partner));
        return seats.Find(seat => seat.Project == project) ?? seats.Single(seat => seat.Project == None);
    }

    private IEnumerable<int> MembersOf(int pool) => pool == Strangers ? Enumerable.Range(0, _answers.Count) : _answers.Components[pool];

    private IEnumerable<(int Agent, int Other)> Pairs()
    {
        IEnumerable<(int, int)> listed = MembersOf(Strangers).SelectMany(_answers.Listed, (agent, friend) => (agent, friend));
        IEnumerable<(int, int)> alone = _answers.Unseen == None ? [] : MembersOf(Strangers).Select(agent => (agent, _answers.Unseen));
        IEnumerable<(int, int)> spelt =
            from named in Detail.Agents
            from other in MembersOf(named.Pool)
            where other != named.Agent && named.Pool == _answers.PoolOf(named.Agent, other)
            select (named.Agent, other);
        return listed.Concat(alone).Concat(spelt);
    }

    private void AddPair(int first, int second)
    {
        (bool names, bool isNamed) = (_answers.IsFriend(first, second), _answers.IsFriend(second, first));
        foreach (int project in _answers.Good[first].Union(second == _answers.Unseen ? [] : _answers.Good[second]).Union(Detail.Projects).Append(None))
        {
            int team = AddVariable(1);
            Seats[first].Add(new Seat(team, first, second, Strangers, project, ClassOf(names, _answers.Likes(first, project))));
            Seats[second].Add(new Seat(team, second, first, Strangers, project, ClassOf(isNamed, _answers.Likes(second, project))));
            (project == None ? _displeasedPairs : TeamsOn[project]).Add(new Term(team));
        }
    }

    private void AddPool(int pool, int[] members)
    {
        var seats = new List<Seat>();
        foreach (int agent in members)
        {
            foreach (int project in _answers.Good[agent].Append(None))
            {
                seats.Add(new Seat(AddVariable(1), agent, None, pool, project, ClassOf(pool != Strangers, project != None)));
                Seats[agent].Add(seats[^1]);
            }
        }

        _displeasedInPools.Add(new Term(AddVariable(members.Length / 2)));
        List<Term> balance = [new(_displeasedInPools[^1].Variable, -2), .. seats.Select(seat => new Term(seat.Variable))];
        foreach (IGrouping<int, Term> pleased in seats.Where(seat => seat.Project != None).GroupBy(seat => seat.Project, seat => new Term(seat.Variable)))
        {
            int teams = PoolTeams[(pool, pleased.Key)] = AddVariable(Math.Min(_answers.Capacities[pleased.Key], pleased.Count()));
            TeamsOn[pleased.Key].Add(new Term(teams));
            balance.Add(new Term(teams, -2));
            Program.Add([.. pleased, new Term(teams, -2)], upper: 0);
            Program.Add([.. pleased, new Term(teams, -1)], lower: 0);

            // Implied for integers. It stops the relaxation from seating an agent in half a team.
            foreach (Term seat in pleased)
                Program.Add([seat, new Term(teams, -1)], upper: 0);
        }

        Balances.Add(Program.Add(balance, 0, 0));
    }

    private int AddVariable(int upper)
    {
        if (Program.VariableCount % 1024 == 0)
            _deadline.Check();

        return Program.VariableCount < MaxVariables ? Program.AddVariable(upper) : throw new LimitReachedException("The market is too large to model.");
    }
}
