using PartnersProjects.Tracing;
using PartnersProjects.Verification.Explaining;

namespace PartnersProjects.Verification;

/// <summary>Why one agent has an unmet wish.</summary>
public sealed class Explanation
{
    internal Explanation(Agent agent, Team team, IReadOnlyList<MissedProject> projects, IReadOnlyList<MissedFriend> friends, MdpaStep? step) =>
        (Agent, Team, Projects, Friends, Step) = (agent, team, projects, friends, step);

    /// <summary>Whom it is about. <see cref="Agent.Index"/> is the priority.</summary>
    public Agent Agent { get; }

    /// <summary>What the agent got.</summary>
    public Team Team { get; }

    /// <summary>What became of each of the agent's good projects. Empty if it got one.</summary>
    public IReadOnlyList<MissedProject> Projects { get; }

    /// <summary>Where each of the agent's friends is. Empty if it is with one.</summary>
    public IReadOnlyList<MissedFriend> Friends { get; }

    /// <summary>The step of MDPA that placed the agent, if there was a trace. A step with no component means that Step 0 set it aside.</summary>
    public MdpaStep? Step { get; }

    /// <summary>The facts as English sentences. Past 20 projects or friends, or 3 holders of a project, they give a count.</summary>
    public IReadOnlyList<string> GetSentences() => [.. Wording.Of(this)];

    /// <summary>The sentences as one paragraph.</summary>
    public override string ToString() => string.Join(' ', Wording.Of(this));
}
