namespace PartnersProjects.Optimization.Exact;

/// <summary>A market by index. With an odd head count, an unseen last agent with no wishes partners whoever works alone.</summary>
internal sealed class Answers
{
    public const int None = -1;

    private readonly Agent[] _agents;

    public Answers(Market market, bool robust)
    {
        (Market, Robust, _agents) = (market, robust, [.. market.Agents]);
        Capacities = [.. market.Projects.Select(project => Math.Min(project.Capacity, _agents.Length + 1))];
        Good = [.. _agents.Select(agent => agent.Good.Select(project => project.Index).Where(project => Capacities[project] > 0).ToArray())];
        Components = [.. _agents.Where(agent => agent.ComponentName is not null).GroupBy(agent => agent.ComponentName, agent => agent.Index, StringComparer.Ordinal)
            .Select(members => members.ToArray()).Where(members => members.Length > 1)];
        ComponentOf = [.. Enumerable.Repeat(None, _agents.Length + 1)];
        for (int component = 0; component < Components.Length; component++)
            Array.ForEach(Components[component], agent => ComponentOf[agent] = component);
    }

    public Market Market { get; }

    public bool Robust { get; }

    /// <summary>The real agents.</summary>
    public int Count => _agents.Length;

    public int Unseen => Count % 2 == 1 ? Count : None;

    /// <summary>Cut down to a number that no assignment reaches, so that sums stay small.</summary>
    public int[] Capacities { get; }

    /// <summary>Each real agent's good projects that have a place, ascending.</summary>
    public int[][] Good { get; }

    /// <summary>The named components of two or more.</summary>
    public int[][] Components { get; }

    public int[] ComponentOf { get; }

    public IEnumerable<int> Listed(int agent) => _agents[agent].ListedFriends.Select(friend => friend.Index);

    /// <summary>Where two agents meet unless they are paired by name: in their component, or else among strangers.</summary>
    public int PoolOf(int agent, int other) => ComponentOf[agent] == ComponentOf[other] && ComponentOf[agent] != None ? ComponentOf[agent] : TeamModel.Strangers;

    public bool Likes(int agent, int project) => agent < Count && project != None && Array.BinarySearch(Good[agent], project) >= 0;

    public bool IsFriend(int agent, int other) => agent < Count && other < Count && _agents[agent].HasFriend(_agents[other]);

    public static OutcomeClass ClassOf(bool friend, bool pleased) =>
        friend ? (pleased ? OutcomeClass.Both : OutcomeClass.FriendOnly) : (pleased ? OutcomeClass.GoodProjectOnly : OutcomeClass.Neither);

    public static int WishesIn(OutcomeClass outcome) => outcome switch
    {
        OutcomeClass.Neither => 0,
        OutcomeClass.Both => 2,
        _ => 1,
    };

    /// <summary>Whether a change is a gain, as the checker reads it: without a stated dominance, if it is one under either.</summary>
    public bool Gains(int agent, OutcomeClass from, OutcomeClass to) => WishesIn(to) != WishesIn(from)
        ? WishesIn(to) > WishesIn(from)
        : from != to && (Robust || _agents[agent].Dominance != (to == OutcomeClass.FriendOnly ? Dominance.Project : Dominance.Partner));
}
