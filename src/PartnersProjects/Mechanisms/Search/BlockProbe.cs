using PartnersProjects.Internal;

namespace PartnersProjects.Mechanisms.Search;

/// <summary>Asks whether one agent is in a block with agents who are not set aside, looking only as far as its gains lead.</summary>
/// <remarks>It misses no block. It may take a cycle that holds two teammates for one, which only makes the search careful.</remarks>
internal sealed class BlockProbe(Answers answers, Layout layout, bool[] isAside, SplitMix64 random)
{
    private readonly Seat[] _seats = layout.Seats;
    private readonly OutcomeClass[] _classes = layout.Classes;
    private readonly int[] _queue = new int[answers.Count];
    private readonly int[] _reachedFrom = new int[answers.Count];
    private readonly long[] _agentSeen = new long[answers.Count];
    private readonly long[] _projectSeen = new long[layout.Room.Length];
    private long _round;
    private int _queued;
    private int _start;

    /// <summary>How many agents and projects it has looked at.</summary>
    public long Work { get; private set; }

    /// <summary>Another mover in a block of this agent's, the agent itself if it blocks alone, or -1 if it is in none.</summary>
    public int FindAccomplice(int agent)
    {
        if (_classes[agent] == OutcomeClass.Both)
            return -1;

        int found = ViaUnassignedProject(agent);
        found = found >= 0 ? found : ViaSwap(agent, wholeTeams: false);
        return found >= 0 || !IsDispleasedTeam(agent) ? found : ViaSwap(agent, wholeTeams: true);
    }

    public int ViaUnassignedProject(int agent)
    {
        if (!layout.HasSparePlaces || _classes[agent] == OutcomeClass.Both)
            return -1;

        bool likesOne = false;
        Work += answers.Good.Length(agent);
        foreach (int project in answers.Good[agent])
        {
            if (layout.Room[project] == 0)
                continue;
            if (_seats[agent].Partner == answers.Market.AgentCount && _classes[agent] == OutcomeClass.Neither)
                return agent;

            likesOne = true;
            foreach (int other in TakesAnyGoodProject(agent) ? answers.Likers[project] : [])
            {
                Work++;
                if (other != agent && !isAside[other] && TakesAnyGoodProject(other))
                    return other;
            }
        }

        if (!likesOne && !TakesAnyFriend(agent))
            return -1;

        int found = PairsWithOneOf(agent, answers.Listed[agent]);
        found = found >= 0 ? found : PairsWithOneOf(agent, answers.ListedBy[agent]);
        return found >= 0 ? found : PairsWithOneOf(agent, answers.LabelMates(agent));
    }

    private bool TakesAnyFriend(int agent) =>
        _classes[agent] == OutcomeClass.Neither || (_classes[agent] == OutcomeClass.GoodProjectOnly && answers.Dominances[agent] != Dominance.Project);

    private bool TakesAnyGoodProject(int agent) =>
        _classes[agent] == OutcomeClass.Neither || (_classes[agent] == OutcomeClass.FriendOnly && answers.Dominances[agent] != Dominance.Partner);

    private bool IsDispleasedTeam(int agent) =>
        ((_classes[agent] | _classes[_seats[agent].Partner]) & OutcomeClass.GoodProjectOnly) == 0 && !isAside[_seats[agent].Partner];

    private int PairsWithOneOf(int agent, ReadOnlySpan<int> others)
    {
        foreach (int other in others)
        {
            Work++;
            if (other == agent || isAside[other] || _classes[other] == OutcomeClass.Both)
                continue;

            bool names = answers.Names(agent, other), isNamed = answers.Names(other, agent);
            if (!(names || TakesAnyGoodProject(agent)) || !(isNamed || TakesAnyGoodProject(other)))
                continue;

            bool needs = !(names && TakesAnyFriend(agent)), otherNeeds = !(isNamed && TakesAnyFriend(other));
            if (!needs && !otherNeeds)
                return other;

            foreach (int project in answers.Good[needs ? agent : other])
            {
                Work++;
                if (layout.Room[project] > 0 && (!otherNeeds || answers.Likes(other, project)))
                    return other;
            }
        }

        return -1;
    }

    private int ViaSwap(int agent, bool wholeTeams)
    {
        (_start, _queue[0], _queued) = (agent, agent, 1);
        _agentSeen[_seats[agent].Partner] = ++_round;
        for (int head = 0; head < _queued; head++)
        {
            int mover = _queue[head];
            if (!(wholeTeams ? ReachProjects(mover) : ReachSeats(mover)))
                continue;

            // Any mover of the cycle will do, so take one at random.
            int found = mover;
            for (int seen = 1; mover != agent; mover = _reachedFrom[mover])
                found = random.Below(seen++) == 0 ? mover : found;

            return found;
        }

        return -1;
    }

    private bool ReachSeats(int mover)
    {
        bool anyFriend = TakesAnyFriend(mover), anyProject = TakesAnyGoodProject(mover);
        foreach (int project in anyProject ? answers.Good[mover] : [])
        {
            if (ReachHolders(project, mover, wholeTeams: false))
                return true;
        }

        // With a friend already, only the project can be a gain, and those seats have been reached.
        return (anyFriend || !anyProject) && (ReachBeside(answers.Listed[mover], mover, anyFriend) || ReachBeside(answers.LabelMates(mover), mover, anyFriend));
    }

    private bool ReachProjects(int mover)
    {
        int partner = _seats[mover].Partner;
        (int one, int other) = (Math.Min(mover, partner), Math.Max(mover, partner));
        foreach (int project in answers.Good[one])
        {
            if ((other == answers.Market.AgentCount || answers.Likes(other, project)) && ReachHolders(project, mover, wholeTeams: true))
                return true;
        }

        return false;
    }

    private bool ReachHolders(int project, int mover, bool wholeTeams)
    {
        Work++;
        if (_projectSeen[project] == _round)
            return false;

        _projectSeen[project] = _round;
        for (int holder = layout.FirstHolder(project); holder >= 0; holder = layout.NextHolder(holder))
        {
            if ((!wholeTeams || IsDispleasedTeam(holder)) && Reach(holder, mover))
                return true;
        }

        return false;
    }

    private bool ReachBeside(ReadOnlySpan<int> friends, int mover, bool anyProject)
    {
        foreach (int friend in friends)
        {
            Work++;
            (int beside, int project) = _seats[friend];
            if (friend != mover && beside != mover && (anyProject || answers.Likes(mover, project)) && Reach(beside, mover))
                return true;
        }

        return false;
    }

    /// <summary>Follows an arc, and says whether it closes the cycle.</summary>
    private bool Reach(int holder, int mover)
    {
        Work++;
        if (holder == _start)
            return true;
        if (_classes[holder] == OutcomeClass.Both || isAside[holder] || _agentSeen[holder] == _round)
            return false;

        (_agentSeen[holder], _reachedFrom[holder]) = (_round, mover);
        _queue[_queued++] = holder;
        return false;
    }
}
