namespace PartnersProjects;

/// <summary>An assignment rule in the sense of Section 4.2. Implement it to put a mechanism of your own through the checkers.</summary>
public interface IMechanism
{
    /// <summary>
    /// Assigns a profile. It must give the same teams for the same profile, and be safe to call from several threads at once.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    Assignment Assign(Profile profile, CancellationToken cancellationToken = default);
}
