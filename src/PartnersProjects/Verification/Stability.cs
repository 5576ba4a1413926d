using PartnersProjects.Verification.Blocking;

namespace PartnersProjects.Verification;

/// <summary>The checker of Definitions 1 to 5. It shares no code with any mechanism, so that it can catch their mistakes.</summary>
public static class Stability
{
    private static readonly StabilityOptions Defaults = new();

    /// <summary>Looks for blocks of every kind, with swap cycles of any length, in time near-linear in the answers.</summary>
    /// <param name="market">The answers to judge by, in the paper's domain or not.</param>
    /// <param name="assignment">Any assignment of the same agent and project ids.</param>
    /// <param name="options">Robustness and limits.</param>
    /// <param name="cancellationToken">Stops the check.</param>
    /// <exception cref="InvalidAssignmentException">The assignment is of another market, and not feasible in this one.</exception>
    /// <exception cref="LimitReachedException"><see cref="StabilityOptions.MaxWork"/> was not enough to decide.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static StabilityReport Check(Market market, Assignment assignment, StabilityOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(market);
        ArgumentNullException.ThrowIfNull(assignment);
        cancellationToken.ThrowIfCancellationRequested();
        options ??= Defaults;
        var standing = new Standing(assignment.In(market), options.Robust);
        return new StabilityReport(
            [
                .. new UnassignedProjectBlocks(standing, options.MaxBlocksPerKind).Find(),
                .. PositionSwapBlocks.Find(standing, options, cancellationToken),
                .. ProjectSwapBlocks.Find(standing, options, cancellationToken),
            ],
            judgedRobustly: options.Robust || Array.TrueForAll(market.Dominances, dominance => dominance == Dominance.Unstated));
    }
}
