using PartnersProjects.Tracing;

namespace PartnersProjects.Verification.Explaining;

/// <summary>Puts an explanation into sentences that a teacher can pass on.</summary>
internal static class Wording
{
    private const int MaxListed = 20;
    private const int MaxHolders = 3;

    public static IEnumerable<string> Of(Explanation about)
    {
        Agent agent = about.Agent;
        string lacks = (about.Friends.Count > 0, about.Projects.Count > 0) switch
        {
            (true, true) => "neither a friend nor a project they chose",
            (true, false) => "none of their friends",
            _ => "none of the projects they chose",
        };
        yield return $"{agent} {Works(agent, about.Team)}, and so has {lacks}.";

        if (about.Step is { } step)
        {
            yield return $"{agent} has priority {agent.Index + 1} and was placed in Step {step.Name}" + (step.Component is not null
                ? "."
                : agent.HasFriends ? ", having been set aside as the last by priority in an odd-sized circle of friends." : ", with the others who had no friend to pair with.");
        }

        foreach (MissedProject missed in about.Projects.Take(MaxListed))
            yield return Of(missed, about);
        if (about.Projects.Count > MaxListed)
            yield return $"{agent} chose {about.Projects.Count - MaxListed} more.";

        foreach (MissedFriend missed in about.Friends.Take(MaxListed))
            yield return Of(missed, agent);
        if (about.Friends.Count > MaxListed)
            yield return $"{agent} has {about.Friends.Count - MaxListed} more friend(s).";
    }

    private static string Of(MissedProject missed, Explanation about)
    {
        (Project project, IReadOnlyList<Team> holders) = (missed.Project, missed.Holders);
        if (project.Capacity == 0)
            return $"{project} has no places.";

        string held = string.Join("; ", holders.Take(MaxHolders).Select(Members)) + (holders.Count > MaxHolders ? $"; and {holders.Count - MaxHolders} more team(s)" : "");
        if (holders.Count == project.Capacity)
            return $"{project} went to {held}{(missed.FilledIn is { } step ? Decided(step, project, about) : "")}.";

        string free = holders.Count == 0 ? $"{project} is free" : $"{project} went to {held}, and has a free place";
        return PartnerOf(about.Agent, about.Team) switch
        {
            null => $"{free}, and {about.Agent} could take it.",
            var partner when !partner.Good.Contains(project) => $"{free}, but {about.Agent}'s partner {partner} did not choose it.",
            var partner => $"{free}, and {about.Agent}'s partner {partner} chose it too.",
        };
    }

    private static string Decided(MdpaStep step, Project project, Explanation about)
    {
        MdpaStep own = about.Step!;
        IReadOnlyList<Agent> last = step.Teams.Last(team => team.Project == project).Agents;
        string why = step.Index > own.Index ? $"after {about.Agent} was placed"
            : step.Component == own.Component ? $"to priority {string.Join(" and ", last.Select(agent => agent.Index + 1))}"
            : own.Component is null ? "as circles of friends are served first"
            : "to a circle of friends that was served earlier";
        return $" ({(project.Capacity > 1 ? "the last place " : "")}in Step {step.Name}, {why})";
    }

    private static string Of(MissedFriend missed, Agent agent) => $"{missed.Friend} {Works(missed.Friend, missed.Team)}" + missed.Obstacle switch
    {
        Obstacle.FriendHasBoth => ", and so has both a friend and a chosen project.",
        Obstacle.NoFreePlace => $", and no project is free for a new team with {agent}.",
        Obstacle.NotNamedBack => $", did not name {agent}, and would not gain by moving.",
        Obstacle.FriendWouldNotGain => $", and would be no better off with {agent} on any free project.",
        Obstacle.AgentWouldNotGain => $", and would move, but {agent} would rather keep a chosen project.",
        _ => ", and both would gain by pairing up on a free project.",
    };

    private static Agent? PartnerOf(Agent agent, Team team) => team.First == agent ? team.Second : team.First;

    private static string Works(Agent agent, Team team) => $"works {(PartnerOf(agent, team) is { } partner ? $"with {partner}" : "alone")} on {team.Project}";

    private static string Members(Team team) => string.Join(" and ", team.Agents);
}
