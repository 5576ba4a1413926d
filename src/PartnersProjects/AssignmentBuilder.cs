using PartnersProjects.Internal;

namespace PartnersProjects;

/// <summary>Collects teams of your own making, to have them checked. A call that throws changes nothing. Not thread-safe.</summary>
public sealed class AssignmentBuilder
{
    private readonly Market _market;
    private readonly Seat[] _seats;
    private readonly int[] _free;
    private string? _alone;

    /// <summary>Starts with nobody placed.</summary>
    public AssignmentBuilder(Market market)
    {
        ArgumentNullException.ThrowIfNull(market);
        (_market, _seats, _free) = (market, Seat.Empty(market.AgentCount), [.. market.Capacities]);
    }

    /// <summary>Adds a team, in constant time.</summary>
    /// <param name="agentId">One member.</param>
    /// <param name="partnerId">The other, or <see langword="null"/> for the one agent who works alone when the head count is odd.</param>
    /// <param name="projectId">Their project.</param>
    /// <exception cref="InvalidAssignmentException">An id is unknown, an agent is placed twice or may not work alone, or the project is full.</exception>
    public AssignmentBuilder AddTeam(string agentId, string? partnerId, string projectId)
    {
        ArgumentNullException.ThrowIfNull(agentId);
        ArgumentNullException.ThrowIfNull(projectId);
        int agent = Unplaced(agentId), partner = partnerId is null ? Seat.Nobody : Unplaced(partnerId);
        int project = _market.ProjectIds.Find(projectId);
        if (agent == partner)
            throw Fault("Agent", agentId, "is paired with itself");
        if (partnerId is null && _market.AgentCount % 2 == 0)
            throw Fault("Agent", agentId, "works alone, though the head count is even");
        if (partnerId is null && _alone is not null)
            throw Fault("Agent", agentId, $"works alone, and so does {Ids.Quote(_alone)}; only one may");
        if (project < 0)
            throw Fault("Project", projectId, "is unknown");
        if (_free[project] == 0)
            throw Fault("Project", projectId, $"has more teams than its capacity of {_market.Capacities[project]}");

        _alone = partnerId is null ? agentId : _alone;
        _free[project]--;
        Seat.Pair(_seats, agent, partner, project);
        return this;
    }

    /// <summary>Makes the assignment, in linear time.</summary>
    /// <exception cref="InvalidAssignmentException">An agent is in no team.</exception>
    public Assignment Build() => Array.FindIndex(_seats, seat => !seat.IsPlaced) is >= 0 and int agent
        ? throw Fault("Agent", _market.AgentIds.Names[agent], "is in no team")
        : new Assignment(_market, [.. _seats]);

    private static InvalidAssignmentException Fault(string what, string id, string fault) => new($"{what} {Ids.Quote(id)} {fault}.", id);

    private int Unplaced(string id) => _market.AgentIds.Find(id) switch
    {
        < 0 => throw Fault("Agent", id, "is unknown"),
        int agent when _seats[agent].IsPlaced => throw Fault("Agent", id, "is in two teams"),
        int agent => agent,
    };
}
