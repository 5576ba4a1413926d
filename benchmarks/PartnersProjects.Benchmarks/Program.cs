using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using PartnersProjects.Benchmarks;
using Perfolizer.Horology;

// "short" leaves out the slowest cases and repeats less. Other arguments are BenchmarkDotNet's, such as --filter '*Check*'.
Markets.IsShort = args.Contains("short");
string[] rest = [.. args.Where(arg => arg != "short")];

// In one process, so that a large market is generated once for all the rows that use it.
Job job = Job.Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: false))
    .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithEvaluateOverhead(false).WithUnrollFactor(1)
    .WithWarmupCount(Markets.IsShort ? 1 : 2).WithIterationCount(Markets.IsShort ? 3 : 5);
ManualConfig config = DefaultConfig.Instance.AddJob(job.AsDefault()).AddDiagnoser(new MemoryDiagnoser(new MemoryDiagnoserConfig(displayGenColumns: false)))
    .AddColumn(new Notes()).HideColumns(Column.Error, Column.Median, Column.RatioSD).AddExporter(new GrowthPlot());

var summaries = BenchmarkSwitcher.FromAssembly(typeof(Markets).Assembly).Run(rest.Length == 0 ? ["--filter", "*"] : rest, config).ToList();
return summaries.Count > 0 && summaries.TrueForAll(summary => !summary.HasCriticalValidationErrors && summary.Reports.All(report => report.Success)) ? 0 : 1;
