namespace PartnersProjects.Internal;

/// <summary>Orders friends by the size of their good sets, which is all it takes to test homophily.</summary>
internal static class Nesting
{
    private const int InsertionSortLength = 24;

    /// <summary>Sorts agents from the largest good set to the smallest. Ties keep their order.</summary>
    public static void SortLeastFussyFirst(Span<int> agents, Rows good)
    {
        if (agents.Length <= InsertionSortLength)
            InsertionSort(agents, good);
        else
            CountingSort(agents, good);
    }

    /// <summary>Whether each good set, in the order above, contains the next.</summary>
    public static bool IsChain(ReadOnlySpan<int> leastFussyFirst, Rows good)
    {
        for (int i = 1; i < leastFussyFirst.Length; i++)
        {
            ReadOnlySpan<int> larger = good[leastFussyFirst[i - 1]], smaller = good[leastFussyFirst[i]];
            if (larger.Length == smaller.Length ? !larger.SequenceEqual(smaller) : smaller.FirstNotIn(larger) >= 0)
                return false;
        }

        return true;
    }

    private static void InsertionSort(Span<int> agents, Rows good)
    {
        for (int i = 1; i < agents.Length; i++)
        {
            int agent = agents[i], size = good.Length(agent), at = i;
            for (; at > 0 && good.Length(agents[at - 1]) < size; at--)
                agents[at] = agents[at - 1];
            agents[at] = agent;
        }
    }

    private static void CountingSort(Span<int> agents, Rows good)
    {
        int largest = 0;
        foreach (int agent in agents)
            largest = Math.Max(largest, good.Length(agent));

        int[] keys = new int[agents.Length];
        for (int i = 0; i < keys.Length; i++)
            keys[i] = largest - good.Length(agents[i]);

        int[] sorted = Rows.GroupBy(keys, largest + 1).Items;
        foreach (ref int position in sorted.AsSpan())
            position = agents[position];

        sorted.CopyTo(agents);
    }
}
