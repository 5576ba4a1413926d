using PartnersProjects.Internal;

namespace PartnersProjects.Mechanisms.Search;

/// <summary>A small set of <i>marked</i> agents that meets every block. Its size measures how far the layout is from stable.</summary>
/// <remarks>
/// Invariant: the unmarked agents have no block among themselves. A new block needs a mover whose seat changed, or a project
/// that became free, so a move is judged by probing only those. Marks also wander along blocks, so that any mover gets its turn.
/// </remarks>
internal sealed class BlockCover
{
    private readonly Answers _answers;
    private readonly Layout _layout;
    private readonly SplitMix64 _random;
    private readonly BlockProbe _probe;
    private readonly bool[] _isMarked;
    private readonly int[] _position;
    private readonly List<int> _marked = [];
    private readonly List<int> _flipped = [];

    /// <summary>Starts with everyone marked who wants more, which holds the invariant at no cost.</summary>
    public BlockCover(Answers answers, Layout layout, SplitMix64 random)
    {
        (_answers, _layout, _random) = (answers, layout, random);
        (_isMarked, _position) = (new bool[answers.Count], new int[answers.Count]);
        _probe = new BlockProbe(answers, layout, _isMarked, random);
        for (int agent = 0; agent < answers.Count; agent++)
        {
            if (layout.Classes[agent] != OutcomeClass.Both)
                Flip(agent);
        }
    }

    public int Count => _marked.Count;

    public long Work => _probe.Work;

    public bool IsMarked(int agent) => _isMarked[agent];

    public int Pick() => _marked[_random.Below(_marked.Count)];

    /// <summary>Takes an agent's mark off, or else passes it to another mover of its block if that one can stand in.</summary>
    public void Loosen(int agent)
    {
        Flip(agent);
        int other = _probe.FindAccomplice(agent);
        if (other < 0)
            return;

        Flip(other);
        if (other != agent && _probe.FindAccomplice(agent) >= 0)
        {
            Flip(other);
            Flip(agent);
        }
    }

    /// <summary>Restores the invariant after a move, with at most so many marks. If it cannot, the marks stay as they were.</summary>
    public bool TryFollow(Proposal move, long maxCount)
    {
        _flipped.Clear();
        ReadOnlySpan<int> agents = move.Agents;
        foreach (int agent in agents)
        {
            if (!_isMarked[agent])
                FlipForNow(agent);
        }

        int pending = agents.Length;
        for (int i = 0; i < agents.Length && Count - pending <= maxCount; i++)
        {
            int project = move.Before(i).Project;
            if (_layout.Room[project] > 0 && WasFull(move, i))
                MarkLikers(project, maxCount + pending);
        }

        for (int i = 0, at = _random.Below(agents.Length); i < agents.Length && Count - pending <= maxCount; i++, pending--)
        {
            int agent = agents[(at + i) % agents.Length];
            FlipForNow(agent);
            if (_probe.FindAccomplice(agent) >= 0)
                FlipForNow(agent);
        }

        if (Count <= maxCount)
            return true;

        foreach (int agent in _flipped)
            Flip(agent);
        return false;
    }

    /// <summary>Whether the move freed the project that its i-th agent left, and that agent is the first to have left it.</summary>
    private bool WasFull(Proposal move, int i)
    {
        int project = move.Before(i).Project, room = _layout.Room[project];
        for (int j = 0; j < move.Agents.Length; j++)
        {
            if (j < i && move.Before(j).Project == project)
                return false;
            room += (move.After(j).Project == project ? 1 : 0) - (move.Before(j).Project == project ? 1 : 0);
        }

        return room == 0;
    }

    private void MarkLikers(int project, long maxCount)
    {
        foreach (int agent in _answers.Likers[project])
        {
            if (Count <= maxCount && !_isMarked[agent] && _probe.ViaUnassignedProject(agent) >= 0)
                FlipForNow(agent);
        }
    }

    private void FlipForNow(int agent)
    {
        _flipped.Add(agent);
        Flip(agent);
    }

    private void Flip(int agent)
    {
        if (_isMarked[agent] = !_isMarked[agent])
        {
            _position[agent] = _marked.Count;
            _marked.Add(agent);
        }
        else
        {
            _position[_marked[_position[agent]] = _marked[^1]] = _position[agent];
            _marked.RemoveAt(_marked.Count - 1);
        }
    }
}
