namespace PartnersProjects.Generation;

/// <summary>The size and tastes of a generated market. <see cref="MarketGenerator"/> checks the ranges.</summary>
public sealed record GeneratorOptions
{
    /// <summary>How many agents, named <c>a1</c>, <c>a2</c> and so on.</summary>
    public required int Agents { get; init; }

    /// <summary>How many projects, named <c>p1</c>, <c>p2</c> and so on. By default, enough for a fifth more teams than there are.</summary>
    public int? Projects { get; init; }

    /// <summary>The capacity of every project, in teams. The default is 1.</summary>
    public int Capacity { get; init; } = 1;

    /// <summary>The fewest good projects of an agent. The default is 1.</summary>
    public int MinGood { get; init; } = 1;

    /// <summary>The most good projects of an agent, if there are so many to like. The default is 5.</summary>
    public int MaxGood { get; init; } = 5;

    /// <summary>If set, agents like only the first so many projects, and so compete for them.</summary>
    public int? PopularProjects { get; init; }

    /// <summary>The smallest group: a component in a profile, a cluster in a market. The last group may be smaller. The default is 1.</summary>
    public int MinGroupSize { get; init; } = 1;

    /// <summary>The largest group. The default is 12.</summary>
    public int MaxGroupSize { get; init; } = 12;

    /// <summary>In a market: how many friends each agent lists, if there are so many others. The default is 5.</summary>
    public int Friends { get; init; } = 5;

    /// <summary>In a market: the chance that a friend is drawn from the agent's own cluster, not from everyone. The default is 0.8.</summary>
    public double Clustering { get; init; } = 0.8;

    /// <summary>In a market: the chance that a good project is drawn from the cluster's favourites, not from all. The default is 0.5.</summary>
    public double SharedTaste { get; init; } = 0.5;

    /// <summary>In a market: the chance that a listing is returned on purpose, while the friend has room. The default is 0.5.</summary>
    public double Reciprocity { get; init; } = 0.5;
}
