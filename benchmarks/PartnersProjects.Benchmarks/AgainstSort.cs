namespace PartnersProjects.Benchmarks;

/// <summary>The yardstick of the near-linear parts: sorting one random integer for each agent.</summary>
public abstract class AgainstSort
{
    private int[] _numbers;
    private int[] _scratch;

    [Benchmark(Baseline = true)]
    public void Sort()
    {
        _numbers.CopyTo(_scratch, 0);
        Array.Sort(_scratch);
    }

    protected void PrepareSort(int count)
    {
        var random = new Random(1);
        (_numbers, _scratch) = ([.. Enumerable.Range(0, count).Select(_ => random.Next())], new int[count]);
    }
}
