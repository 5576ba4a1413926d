using PartnersProjects.Optimization.Solving;
using PartnersProjects.Verification;
using static PartnersProjects.Optimization.Exact.Answers;

namespace PartnersProjects.Optimization.Exact;

/// <summary>
/// Turns the checker's blocks into constraints on a <see cref="TeamModel"/>. A cut says that the same agents must not block
/// in the same way, for whatever reason. It counts only what a seat shows for certain, so it holds for every stable assignment.
/// </summary>
/// <remarks>Each condition of a block becomes a <see cref="Flag"/>, and the cut forbids all of them together.</remarks>
internal sealed class StabilityCuts(Answers answers, TeamModel model)
{
    private static readonly OutcomeClass[] Improvements = [OutcomeClass.GoodProjectOnly, OutcomeClass.FriendOnly, OutcomeClass.Both];

    private readonly Dictionary<(int, int), Flag> _covets = [];
    private readonly Dictionary<(int, int), Flag> _apart = [];
    private readonly Dictionary<(int, OutcomeClass), Flag> _wants = [];
    private readonly Dictionary<int, Flag> _free = [];

    /// <summary>Adds the cut for a block.</summary>
    public void Add(Block block)
    {
        foreach (Flag[] conditions in Conditions(block))
            model.Program.Add(Term.Sum(conditions.Select(flag => new Term(flag.VariableIn(model.Program)))), upper: conditions.Length - 1);
    }

    /// <summary>Whether the cut for a block rules a solution out. If not, the block rests on something that the model leaves open.</summary>
    public bool Excludes(Block block, int[] solution) => Conditions(block).Any(conditions => Array.TrueForAll(conditions, flag => flag.IsSetIn(solution)));

    private static Term[] Sum(IEnumerable<Seat> seats) => [.. seats.Select(seat => new Term(seat.Variable))];

    private static Flag Any(IEnumerable<Seat> seats) => new([new Reason(Sum(seats), 1)]);

    private static Flag Once<TKey>(Dictionary<TKey, Flag> known, TKey key, Func<Flag> make)
        where TKey : notnull => known.TryGetValue(key, out Flag? flag) ? flag : known[key] = make();

    private IEnumerable<Flag[]> Conditions(Block block)
    {
        int[] movers = [.. block.Moves.Select(move => move.Agent.Index)];
        return block.Kind switch
        {
            BlockKind.UnassignedProject => Unassigned(movers),
            BlockKind.PositionSwap => [PositionSwap(movers)],
            _ => [ProjectSwap(block)],
        };
    }

    // One cut for each way in which the movers may like the free project.
    private IEnumerable<Flag[]> Unassigned(int[] movers)
    {
        int[] liked = [.. movers.SelectMany(agent => answers.Good[agent]).Distinct()];
        if (movers is [int alone])
            return [[Wants(alone, OutcomeClass.GoodProjectOnly), Any(model.Seats[alone].Where(seat => seat.Partner == answers.Unseen)), AnyFree(liked)]];

        // That a block exists shows that some place is always free. It is no worse than a disliked one.
        (int one, int other) = (movers[0], movers[1]);
        return [Gain(false, false), .. liked.GroupBy(project => (answers.Likes(one, project), answers.Likes(other, project)))
            .Select(alike => (Flag[])[.. Gain(alike.Key.Item1, alike.Key.Item2), AnyFree(alike)])];

        Flag[] Gain(bool first, bool second) => [Wants(one, ClassOf(answers.IsFriend(one, other), first)), Wants(other, ClassOf(answers.IsFriend(other, one), second))];
    }

    private Flag[] PositionSwap(int[] movers) =>
    [
        .. movers.Select((agent, i) => Covets(agent, movers[(i + 1) % movers.Length])),
        .. movers.SelectMany(agent => movers.Where(other => agent < other), Apart),
    ];

    // Each team takes the next one's project, so it holds the project that the team before it would get.
    private Flag[] ProjectSwap(Block block)
    {
        Move[] teams = [.. block.Moves.Where(move => move.Partner is null || move.Agent.Index < move.Partner.Index)];
        return [.. teams.Select((move, i) => Any(model.Seats[move.Agent.Index].Where(seat =>
            seat.Partner == (move.Partner?.Index ?? answers.Unseen) && seat.Project == teams[(i + teams.Length - 1) % teams.Length].Project.Index)))];
    }

    private Flag Wants(int agent, OutcomeClass outcome) => Once(_wants, (agent, outcome), () =>
        Any(model.Seats[agent].Where(seat => answers.Gains(agent, seat.Outcome, outcome))));

    private Flag AnyFree(IEnumerable<int> projects) => new([.. projects.Select(project => new Reason([], 1, Once(_free, project, () =>
        new Flag([new Reason([.. model.TeamsOn[project].Select(term => term with { Coefficient = -1 })], 1 - answers.Capacities[project], Reach: answers.Capacities[project])]))))]);

    /// <summary>The agent would gain from the seat of another, if they are not partners.</summary>
    private Flag Covets(int agent, int other) => Once(_covets, (agent, other), () =>
    {
        (Seat Seat, OutcomeClass Offer)[] seats = [.. model.Seats[other].Select(seat => (seat, ClassOf(
            seat.Partner == None ? seat.Pool != TeamModel.Strangers && seat.Pool == answers.ComponentOf[agent] : answers.IsFriend(agent, seat.Partner),
            answers.Likes(agent, seat.Project))))];
        return new Flag([.. Improvements.Select(outcome =>
            new Reason(Sum(seats.Where(seat => seat.Offer == outcome || seat.Offer == OutcomeClass.Both).Select(seat => seat.Seat)), 2, Wants(agent, outcome)))]);
    });

    /// <summary>Two agents are in different teams: they are not paired by name, and do not sit in one pool where they could meet.</summary>
    private Flag Apart(int agent, int other) => Once(_apart, (agent, other), () =>
    {
        Seat[] together = [.. model.Seats[agent].Where(seat => seat.Partner == other)];
        if (together.Length > 0)
            return new Flag([new Reason([.. together.Select(seat => new Term(seat.Variable, -1))], 0)]);

        int pool = answers.PoolOf(agent, other);
        Seat[] mine = InPool(agent), theirs = InPool(other);
        return new Flag(
        [
            new Reason([.. mine.Select(seat => new Term(seat.Variable, -1))], 0),
            new Reason([.. theirs.Select(seat => new Term(seat.Variable, -1))], 0),
            .. mine.Where(seat => seat.Project != None).Select(seat => new Reason(Sum(theirs.Where(their => their.Project != None && their.Project != seat.Project).Append(seat)), 2)),
        ]);

        Seat[] InPool(int member) => [.. model.Seats[member].Where(seat => seat.Partner == None && seat.Pool == pool)];
    });
}
