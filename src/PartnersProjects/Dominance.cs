namespace PartnersProjects;

/// <summary>Which an agent would rather have, if it cannot have both: a friend or a good project.</summary>
public enum Dominance
{
    /// <summary>The agent did not say. The checkers count a change as a gain if it is one under either answer.</summary>
    Unstated,

    /// <summary>A friend with a bad project beats an outsider with a good one.</summary>
    Partner,

    /// <summary>An outsider with a good project beats a friend with a bad one.</summary>
    Project,
}
