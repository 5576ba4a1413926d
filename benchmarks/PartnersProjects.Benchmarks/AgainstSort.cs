namespace PartnersProjects.Benchmarks;

/// <summary>The yardstick of the near-linear parts: sorting one random integer for each agent.</summary>
public abstract class AgainstSort
{
    private int[] _numbers;
    private int[] _scratch;

    /// <summary>A small case is repeated, so that a call covers at least a million agents.</summary>
    protected int Repeats => Math.Max(1, 1_000_000 / _numbers.Length);

    [Benchmark(Baseline = true)]
    public void Sort()
    {
        for (int i = 0; i < Repeats; i++)
        {
            _numbers.CopyTo(_scratch, 0);
            Array.Sort(_scratch);
        }
    }

    protected void PrepareSort(int count)
    {
        var random = new Random(1);
        (_numbers, _scratch) = ([.. Enumerable.Range(0, count).Select(_ => random.Next())], new int[count]);
    }
}
