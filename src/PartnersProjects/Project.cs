namespace PartnersProjects;

/// <summary>What a team is given: a topic, a room, a task. Two are equal if they are the same project of the same market.</summary>
public sealed class Project : IEquatable<Project>
{
    private readonly Market _market;

    internal Project(Market market, int index) => (_market, Index) = (market, index);

    /// <summary>The caller's id.</summary>
    public string Id => _market.ProjectIds.Names[Index];

    /// <summary>The position in <see cref="Market.Projects"/>. 0 has the highest priority.</summary>
    public int Index { get; }

    /// <summary>How many teams (not people) may have it. It acts as that many identical projects.</summary>
    public int Capacity => _market.Capacities[Index];

    /// <inheritdoc/>
    public bool Equals(Project? other) => other is not null && _market == other._market && Index == other.Index;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Project);

    /// <inheritdoc/>
    public override int GetHashCode() => Index;

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    /// <summary>Whether both are the same project of the same market.</summary>
    public static bool operator ==(Project? left, Project? right) => Equals(left, right);

    /// <summary>Whether they differ in project or in market.</summary>
    public static bool operator !=(Project? left, Project? right) => !Equals(left, right);

    internal int IndexIn(Market market) => market.ProjectIds == _market.ProjectIds ? Index : market.ProjectIds.Find(Id);
}
