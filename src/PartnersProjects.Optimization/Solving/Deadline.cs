using System.Diagnostics;

namespace PartnersProjects.Optimization.Solving;

/// <summary>The time limit and the caller's token, for one run. Time only ever ends a run; it never steers one.</summary>
internal sealed class Deadline(TimeSpan? limit, CancellationToken cancellationToken)
{
    private readonly long _start = Stopwatch.GetTimestamp();

    public CancellationToken Token => cancellationToken;

    /// <summary>The time left, or null without a limit.</summary>
    public TimeSpan? Remaining => limit - Stopwatch.GetElapsedTime(_start) is not { } left ? null : left > TimeSpan.Zero ? left : TimeSpan.Zero;

    public static TimeSpan? Validate(TimeSpan? value) =>
        value <= TimeSpan.Zero ? throw new ArgumentOutOfRangeException(nameof(value), value, "A time limit must be positive, or null for none.") : value;

    /// <summary>Throws if the caller has cancelled or the time is up.</summary>
    public void Check()
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (Remaining == TimeSpan.Zero)
            throw Reached();
    }

    public LimitReachedException Reached() =>
        new(FormattableString.Invariant($"The time limit of {limit?.TotalSeconds:0.######} s was reached before the optimum was proven."));

    /// <summary>Runs a native solver, and interrupts it if the caller cancels or the time runs out.</summary>
    public T Run<T>(Func<T> solve, Action interrupt)
    {
        Check();
        if (limit is null && !cancellationToken.CanBeCanceled)
            return solve();

        // A solver forgets an interrupt that comes just before it starts, so a watch repeats it.
        object gate = new();
        bool running = true;
        using var watch = new Timer(_ => Watch(), null, 50, 50);
        try
        {
            return solve();
        }
        finally
        {
            lock (gate)
                running = false;
        }

        void Watch()
        {
            lock (gate)
            {
                if (running && (cancellationToken.IsCancellationRequested || Remaining == TimeSpan.Zero))
                    interrupt();
            }
        }
    }
}
