namespace PartnersProjects.Internal;

/// <summary>
/// The SplitMix64 generator. Its sequence is part of the contract: a published lottery seed must give
/// the same order for good, which <see cref="Random"/> does not promise.
/// </summary>
internal sealed class SplitMix64(long seed)
{
    private ulong _state = (ulong)seed;

    public ulong Next()
    {
        ulong z = _state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    /// <summary>A number from 0 to <paramref name="bound"/> - 1: the high half of the 128-bit product.</summary>
    public int Below(int bound) => (int)Math.BigMul(Next(), (ulong)bound, out _);

    /// <summary>A number from 0 up to, but short of, 1.</summary>
    public double Fraction() => (Next() >> 11) * (1.0 / (1UL << 53));

    public int Pick(ReadOnlySpan<int> items) => items[Below(items.Length)];

    /// <summary>The numbers 0 to <paramref name="count"/> - 1, shuffled by Fisher–Yates from the last down.</summary>
    public int[] Permutation(int count)
    {
        int[] items = [.. Enumerable.Range(0, count)];
        for (int i = count - 1; i > 0; i--)
        {
            int j = Below(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }

        return items;
    }
}
