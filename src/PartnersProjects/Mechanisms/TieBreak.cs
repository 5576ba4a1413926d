namespace PartnersProjects.Mechanisms;

/// <summary>Which project <see cref="ComponentRule.MinimumDemand"/> offers first, of several with the least demand.</summary>
public enum TieBreak
{
    /// <summary>Section 3: the one with the highest priority.</summary>
    ProjectPriority,

    /// <summary>
    /// Section 4.2: the one that stands last in the component's <see cref="FriendshipComponent.GetThresholdOrder">threshold order</see>.
    /// It is strategy-proof only if each order is set beforehand with <see cref="Profile.WithThresholdOrder"/>, not read off the reports.
    /// </summary>
    ThresholdOrder,
}
