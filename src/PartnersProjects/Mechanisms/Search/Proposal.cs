using PartnersProjects.Internal;

namespace PartnersProjects.Mechanisms.Search;

/// <summary>
/// One random move of a few teams. An agent picks a partner, whoever that leaves behind picks one in turn, and the last joins
/// the first one's old partner. Each of these teams takes the best free project, or a better one from a team that then moves too.
/// </summary>
internal sealed class Proposal(Answers answers, Layout layout, SplitMix64 random)
{
    private const int MaxAgents = 12;
    private const int MaxPicks = 3;
    private const int TriesToPick = 10;

    // Of a long good set, a move looks at only so many.
    private const int Window = 8;

    // Teammates stand side by side.
    private readonly int[] _agents = new int[MaxAgents];
    private readonly Seat[] _before = new Seat[MaxAgents];
    private readonly int[] _projects = new int[MaxAgents / 2];
    private readonly int[] _room = layout.Room;
    private int _count;

    public ReadOnlySpan<int> Agents => _agents.AsSpan(0, _count);

    /// <summary>What the moves so far have cost, in units of about one look at an agent.</summary>
    public long Work { get; private set; }

    public Seat Before(int i) => _before[i];

    public Seat After(int i) => new(_agents[i ^ 1], _projects[i >> 1]);

    /// <summary>Draws a move for an agent, unless it sees early that it would lose more wishes than allowed. The layout stays as it is.</summary>
    public bool TryDraw(int agent, int mayLose)
    {
        if (!TryPair(agent, mayLose))
            return false;

        // The teams give up their places, choose, and then all is put back.
        for (int i = 0; i < _count; i++)
            _room[(_before[i] = layout.Seats[_agents[i]]).Project]++;

        for (int i = 0; i < _count; i += 2)
            _room[_projects[i >> 1] = ChooseProject(i)] -= 2;

        for (int i = 0; i < _count; i++)
        {
            _room[_projects[i >> 1]]++;
            _room[_before[i].Project]--;
        }

        Work += 8 * _count;
        return true;
    }

    public void Apply()
    {
        for (int i = 0; i < _count; i++)
            layout.Set(_agents[i], After(i));

        Work += 4 * _count;
    }

    public void Undo()
    {
        for (int i = 0; i < _count; i++)
            layout.Set(_agents[i], _before[i]);
    }

    private bool TryPair(int agent, int spare)
    {
        int old = layout.Seats[agent].Partner, needed = WishesOfTeam(agent);
        _count = 0;

        // One move in ten keeps the pair and changes only its project.
        bool closed = random.Below(10) == 0;
        for (int tries = 0; !closed && tries < TriesToPick && _count < 2 * MaxPicks; tries++)
        {
            Work += 6;
            int partner = DrawPartner(agent), gain = answers.MostWishes(agent, partner) - WishesOfTeam(partner);

            // The first pick may borrow what the last team could gain.
            if (spare + gain < (_count == 0 ? needed - 4 : 0) || partner == agent || partner == old || Agents.Contains(partner))
                continue;

            (_agents[_count++], _agents[_count++]) = (agent, partner);
            (agent, spare) = (layout.Seats[partner].Partner, spare + gain);
            closed = spare + answers.MostWishes(agent, old) >= needed;
        }

        (_agents[_count++], _agents[_count++]) = (agent, old);
        return closed;
    }

    private int WishesOfTeam(int agent) => Layout.WishesIn(layout.Classes[agent]) + Layout.WishesIn(layout.Classes[layout.Seats[agent].Partner]);

    private int DrawPartner(int agent)
    {
        ReadOnlySpan<int> listed = answers.Listed[agent], mates = answers.LabelMates(agent);
        return random.Below(32) switch
        {
            < 20 when listed.Length + mates.Length > 0 => random.Below(listed.Length + mates.Length) is int i && i < listed.Length ? listed[i] : mates[i - listed.Length],
            < 26 when answers.ListedBy.Length(agent) > 0 => random.Pick(answers.ListedBy[agent]),
            < 30 when answers.Good.Length(agent) > 0 => random.Pick(answers.Likers[random.Pick(answers.Good[agent])]),
            _ => random.Below(answers.Count),
        };
    }

    private int ChooseProject(int i)
    {
        bool onlyProject = _count == 2;
        int avoid = onlyProject ? _before[0].Project : -1;

        // Now and then any project, since taking one that nobody here likes can be what ends a block.
        if (i == 0 && random.Below(onlyProject ? 8 : 32) == 0 && random.Below(_room.Length) is int any && (_room[any] > 0 || TryEvict(any)))
            return any;

        // A score is twice the number pleased, and one more for a free project.
        int flip = random.Below(2), best = -1, bestScore = 0, bestFree = -1, bestFreeScore = 0;
        for (int side = 0; side < 2 && bestScore < 5; side++)
        {
            int agent = _agents[i + (side ^ flip)], partner = _agents[i + (side ^ flip ^ 1)];
            ReadOnlySpan<int> good = answers.Good[agent];
            int at = random.Below(good.Length);
            for (int left = Math.Min(good.Length, Window); left > 0; left--, at = at + 1 == good.Length ? 0 : at + 1)
            {
                int project = good[at];
                int score = project == avoid ? 0 : (answers.Likes(partner, project) ? 4 : 2) + (_room[project] > 0 ? 1 : 0);
                if (score > bestScore)
                    (best, bestScore) = (project, score);
                if ((score & 1) == 1 && score > bestFreeScore)
                    (bestFree, bestFreeScore) = (project, score);
            }
        }

        if (best != bestFree && _count < MaxAgents && (onlyProject || random.Below(2) == 0) && TryEvict(best))
            return best;

        // As many places were given up as are needed, so one of them is still free.
        for (int at = i + flip; bestFree < 0; at = at + 1 == _count ? 0 : at + 1)
            bestFree = _room[_before[at].Project] > 0 ? _before[at].Project : -1;

        return bestFree;
    }

    private bool TryEvict(int project)
    {
        int holder = layout.RotateHolders(project);
        if (holder < 0 || Agents.Contains(holder))
            return false;

        int partner = layout.Seats[holder].Partner;
        (_agents[_count], _before[_count++]) = (holder, layout.Seats[holder]);
        (_agents[_count], _before[_count++]) = (partner, layout.Seats[partner]);
        _room[project] += 2;
        return true;
    }
}
