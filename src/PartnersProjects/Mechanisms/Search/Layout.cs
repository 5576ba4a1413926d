using PartnersProjects.Internal;

namespace PartnersProjects.Mechanisms.Search;

/// <summary>The assignment that the search is working on, with its totals kept up to date, and the best one so far.</summary>
internal sealed class Layout
{
    private readonly Answers _answers;

    // The holders of each project form a ring.
    private readonly int[] _firstHolder;
    private readonly int[] _next;
    private readonly int[] _previous;

    // Saving copies only the seats that changed since the last save.
    private readonly Seat[] _saved;
    private readonly bool[] _isUnsaved;
    private readonly List<int> _unsaved = [];

    /// <summary>Starts with neighbours in priority together, on the first free projects.</summary>
    public Layout(Answers answers)
    {
        _answers = answers;
        int count = answers.Count;
        (Seats, Classes, _saved, _isUnsaved) = (Seat.Empty(count), new OutcomeClass[count], new Seat[count], new bool[count]);
        Room = Array.ConvertAll(answers.Market.Capacities, capacity => 2 * Math.Min(capacity, count));
        (_firstHolder, _next, _previous) = (new int[Room.Length], new int[count], new int[count]);
        Array.Fill(_firstHolder, -1);
        Unmet = count;
        for (int agent = 0, project = 0; agent < count; agent++)
        {
            while (Room[project] == 0)
                project++;
            Set(agent, new Seat(agent ^ 1, project));
        }

        HasSparePlaces = Array.Exists(Room, room => room > 0);
    }

    public Seat[] Seats { get; }

    public OutcomeClass[] Classes { get; }

    /// <summary>How many more agents each project can take.</summary>
    public int[] Room { get; }

    public bool HasSparePlaces { get; }

    public int Wishes { get; private set; }

    /// <summary>The agents with no wish met.</summary>
    public int Unmet { get; private set; }

    public static int WishesIn(OutcomeClass outcome) => ((int)outcome + 1) >> 1;

    /// <summary>Moves one agent. The caller moves its old and new partners too.</summary>
    public void Set(int agent, Seat seat)
    {
        if (Seats[agent].Project != seat.Project)
            Relink(agent, Seats[agent].Project, seat.Project);

        OutcomeClass before = Classes[agent], after = _answers.ClassOf(agent, seat.Partner, seat.Project);
        (Seats[agent], Classes[agent]) = (seat, after);
        Wishes += WishesIn(after) - WishesIn(before);
        Unmet += (after == OutcomeClass.Neither ? 1 : 0) - (before == OutcomeClass.Neither ? 1 : 0);
        if (!_isUnsaved[agent])
            _unsaved.Add(agent);
        _isUnsaved[agent] = true;
    }

    /// <summary>One holder of a project, or -1.</summary>
    public int FirstHolder(int project) => _firstHolder[project];

    /// <summary>The holder after this one, or -1.</summary>
    public int NextHolder(int agent) => _next[agent] == _firstHolder[Seats[agent].Project] ? -1 : _next[agent];

    /// <summary>A holder of a project, another at each call, or -1.</summary>
    public int RotateHolders(int project) => _firstHolder[project] < 0 ? -1 : _firstHolder[project] = _next[_firstHolder[project]];

    public void Save()
    {
        foreach (int agent in _unsaved)
            (_saved[agent], _isUnsaved[agent]) = (Seats[agent], false);
        _unsaved.Clear();
    }

    public Assignment Saved()
    {
        int unseen = _answers.Market.AgentCount;
        return new Assignment(_answers.Market, [.. _saved.Take(unseen).Select(seat => seat.Partner == unseen ? seat with { Partner = Seat.Nobody } : seat)]);
    }

    private void Relink(int agent, int from, int to)
    {
        if (from >= 0)
        {
            (_next[_previous[agent]], _previous[_next[agent]]) = (_next[agent], _previous[agent]);
            _firstHolder[from] = _next[agent] == agent ? -1 : _next[agent];
            Room[from]++;
        }

        if (_firstHolder[to] < 0)
            _firstHolder[to] = _previous[agent] = agent;

        int first = _firstHolder[to], last = _previous[first];
        (_next[agent], _previous[agent], _next[last], _previous[first]) = (first, last, agent, agent);
        Room[to]--;
    }
}
