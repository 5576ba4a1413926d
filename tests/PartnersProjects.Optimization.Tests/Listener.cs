namespace PartnersProjects.Optimization.Tests;

/// <summary>Progress that is heard at once, on the reporting thread.</summary>
internal sealed class Listener(Action<double> hear) : IProgress<double>
{
    public void Report(double value) => hear(value);
}
