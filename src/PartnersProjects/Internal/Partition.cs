namespace PartnersProjects.Internal;

/// <summary>The agents split into groups that friendship connects, numbered by their first member.</summary>
internal readonly record struct Partition(int[] GroupOf, Rows Members)
{
    public static Partition Of(Friendships friendships)
    {
        int[] group = Roots(friendships);
        int count = 0;
        for (int agent = 0; agent < group.Length; agent++)
            group[agent] = group[agent] == agent ? count++ : group[group[agent]];

        return new Partition(group, Rows.GroupBy(group, count));
    }

    /// <summary>Whether the agent counts all the rest of its group as friends.</summary>
    public bool NamesWholeGroup(Friendships friendships, int agent) =>
        friendships.CountFriends(agent) == Members.Length(GroupOf[agent]) - 1;

    // Union-find in which a parent always precedes its child, so one forward pass can number the groups.
    private static int[] Roots(Friendships friendships)
    {
        int[] parent = new int[friendships.LabelOf.Length];
        for (int agent = 0; agent < parent.Length; agent++)
            parent[agent] = friendships.LabelOf[agent] < 0 ? agent : friendships.LabelMates(agent)[0];

        for (int agent = 0; agent < parent.Length; agent++)
        {
            foreach (int friend in friendships.Listed[agent])
            {
                int a = Root(parent, agent), b = Root(parent, friend);
                parent[Math.Max(a, b)] = Math.Min(a, b);
            }
        }

        return parent;
    }

    private static int Root(int[] parent, int agent)
    {
        while (parent[agent] != agent)
            agent = parent[agent] = parent[parent[agent]];

        return agent;
    }
}
