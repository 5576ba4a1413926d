using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace PartnersProjects.Benchmarks;

/// <summary>The search, once, on classes with five friends and five good projects each, clustered and partly one-way.</summary>
[Config(typeof(Once))]
public class LargeClasses
{
    private Market _market;

    public static IEnumerable<(int, int)> Cases => Enumerable.Range(1, Markets.IsShort ? 0 : 10).Select(seed => (5000, seed)).Prepend((500, 1));

    [ParamsSource(nameof(Cases))]
    public (int Agents, int Seed) Case { get; set; }

    [GlobalSetup]
    public void Setup() =>
        _market = MarketGenerator.CreateMarket(new GeneratorOptions { Agents = Case.Agents, MinGood = 5, MinGroupSize = 10, MaxGroupSize = 30 }, Case.Seed);

    [Benchmark]
    public void Search()
    {
        SearchResult result = new StableSearch().Run(_market);
        Notes.Set(nameof(Search), Case, $"{result.Assignment.Summary.WishesMet} wishes, {result.Stability}");
    }

    private sealed class Once : ManualConfig
    {
        public Once() => AddJob(Job.Dry.WithStrategy(RunStrategy.ColdStart).WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: false)));
    }
}
