namespace PartnersProjects.TestKit;

/// <summary>One agent's answers, by index. A component of -1 is none.</summary>
public sealed record Person(int Component, int[] Good, int[] Friends, Dominance Dominance = Dominance.Unstated);

/// <summary>A market as plain data, so that the plain versions of the algorithms share nothing with the library.</summary>
public sealed record Spec(int[] Capacities, Person[] Agents)
{
    public int Count => Agents.Length;

    public IEnumerable<int> Everyone => Enumerable.Range(0, Count);

    public IEnumerable<int> Projects => Enumerable.Range(0, Capacities.Length);

    public bool HasRoom => 2L * Capacities.Sum(capacity => (long)capacity) >= Count;

    /// <summary>Section 2.1's assumptions, word for word.</summary>
    public bool IsInDomain => Everyone.All(i => Everyone.All(j => !IsFriend(i, j)
        || (IsFriend(j, i) && AreNested(Agents[i].Good, Agents[j].Good) && Everyone.All(k => k == i || !IsFriend(j, k) || IsFriend(i, k)))));

    public static bool AreNested(int[] one, int[] other) => one.All(other.Contains) || other.All(one.Contains);

    public static Spec Of(Market market)
    {
        var components = new Dictionary<string, int>();
        return new Spec(
            [.. market.Projects.Select(project => project.Capacity)],
            [.. market.Agents.Select(agent => new Person(
                agent.ComponentName is null ? -1 : components[agent.ComponentName] = components.GetValueOrDefault(agent.ComponentName, components.Count),
                [.. agent.Good.Select(project => project.Index)],
                [.. agent.ListedFriends.Select(friend => friend.Index)],
                agent.Dominance))]);
    }

    public bool IsFriend(int agent, int other) => other >= 0 && other < Count && other != agent
        && ((Agents[agent].Component >= 0 && Agents[agent].Component == Agents[other].Component) || Agents[agent].Friends.Contains(other));

    public bool Likes(int agent, int project) => agent < Count && Agents[agent].Good.Contains(project);

    public Spec With(int agent, Person person) => this with { Agents = [.. Agents.Select((old, i) => i == agent ? person : old)] };

    public Market ToMarket() => ToMarket(agent => $"a{agent}", project => $"p{project}");

    public Market ToMarket(Func<int, string> agentId, Func<int, string> projectId)
    {
        var builder = new MarketBuilder();
        foreach (int project in Projects)
            builder.AddProject(projectId(project), Capacities[project]);
        foreach ((int i, Person person) in Agents.Index())
            builder.AddAgent(agentId(i), person.Component < 0 ? null : $"c{person.Component}", person.Good.Select(projectId), person.Friends.Select(agentId), person.Dominance);

        return builder.Build();
    }

    public Profile ToProfile() => Profile.From(ToMarket());

    public override string ToString() => $"capacities [{string.Join(' ', Capacities)}]" + string.Concat(Agents.Select((person, i) =>
        $"\n  a{i}: component {person.Component}, good [{string.Join(' ', person.Good)}], lists [{string.Join(' ', person.Friends)}], {person.Dominance}"));
}
