using System.Globalization;
using System.Text;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;

namespace PartnersProjects.Benchmarks;

/// <summary>Draws <see cref="Engine"/>'s results as growth.svg: the time for each agent, against the number of agents.</summary>
public sealed class GrowthPlot : IExporter
{
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7"];
    private static readonly string[] Sizes = ["1k", "10k", "100k", "1M", "10M"];

    public string Name => nameof(GrowthPlot);

    public void ExportToLog(Summary summary, ILogger logger) => logger.WriteLine(Draw(summary));

    public IEnumerable<string> ExportToFiles(Summary summary, ILogger consoleLogger)
    {
        if (Markets.IsShort || summary.BenchmarksCases[0].Descriptor.Type != typeof(Engine))
            return [];

        string path = Path.Combine(summary.ResultsDirectoryPath, "growth.svg");
        File.WriteAllText(path, Draw(summary));
        return [path];
    }

    private static string Draw(Summary summary)
    {
        var points = summary.Reports.Where(report => report.Success).Select(report =>
        {
            (Shape shape, int agents) = ((Shape, int))report.BenchmarkCase.Parameters[nameof(Engine.Case)];
            return (Method: report.BenchmarkCase.Descriptor.WorkloadMethod.Name, Shape: shape, Agents: agents, Each: report.ResultStatistics.Mean / Math.Max(agents, 1_000_000));
        }).OrderBy(point => point.Agents).ToList();

        var svg = new StringBuilder("""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 300" font-family="sans-serif" font-size="12">""" + "\n");
        Add($"""<rect width="720" height="300" fill="white"/>""");
        foreach ((string method, string title, int left) in new[] { (nameof(Engine.Assign), "MDPA", 50), (nameof(Engine.Check), "Stability check", 410) })
        {
            Add($"""<text x="{left}" y="20" font-weight="bold">{title}: nanoseconds for each agent</text>""");
            foreach (int each in new[] { 1, 10, 100, 1000 })
                Add($"""<path d="M{left} {Y(each):F0}h280" stroke="#ddd"/><text x="{left - 6}" y="{Y(each) + 4:F0}" text-anchor="end">{each}</text>""");
            foreach ((int i, string size) in Sizes.Index())
                Add($"""<text x="{left + (70 * i)}" y="258" text-anchor="middle">{size}</text>""");

            Line(nameof(Engine.Sort), Shape.Small, left, "#555", "4");
            foreach (Shape shape in Markets.FourShapes)
                Line(method, shape, left, Colours[(int)shape], "none");
        }

        foreach (Shape shape in Markets.FourShapes)
            Add($"""<text x="{50 + (130 * (int)shape)}" y="286" fill="{Colours[(int)shape]}">━ {shape}</text>""");
        Add($"""<text x="570" y="286" fill="#555">╍ Array.Sort</text></svg>""");
        return svg.ToString();

        void Add(FormattableString element) => svg.Append(element.ToString(CultureInfo.InvariantCulture)).Append('\n');

        void Line(string method, Shape shape, int left, string colour, string dashes)
        {
            IEnumerable<string> path = points.Where(point => point.Method == method && point.Shape == shape)
                .Select(point => FormattableString.Invariant($"{left + (70 * (Math.Log10(point.Agents) - 3)):F0},{Y(point.Each):F0}"));
            Add($"""<polyline points="{string.Join(' ', path)}" fill="none" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"/>""");
        }

        static double Y(double nanoseconds) => 240 - (68 * Math.Log10(nanoseconds));
    }
}
