using System.Diagnostics;

namespace PartnersProjects.Benchmarks;

/// <summary>The search on classes of 200 with a dozen friends and five good projects each, against CP-SAT on wishes alone.</summary>
[Config(typeof(Jobs.Thrice))]
public class Searching
{
    private static readonly Dictionary<int, string> Solved = [];

    private Market _market;

    public static IEnumerable<int> Seeds => Enumerable.Range(1, Markets.IsShort ? 1 : 4);

    [ParamsSource(nameof(Seeds))]
    public int Seed { get; set; }

    // CP-SAT takes too long to repeat, so it is timed once, here, and its figures stand in the result column.
    [GlobalSetup]
    public void Setup()
    {
        _market = MarketGenerator.CreateMarket(new GeneratorOptions { Agents = 200, Friends = 12, MinGood = 5, MinGroupSize = 10, MaxGroupSize = 30 }, Seed);
        if (Solved.ContainsKey(Seed))
            return;

        long start = Stopwatch.GetTimestamp();
        (int wishes, int bound) = WishesModel.Solve(_market, maxSeconds: Markets.IsShort ? 30 : 60);
        Solved[Seed] = $"CP-SAT {(wishes == bound ? $"{wishes}" : $"{wishes} to {bound}")} in {Stopwatch.GetElapsedTime(start).TotalSeconds:F1} s";
    }

    [Benchmark]
    public void DefaultEffort() => Search(nameof(DefaultEffort), new StableSearch());

    [Benchmark]
    public void HalfEffort() => Search(nameof(HalfEffort), new StableSearch { Effort = 0.5 });

    private void Search(string method, StableSearch search)
    {
        SearchResult result = search.Run(_market);
        Notes.Set(method, Seed, $"{result.Assignment.Summary.WishesMet} wishes, {result.Stability}; {Solved[Seed]}");
    }
}
