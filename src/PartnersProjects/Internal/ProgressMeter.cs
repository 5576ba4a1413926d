namespace PartnersProjects.Internal;

/// <summary>Passes on a rising share of work done, at most once for each half percent.</summary>
internal sealed class ProgressMeter(IProgress<double>? progress)
{
    private const int Steps = 200;

    private int _last = -1;

    public void Report(double share)
    {
        int step = (int)(Math.Min(share, 1) * Steps);
        if (step > _last)
            progress?.Report((double)(_last = step) / Steps);
    }
}
