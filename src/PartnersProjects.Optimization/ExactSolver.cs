using PartnersProjects.Mechanisms;
using PartnersProjects.Optimization.Exact;
using PartnersProjects.Optimization.Solving;
using PartnersProjects.Verification;

namespace PartnersProjects.Optimization;

/// <summary>
/// Finds a stable assignment with the most wishes met, in any market, or proves that no stable one exists.
/// Stable means what <see cref="Stability.Check"/> means. It is not strategy-proof.
/// </summary>
/// <remarks>
/// It starts from the result of a <see cref="StableSearch"/>, and can take exponential time. Every run that ends as
/// <see cref="ExactStatus.Optimal"/> or <see cref="ExactStatus.NoneExists"/> gives the same teams, whatever its time limit.
/// </remarks>
public sealed record ExactSolver
{
    /// <summary>How long to work before returning the best so far, or <see langword="null"/> for no limit. The default is one minute.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not positive.</exception>
    public TimeSpan? TimeLimit { get; init => field = Deadline.Validate(value); } = TimeSpan.FromMinutes(1);

    /// <summary>Definition 5: ask for stability whatever anyone's dominance.</summary>
    public bool Robust { get; init; }

    /// <summary>The <see cref="StableSearch.Seed"/> of the search. It may change which optimum is found.</summary>
    public long Seed { get; init; }

    /// <summary>Solves a market. Running out of time is no error: the status says what was proven by then.</summary>
    /// <param name="market">Any market.</param>
    /// <param name="progress">Gets a number that rises to 1: the first half is the search, and the second the closing of the gap to the bound.</param>
    /// <param name="cancellationToken">Abandons the work.</param>
    /// <exception cref="SolverUnavailableException">The native library cannot be loaded.</exception>
    /// <exception cref="LimitReachedException">The checker reached its default limit of work on the search's result.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public ExactResult Run(Market market, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(market);
        cancellationToken.ThrowIfCancellationRequested();
        NativeSolver.Require();
        var deadline = new Deadline(TimeLimit, cancellationToken);
        var answers = new Answers(market, Robust);

        // The bound comes first, so that a search that uses up the time still has one to be held against.
        int bound = WishBound.Of(answers, new Deadline(deadline.Remaining / 3, cancellationToken));
        var search = new StableSearch { Robust = Robust, Seed = Seed, TimeLimit = deadline.Remaining is { Ticks: 0 } ? TimeSpan.FromTicks(1) : deadline.Remaining };
        SearchResult start = search.Run(market, progress is null ? null : new FirstHalf(progress), cancellationToken);
        cancellationToken.ThrowIfCancellationRequested();

        // A search that was cut short cannot be repeated, so nothing built on it may count as finished.
        var refinement = new Refinement(answers, start.Assignment, start.Stability, bound, deadline);
        ExactResult result = refinement.Result(finished: !start.StoppedEarly && refinement.TryFinish(progress));
        progress?.Report(1);
        return result;
    }

    private sealed class FirstHalf(IProgress<double> whole) : IProgress<double>
    {
        public void Report(double value) => whole.Report(value / 2);
    }
}
