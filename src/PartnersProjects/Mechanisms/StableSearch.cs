using PartnersProjects.Internal;
using PartnersProjects.Mechanisms.Search;
using PartnersProjects.Verification;

namespace PartnersProjects.Mechanisms;

/// <summary>
/// A search for answers as people gave them, in the paper's domain or not. It aims for a stable assignment, then the most
/// wishes met, then the fewest agents with no wish met. It promises none of these and is not strategy-proof.
/// </summary>
/// <remarks>Effort is counted in work, not time, so the same market and settings give the same teams on every machine.</remarks>
public sealed record StableSearch : IMechanism
{
    /// <summary>Chooses one of the many runs that the search could make.</summary>
    public long Seed { get; init; }

    /// <summary>Scales the work. The default of 1 takes about a second for 200 agents and half a minute for 5,000.</summary>
    public double Effort { get; init => field = Require.Positive(value); } = 1;

    /// <summary>
    /// A cap on the time spent searching, or <see langword="null"/> for none. A run that would not fit skips part of its work,
    /// says so in <see cref="SearchResult.StoppedEarly"/>, and cannot be repeated exactly.
    /// </summary>
    public TimeSpan? TimeLimit
    {
        get;
        init => field = value <= TimeSpan.Zero ? throw new ArgumentOutOfRangeException(nameof(value), value, "It must be above zero.") : value;
    }

    /// <summary>Definition 5: aim for, and judge by, stability whatever anyone's dominance.</summary>
    public bool Robust { get; init; }

    /// <summary>Searches, in memory linear in the answers, and has the checker judge the result.</summary>
    /// <param name="market">Any market.</param>
    /// <param name="progress">Gets the share done, rising to 1.</param>
    /// <param name="cancellationToken">Ends the search, which then returns the best so far and does not throw.</param>
    /// <exception cref="LimitReachedException">The checker reached its default limit of work.</exception>
    public SearchResult Run(Market market, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(market);
        var annealer = new Annealer(new Answers(market, Robust), Seed);
        var schedule = new Schedule(annealer, market.AgentCount, this, progress, cancellationToken);
        if (market.AgentCount > 0)
            schedule.Run();

        SearchResult result = Judge(annealer.Best());

        // In the domain a stable assignment is known, so the search never returns less.
        if (Profile.Prove(market, Partition.Of(market.Friendships)) is { } profile && new Mdpa().Assign(profile, CancellationToken.None) is var known
            && (!result.Stability.IsStable || Merit(known).CompareTo(Merit(result.Assignment)) > 0))
        {
            result = Judge(known);
        }

        progress?.Report(1);
        return result;

        SearchResult Judge(Assignment assignment) =>
            new(assignment, Stability.Check(market, assignment, new StabilityOptions { Robust = Robust }, CancellationToken.None), schedule.WasCut);

        static (int, int) Merit(Assignment assignment) => (assignment.Summary.WishesMet, -assignment.Summary.Neither);
    }

    /// <inheritdoc/>
    Assignment IMechanism.Assign(Profile profile, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(profile);
        SearchResult result = Run(profile.Market, null, cancellationToken);
        cancellationToken.ThrowIfCancellationRequested();
        return result.Assignment;
    }
}
