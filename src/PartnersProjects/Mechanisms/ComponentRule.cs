namespace PartnersProjects.Mechanisms;

/// <summary>How the engine pairs friends and gives them projects in Steps 1 to L. The other steps are the same for all.</summary>
public enum ComponentRule
{
    /// <summary>Section 3: the least demanded project first. Robustly stable, strategy-proof and friendship efficient.</summary>
    MinimumDemand,

    /// <summary>Section 5.1: the least fussy friends pair first. Neither strategy-proof nor friendship efficient.</summary>
    EndogenousPriority,

    /// <summary>Section 5.2: the fussiest friends are served first. Not strategy-proof.</summary>
    MaximumDemand,

    /// <summary>Section 5.3: friends pair in priority order, whatever they like. Not friendship efficient.</summary>
    FixedPriority,
}
