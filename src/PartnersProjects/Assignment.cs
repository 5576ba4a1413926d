using PartnersProjects.Internal;

namespace PartnersProjects;

/// <summary>
/// A feasible assignment σ: everyone is in one team, at most one agent works alone, and no project is over capacity.
/// A mechanism makes one, and so does <see cref="AssignmentBuilder"/>. It says nothing of stability; the checker does.
/// </summary>
public sealed class Assignment
{
    private IReadOnlyList<Team>? _teams;
    private AssignmentSummary? _summary;

    internal Assignment(Market market, Seat[] seats) => (Market, Seats) = (market, seats);

    /// <summary>The market that it assigns.</summary>
    public Market Market { get; }

    /// <summary>The teams, in the priority order of their first members. The first use takes linear time.</summary>
    public IReadOnlyList<Team> Teams => Volatile.Read(ref _teams) ?? LazyInitializer.EnsureInitialized(ref _teams, ListTeams);

    /// <summary>How many agents got what they wished for. The first use takes linear time.</summary>
    public AssignmentSummary Summary => Volatile.Read(ref _summary) ?? LazyInitializer.EnsureInitialized(ref _summary, Summarize);

    internal Seat[] Seats { get; }

    /// <summary>An agent's team, in constant time.</summary>
    /// <exception cref="KeyNotFoundException">The market has no such agent.</exception>
    public Team TeamOf(string agentId) => TeamAt(Market.IndexOfAgent(agentId));

    /// <summary>An agent's partner, or <see langword="null"/> if it works alone. Takes constant time.</summary>
    /// <exception cref="KeyNotFoundException">The market has no such agent.</exception>
    public Agent? PartnerOf(string agentId) => Market.AgentOrNobody(Seats[Market.IndexOfAgent(agentId)].Partner);

    /// <summary>An agent's project, in constant time.</summary>
    /// <exception cref="KeyNotFoundException">The market has no such agent.</exception>
    public Project ProjectOf(string agentId) => new(Market, Seats[Market.IndexOfAgent(agentId)].Project);

    /// <summary>Which of an agent's wishes are met, in logarithmic time.</summary>
    /// <exception cref="KeyNotFoundException">The market has no such agent.</exception>
    public OutcomeClass OutcomeOf(string agentId) => OutcomeAt(Market.IndexOfAgent(agentId));

    /// <summary>The teams as the paper writes them.</summary>
    public override string ToString() => string.Join(", ", Teams);

    internal Team TeamAt(int agent) => new(Market, agent, Seats[agent]);

    internal OutcomeClass OutcomeAt(int agent) => Market.ClassOf(agent, Seats[agent]);

    /// <summary>The same teams, by id, in a market that may differ in order or answers.</summary>
    internal Assignment In(Market market)
    {
        if (market == Market)
            return this;
        if (market.AgentIds == Market.AgentIds && market.ProjectIds == Market.ProjectIds && market.Capacities == Market.Capacities)
            return new Assignment(market, Seats);

        var builder = new AssignmentBuilder(market);
        foreach (Team team in Teams)
            builder.AddTeam(team.First.Id, team.Second?.Id, team.Project.Id);

        return builder.Build();
    }

    /// <summary>How many places of each project are unassigned.</summary>
    internal int[] FreePlaces()
    {
        int[] free = [.. Market.Capacities];
        for (int agent = 0; agent < Seats.Length; agent++)
            free[Seats[agent].Project] -= Seats[agent].Leads(agent) ? 1 : 0;

        return free;
    }

    private ViewList<Team> ListTeams()
    {
        int[] firsts = new int[Market.TeamCount];
        for (int agent = 0, team = 0; agent < Seats.Length; agent++)
        {
            if (Seats[agent].Leads(agent))
                firsts[team++] = agent;
        }

        return new ViewList<Team>(firsts.Length, team => TeamAt(firsts[team]));
    }

    private AssignmentSummary Summarize()
    {
        Span<int> byClass = [0, 0, 0, 0];
        for (int agent = 0; agent < Seats.Length; agent++)
            byClass[(int)OutcomeAt(agent)]++;

        return new AssignmentSummary(byClass);
    }
}
