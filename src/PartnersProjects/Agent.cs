namespace PartnersProjects;

/// <summary>A person in a <see cref="Market"/>, with their answers. Two are equal if they are the same agent of the same market.</summary>
public sealed class Agent : IEquatable<Agent>
{
    private readonly Market _market;

    internal Agent(Market market, int index) => (_market, Index) = (market, index);

    /// <summary>The caller's id.</summary>
    public string Id => _market.AgentIds.Names[Index];

    /// <summary>The position in <see cref="Market.Agents"/>. 0 has the highest priority.</summary>
    public int Index { get; }

    /// <summary>The projects that this agent likes.</summary>
    public GoodSet Good => new(_market, Index);

    /// <summary>The name of the component that the agent was put in, if any. Friends who only list each other have none; see <see cref="Profile.ComponentOf"/>.</summary>
    public string? ComponentName => _market.Friendships.LabelOf[Index] is >= 0 and int label ? _market.Friendships.LabelNames[label] : null;

    /// <summary>The friends that the agent listed, in the order given. They need not list it back.</summary>
    public IReadOnlyList<Agent> ListedFriends => _market.AgentsAt(_market.Friendships.ListedAsGiven, Index);

    /// <summary>What the agent would rather have, if it said.</summary>
    public Dominance Dominance => _market.Dominances[Index];

    internal bool HasFriends => _market.Friendships.HasFriends(Index);

    /// <summary>All the agent's friends, by component or by list, in priority order. Each call sorts them anew.</summary>
    public IReadOnlyList<Agent> GetFriends() => _market.AgentsAt(_market.Friendships.FriendsOf(Index));

    /// <summary>Whether this agent counts <paramref name="other"/> as a friend, in logarithmic time. Nobody (<see langword="null"/>) is no friend.</summary>
    public bool HasFriend(Agent? other) => other is not null && _market.Friendships.Names(Index, other.IndexIn(_market));

    /// <inheritdoc/>
    public bool Equals(Agent? other) => other is not null && _market == other._market && Index == other.Index;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Agent);

    /// <inheritdoc/>
    public override int GetHashCode() => Index;

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    /// <summary>Whether both are the same agent of the same market.</summary>
    public static bool operator ==(Agent? left, Agent? right) => Equals(left, right);

    /// <summary>Whether they differ in agent or in market.</summary>
    public static bool operator !=(Agent? left, Agent? right) => !Equals(left, right);

    internal int IndexIn(Market market) => market.AgentIds == _market.AgentIds ? Index : market.AgentIds.Find(Id);
}
