namespace PartnersProjects.Benchmarks;

/// <summary>The search, once, on classes with five friends and five good projects each, clustered and partly one-way.</summary>
[Config(typeof(Jobs.Once))]
public class LargeClasses
{
    private Market _market;

    public static IEnumerable<(int, int)> Cases => Enumerable.Range(1, Markets.IsShort ? 0 : 4).Select(seed => (5000, seed)).Prepend((500, 1));

    [ParamsSource(nameof(Cases))]
    public (int Agents, int Seed) Case { get; set; }

    [GlobalSetup]
    public void Setup() =>
        _market = MarketGenerator.CreateMarket(new GeneratorOptions { Agents = Case.Agents, MinGood = 5, MinGroupSize = 10, MaxGroupSize = 30 }, Case.Seed);

    [Benchmark]
    public void Search()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        SearchResult result = new StableSearch().Run(_market);
        long bytesEach = (GC.GetAllocatedBytesForCurrentThread() - before) / Case.Agents;
        Notes.Set(nameof(Search), Case, $"{result.Assignment.Summary.WishesMet} wishes, {result.Stability}, {bytesEach} bytes for each agent");
    }
}
