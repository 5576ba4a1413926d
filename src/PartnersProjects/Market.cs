using PartnersProjects.Internal;

namespace PartnersProjects;

/// <summary>
/// Whatever people answered: any friend lists and any good sets, with a place for every team.
/// Make one with <see cref="MarketBuilder"/>. Like every type here but the builders, it is immutable and thread-safe.
/// </summary>
public sealed class Market
{
    /// <summary>The most characters in the id of an agent, a project or a component.</summary>
    public static int MaxIdLength => 1000;

    internal Market(Ids agentIds, Ids projectIds, int[] capacities, Rows good, Friendships friendships, Dominance[] dominances)
    {
        AgentIds = agentIds;
        ProjectIds = projectIds;
        Capacities = capacities;
        Good = good;
        Friendships = friendships;
        Dominances = dominances;
    }

    /// <summary>The agents in priority order, highest first.</summary>
    public IReadOnlyList<Agent> Agents => new ViewList<Agent>(AgentCount, i => new Agent(this, i));

    /// <summary>The projects in priority order, highest first.</summary>
    public IReadOnlyList<Project> Projects => new ViewList<Project>(ProjectCount, i => new Project(this, i));

    internal Ids AgentIds { get; }

    internal Ids ProjectIds { get; }

    internal int[] Capacities { get; }

    /// <summary>Each agent's good projects, ascending.</summary>
    internal Rows Good { get; }

    internal Friendships Friendships { get; }

    internal Dominance[] Dominances { get; }

    internal int AgentCount => Dominances.Length;

    internal int ProjectCount => Capacities.Length;

    internal int TeamCount => (AgentCount + 1) / 2;

    /// <summary>The size of the input, which is what "linear" refers to.</summary>
    internal long Size => (long)AgentCount + ProjectCount + Good.Items.Length + Friendships.Listed.Items.Length;

    /// <summary>The agent with exactly this id, or <see langword="null"/>. Takes constant time.</summary>
    public Agent? FindAgent(string id) => AgentOrNobody(AgentIds.Find(id));

    /// <summary>The project with exactly this id, or <see langword="null"/>. Takes constant time.</summary>
    public Project? FindProject(string id) => ProjectIds.Find(id) is >= 0 and int project ? new Project(this, project) : null;

    /// <summary>The same answers with the agents in another priority order. Takes linear time.</summary>
    /// <param name="agentIds">Every agent once, highest priority first.</param>
    /// <exception cref="InvalidMarketException">An agent is unknown, repeated or left out.</exception>
    public Market WithPriority(IEnumerable<string> agentIds)
    {
        ArgumentNullException.ThrowIfNull(agentIds);
        var order = new List<int>(AgentCount);
        bool[] seen = new bool[AgentCount];
        foreach (string id in agentIds)
        {
            int agent = AgentIds.Find(id);
            if (agent < 0)
                throw new InvalidMarketException($"The priority order names the unknown agent {Ids.Quote(id)}.", id);
            if (seen[agent])
                throw new InvalidMarketException($"The priority order names agent {Ids.Quote(id)} twice.", id);

            seen[agent] = true;
            order.Add(agent);
        }

        if (Array.IndexOf(seen, false) is >= 0 and int missing)
            throw new InvalidMarketException($"The priority order leaves out agent {Ids.Quote(AgentIds.Names[missing])}.", AgentIds.Names[missing]);

        return Reorder([.. order]);
    }

    /// <summary>
    /// The same answers with the agents' priority drawn by lot. The same seed and the same starting order
    /// give the same draw on every machine and in every version. Takes linear time.
    /// </summary>
    public Market WithLottery(long seed) => Reorder(new SplitMix64(seed).Permutation(AgentCount));

    internal Market WithGood(int agent, ReadOnlySpan<int> good) => new(AgentIds, ProjectIds, Capacities, Good.With(agent, good), Friendships, Dominances);

    internal Market WithDominances(Dominance[] dominances) => new(AgentIds, ProjectIds, Capacities, Good, Friendships, dominances);

    internal bool Likes(int agent, int project) => Good[agent].Has(project);

    internal OutcomeClass ClassOf(int agent, Seat seat) =>
        (OutcomeClass)((Friendships.Names(agent, seat.Partner) ? 2 : 0) | (Likes(agent, seat.Project) ? 1 : 0));

    internal int IndexOfAgent(string agentId)
    {
        ArgumentNullException.ThrowIfNull(agentId);
        return AgentIds.Find(agentId) is >= 0 and int agent ? agent : throw new KeyNotFoundException($"The market has no agent {Ids.Quote(agentId)}.");
    }

    internal Agent? AgentOrNobody(int agent) => agent < 0 ? null : new Agent(this, agent);

    internal IReadOnlyList<Agent> AgentsAt(int[] agents) => new ViewList<Agent>(agents.Length, i => new Agent(this, agents[i]));

    internal IReadOnlyList<Agent> AgentsAt(Rows rows, int row) => new ViewList<Agent>(rows.Length(row), i => new Agent(this, rows[row][i]));

    internal IReadOnlyList<Project> ProjectsAt(int[] projects) => new ViewList<Project>(projects.Length, i => new Project(this, projects[i]));

    private Market Reorder(int[] order) => new(
        AgentIds.Reorder(order), ProjectIds, Capacities, Good.Reorder(order), Friendships.Reorder(order), Array.ConvertAll(order, i => Dominances[i]));
}
