namespace PartnersProjects.Internal;

/// <summary>
/// The nested good sets of each adjusted component, written side by side. Friends are spread all over the priority order,
/// so reading their answers from the market would cost a cache miss for each; this is paid for once, with the proof of nesting.
/// </summary>
/// <param name="Agents">Each adjusted component from the largest good set to the smallest, ties by priority.</param>
/// <param name="Sizes">The size of each of those agents' good sets.</param>
/// <param name="Projects">The largest set, ordered so that every smaller one is a suffix, and otherwise by priority.</param>
internal readonly record struct Chains(Rows Agents, Rows Sizes, Rows Projects)
{
    /// <summary>The chains of all components, or null if some friends' good sets are not nested.</summary>
    public static Chains? Of(Rows components, Rows good)
    {
        int[] starts = new int[components.Count + 1], projectStarts = new int[components.Count + 1];
        for (int component = 0; component < components.Count; component++)
            starts[component + 1] = starts[component] + (components.Length(component) & ~1);

        // One to spare, since a residual agent is sorted with its friends before it is dropped.
        int[] agents = new int[starts[^1] + 1], sizes = new int[starts[^1]];
        var projects = new List<int>();
        for (int component = 0; component < components.Count; component++)
        {
            if (components.Length(component) > 1 && !TryWrite(components[component], good, agents.AsSpan(starts[component]), sizes.AsSpan(starts[component]), projects))
                return null;
            projectStarts[component + 1] = projects.Count;
        }

        return new Chains(new Rows(starts, agents), new Rows(starts, sizes), new Rows(projectStarts, [.. projects]));
    }

    public Chains Reorder(ReadOnlySpan<int> order) => new(Agents.Reorder(order), Sizes.Reorder(order), Projects.Reorder(order));

    /// <summary>The chains after one component's good sets have changed, and are still nested.</summary>
    public Chains With(int component, ReadOnlySpan<int> members, Rows good)
    {
        if (members.Length == 1)
            return this;

        Chains one = Of(new Rows([0, members.Length], [.. members]), good) ?? throw new ArgumentException("The good sets are not nested.", nameof(good));
        return new Chains(Agents.With(component, one.Agents[0]), Sizes.With(component, one.Sizes[0]), Projects.With(component, one.Projects[0]));
    }

    private static bool TryWrite(ReadOnlySpan<int> members, Rows good, Span<int> agents, Span<int> sizes, List<int> projects)
    {
        agents = agents[..members.Length];
        members.CopyTo(agents);
        Nesting.SortLeastFussyFirst(agents, good);
        if (!Nesting.IsChain(agents, good))
            return false;

        if (members.Length % 2 == 1)
        {
            int residual = agents.IndexOf(members[^1]);
            agents[(residual + 1)..].CopyTo(agents[residual..]);
            agents = agents[..^1];
        }

        for (int i = 0; i < agents.Length; i++)
        {
            ReadOnlySpan<int> set = good[agents[i]], next = i + 1 < agents.Length ? good[agents[i + 1]] : [];
            sizes[i] = set.Length;
            for (int at = 0, shared = 0; set.Length > next.Length && at < set.Length; at++)
            {
                if (shared < next.Length && next[shared] == set[at])
                    shared++;
                else
                    projects.Add(set[at]);
            }
        }

        return true;
    }
}
