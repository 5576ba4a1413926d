using System.Diagnostics;
using PartnersProjects.Internal;

namespace PartnersProjects.Mechanisms.Search;

/// <summary>Spends the search's effort in rounds, and sets the climate as each one cools.</summary>
/// <remarks>
/// A round first cools on wishes alone, then makes blocks ever dearer. A small market gets several short rounds, a large one
/// a single long one. While nothing stable is known, every other round minds blocks from its start, and one such is added at the end.
/// </remarks>
internal sealed class Schedule(Annealer annealer, int agents, StableSearch settings, IProgress<double>? progress, CancellationToken cancellationToken)
{
    private const int Stages = 200;
    private const int StagesOnWishes = 120;
    private const long WorkBetweenLooksAtTheClock = 50_000;

    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly ProgressMeter _meter = new(progress);

    /// <summary>Whether time or cancellation cut some of the work.</summary>
    public bool WasCut { get; private set; }

    public void Run()
    {
        double n = agents;
        double total = settings.Effort * Math.Min(25_000 * n * n, Math.Clamp(360_000 * n, 1e8, Math.Max(5e9, 5_000 * n)));
        int rounds = (int)Math.Clamp(total / (4_000 * n * n), 1, 1e6);
        for (int round = 0; round < rounds || (round == rounds && !annealer.HasStable); round++)
        {
            bool stabilityFirst = !annealer.HasStable && (round % 2 == 1 || round == rounds);
            long start = annealer.Work;
            for (int stage = 0; stage < Stages; stage++)
            {
                double share = Math.Min((round + ((stage + 1.0) / Stages)) / rounds, 1);
                Climate climate = stabilityFirst ? StabilityFirst(stage) : WishesFirst(stage);
                if (!RunStage(climate, start + (total / rounds * (stage + 1) / Stages), share))
                    return;

                _meter.Report(Math.Min(share, 0.99));
            }
        }
    }

    private static Climate WishesFirst(int stage)
    {
        const int Last = Stages - StagesOnWishes - 1;
        int late = stage - StagesOnWishes;
        return late < 0
            ? new Climate(Between(210, 115, stage, StagesOnWishes), BlockCost: 0, UnmetCost: 0)
            : new Climate(Between(130, 60, late, Last), Between(250, 12 * Climate.Wish, late * late * late, Last * Last * Last), Between(0, 160, late * late, Last * Last));
    }

    private static Climate StabilityFirst(int stage) =>
        new(Between(60, 800, (Stages - stage) * (Stages - stage), Stages * Stages), Between(2 * Climate.Wish, 12 * Climate.Wish, stage, Stages), UnmetCost: 64);

    private static int Between(int from, int to, long step, long steps) => from + (int)((to - from) * step / steps);

    /// <summary>Anneals until the work reaches a mark, and says whether to go on to the next stage.</summary>
    private bool RunStage(Climate climate, double endOfWork, double share)
    {
        while (annealer.Work < endOfWork && !annealer.CannotImprove)
        {
            double timeShare = settings.TimeLimit is { } limit ? Stopwatch.GetElapsedTime(_started) / limit : 0;
            bool over = timeShare >= 1 || cancellationToken.IsCancellationRequested;

            // A run that will not fit its time hurries through the stages, since one that stops while hot has little to show.
            if (over || timeShare > Math.Max(share, 0.25))
            {
                WasCut = true;
                return !over;
            }

            for (double pause = Math.Min(endOfWork, annealer.Work + WorkBetweenLooksAtTheClock); annealer.Work < pause;)
                annealer.Step(climate);
        }

        return !annealer.CannotImprove;
    }
}
