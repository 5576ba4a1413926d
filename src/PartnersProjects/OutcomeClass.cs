namespace PartnersProjects;

/// <summary>The four indifference classes of Section 2.1. <see cref="Dominance"/> ranks the middle two.</summary>
public enum OutcomeClass
{
    /// <summary>(B, B): an outsider, or nobody, and a bad project.</summary>
    Neither = 0,

    /// <summary>(B, G): an outsider, or nobody, and a good project.</summary>
    GoodProjectOnly = 1,

    /// <summary>(G, B): a friend and a bad project.</summary>
    FriendOnly = 2,

    /// <summary>(G, G): a friend and a good project.</summary>
    Both = 3,
}
