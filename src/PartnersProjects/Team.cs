using PartnersProjects.Internal;

namespace PartnersProjects;

/// <summary>Two agents and their project: a triple (i, j, a) of the paper. With an odd head count, one team has one agent.</summary>
public sealed class Team
{
    internal Team(Market market, int agent, Seat seat)
    {
        (int first, int second) = seat.Leads(agent) ? (agent, seat.Partner) : (seat.Partner, agent);
        First = new Agent(market, first);
        Second = market.AgentOrNobody(second);
        Project = new Project(market, seat.Project);
    }

    /// <summary>The member with the higher priority.</summary>
    public Agent First { get; }

    /// <summary>The other member, or <see langword="null"/> if <see cref="First"/> works alone.</summary>
    public Agent? Second { get; }

    /// <summary>The one or two members, in priority order.</summary>
    public IReadOnlyList<Agent> Agents => Second is null ? [First] : [First, Second];

    /// <summary>What they work on.</summary>
    public Project Project { get; }

    /// <summary>The team as the paper writes it: <c>(i, j, a)</c>, or <c>(i, a)</c> for one agent.</summary>
    public override string ToString() => $"({string.Join(", ", Agents)}, {Project})";
}
