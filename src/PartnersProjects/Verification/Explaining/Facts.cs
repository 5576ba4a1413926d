using PartnersProjects.Internal;
using PartnersProjects.Tracing;

namespace PartnersProjects.Verification.Explaining;

/// <summary>Looks up what an explanation states.</summary>
internal sealed class Facts
{
    private readonly Assignment _assignment;
    private readonly Market _market;
    private readonly MdpaTrace? _trace;
    private readonly Rows _holders;
    private readonly int[] _free;
    private readonly int _anyFree;

    public Facts(Assignment assignment, MdpaTrace? trace)
    {
        (_assignment, _market, _trace, _free) = (assignment, assignment.Market, trace, assignment.FreePlaces());
        _holders = Rows.GroupBy([.. assignment.Seats.Select((seat, agent) => seat.Leads(agent) ? seat.Project : -1)], _market.ProjectCount);
        _anyFree = _free.AsSpan().IndexOfAnyExcept(0);
    }

    public bool MissesProject(int agent) => _market.Good.Length(agent) > 0 && !_market.Likes(agent, _assignment.Seats[agent].Project);

    public bool MissesFriend(int agent) => _market.Friendships.HasFriends(agent) && !_market.Friendships.Names(agent, _assignment.Seats[agent].Partner);

    public Explanation Explain(int agent)
    {
        int[] friends = MissesFriend(agent) ? _market.Friendships.FriendsOf(agent) : [];
        return new Explanation(
            new Agent(_market, agent),
            _assignment.TeamAt(agent),
            new ViewList<MissedProject>(MissesProject(agent) ? _market.Good.Length(agent) : 0, i => Missed(_market.Good[agent][i])),
            new ViewList<MissedFriend>(friends.Length, i => new MissedFriend(new Agent(_market, friends[i]), _assignment.TeamAt(friends[i]), ObstacleTo(agent, friends[i]))),
            _trace is null ? null : new MdpaStep(_trace, _trace.Log.PlacedIn[agent]));
    }

    private MissedProject Missed(int project) => new(
        new Project(_market, project),
        new ViewList<Team>(_holders.Length(project), i => _assignment.TeamAt(_holders[project][i])),
        _trace?.RanOutIn[project] is >= 0 and < int.MaxValue and int step ? new MdpaStep(_trace, step) : null);

    private Obstacle ObstacleTo(int agent, int friend)
    {
        if (_assignment.OutcomeAt(friend) == OutcomeClass.Both)
            return Obstacle.FriendHasBoth;
        if (_anyFree < 0)
            return Obstacle.NoFreePlace;

        // A project that neither likes is no better than any other free one.
        int[] projects = [_anyFree, .. _market.Good[agent], .. _market.Good[friend]];
        projects = Array.FindAll(projects, project => _free[project] > 0 && Gains(friend, agent, project));
        if (projects.Length == 0)
            return _market.Friendships.Names(friend, agent) ? Obstacle.FriendWouldNotGain : Obstacle.NotNamedBack;

        return Array.Exists(projects, project => Gains(agent, friend, project)) ? Obstacle.None : Obstacle.AgentWouldNotGain;
    }

    private bool Gains(int agent, int partner, int project) =>
        Preferences.IsGain(_assignment.OutcomeAt(agent), _market.ClassOf(agent, new Seat(partner, project)), _market.Dominances[agent]);
}
