namespace PartnersProjects;

/// <summary>How many agents an assignment puts in each <see cref="OutcomeClass"/>.</summary>
public sealed class AssignmentSummary
{
    internal AssignmentSummary(ReadOnlySpan<int> byClass) =>
        (Neither, GoodProjectOnly, FriendOnly, Both) = (byClass[0], byClass[1], byClass[2], byClass[3]);

    /// <summary>Agents with a friend and a good project.</summary>
    public int Both { get; }

    /// <summary>Agents with a friend and a bad project.</summary>
    public int FriendOnly { get; }

    /// <summary>Agents with a good project and no friend.</summary>
    public int GoodProjectOnly { get; }

    /// <summary>Agents with no wish met.</summary>
    public int Neither { get; }

    /// <summary>Agents whose partner is their friend.</summary>
    public int WithFriend => Both + FriendOnly;

    /// <summary>Agents whose project is in their good set.</summary>
    public int Pleased => Both + GoodProjectOnly;

    /// <summary><see cref="WithFriend"/> plus <see cref="Pleased"/>: at most two for each agent.</summary>
    public int WishesMet => WithFriend + Pleased;

    /// <summary>The counts as an English phrase.</summary>
    public override string ToString() => $"{WithFriend} with a friend, {Pleased} with a good project, {Both} with both, {Neither} with neither";
}
