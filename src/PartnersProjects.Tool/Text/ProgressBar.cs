using Spectre.Console;

namespace PartnersProjects.Tool.Text;

/// <summary>A bar that is drawn while work runs and wiped when it ends.</summary>
internal sealed class ProgressBar(ProgressTask task) : IProgress<double>
{
    public static T Show<T>(Stream terminal, string label, Func<IProgress<double>, T> work)
    {
        using var writer = new StreamWriter(terminal, Page.Utf8, leaveOpen: true) { AutoFlush = true };
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = AnsiSupport.Yes,
            Interactive = InteractionSupport.Yes,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        return console.Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
            .Start(context => work(new ProgressBar(context.AddTask(label, maxValue: 1))));
    }

    public void Report(double value) => task.Value = value;
}
