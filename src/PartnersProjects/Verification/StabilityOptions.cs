using PartnersProjects.Internal;

namespace PartnersProjects.Verification;

/// <summary>Settings for <see cref="Stability.Check"/>.</summary>
public sealed record StabilityOptions
{
    /// <summary>Definition 5: set stated dominances aside, and count a change as a gain if it is one under either.</summary>
    public bool Robust { get; init; }

    /// <summary>The most blocks of each kind to return: at least 1, and 10 by default. Only the first of each kind is promised.</summary>
    public int MaxBlocksPerKind { get; init => field = Require.Positive(value); } = 10;

    /// <summary>
    /// The most arcs to follow while ruling out cycles that hold both members of a team, the one part of the check that is
    /// not near-linear. The default of a billion takes some seconds; real answers need next to none.
    /// </summary>
    public long MaxWork { get; init => field = Require.Positive(value); } = 1_000_000_000;
}
