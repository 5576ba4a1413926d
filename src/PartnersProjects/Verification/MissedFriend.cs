namespace PartnersProjects.Verification;

/// <summary>What keeps an agent and a friend from leaving their teams for a free project. The first that applies is given.</summary>
public enum Obstacle
{
    /// <summary>Nothing: both would gain, so the assignment is not stable.</summary>
    None,

    /// <summary>The friend is already with a friend, on a good project.</summary>
    FriendHasBoth,

    /// <summary>Every place is taken, so a new team would have no project.</summary>
    NoFreePlace,

    /// <summary>The friend does not name the agent, and no free project would make the change a gain.</summary>
    NotNamedBack,

    /// <summary>The friend names the agent too, but would be no better off on any free project.</summary>
    FriendWouldNotGain,

    /// <summary>The friend would come, but only for a project that leaves the agent itself no better off.</summary>
    AgentWouldNotGain,
}

/// <summary>A friend that an agent is not with.</summary>
public sealed class MissedFriend
{
    internal MissedFriend(Agent friend, Team team, Obstacle obstacle) => (Friend, Team, Obstacle) = (friend, team, obstacle);

    /// <summary>The friend.</summary>
    public Agent Friend { get; }

    /// <summary>The friend's team.</summary>
    public Team Team { get; }

    /// <summary>Why the two would not pair up, by the dominances stated.</summary>
    public Obstacle Obstacle { get; }
}
