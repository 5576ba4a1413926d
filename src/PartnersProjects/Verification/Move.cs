namespace PartnersProjects.Verification;

/// <summary>What one agent would get.</summary>
public sealed class Move
{
    internal Move(Market market, int agent, int partner, int project) =>
        (Agent, Partner, Project) = (new Agent(market, agent), market.AgentOrNobody(partner), new Project(market, project));

    /// <summary>Who moves.</summary>
    public Agent Agent { get; }

    /// <summary>Its partner afterwards, or <see langword="null"/> for working alone.</summary>
    public Agent? Partner { get; }

    /// <summary>Its project afterwards.</summary>
    public Project Project { get; }

    /// <summary>The move as an English phrase.</summary>
    public override string ToString() => $"{Agent} {(Partner is null ? "alone" : $"with {Partner}")} on {Project}";
}
