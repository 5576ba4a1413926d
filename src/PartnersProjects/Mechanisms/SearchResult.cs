using PartnersProjects.Verification;

namespace PartnersProjects.Mechanisms;

/// <summary>The best that a <see cref="StableSearch"/> found.</summary>
public sealed class SearchResult
{
    internal SearchResult(Assignment assignment, StabilityReport stability, bool stoppedEarly) =>
        (Assignment, Stability, StoppedEarly) = (assignment, stability, stoppedEarly);

    /// <summary>The best stable assignment found, or else the least blocked: the one whose blocks the fewest agents cover.</summary>
    public Assignment Assignment { get; }

    /// <summary>The checker's verdict on the original answers. If it is not stable, none was found; one may still exist.</summary>
    public StabilityReport Stability { get; }

    /// <summary>Whether the time limit or cancellation cut the work short.</summary>
    public bool StoppedEarly { get; }
}
