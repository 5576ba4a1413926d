using System.Diagnostics;
using PartnersProjects.Internal;
using PartnersProjects.Tracing;

namespace PartnersProjects.Mechanisms.Engine;

/// <summary>The state of one run of the engine: who is placed, and how many places each project has left.</summary>
internal sealed class Board(Market market, bool postponeUnwanted, StepLog? log)
{
    public const int NoProject = -1;

    private readonly Seat[] _seats = Seat.Empty(market.AgentCount);

    // Projects are met in no order, so the common questions are answered by bits that fit in the cache.
    private readonly Bits _isFull = WithCapacity(market, 0, 0);
    private readonly Bits _isShared = WithCapacity(market, 2, int.MaxValue);

    // The places left of each shared project. Many markets have none.
    private int[]? _free;

    // No place is ever given back, so the search for the best free project never looks behind this.
    private int _firstFree;

    public Rows Good { get; } = market.Good;

    public int AgentCount => _seats.Length;

    public int ProjectCount => market.ProjectCount;

    public StepLog? Log => log;

    public bool IsPlaced(int agent) => _seats[agent].IsPlaced;

    public Seat SeatOf(int agent) => _seats[agent];

    public bool IsFree(int project) => !_isFull[project];

    /// <summary>The highest-priority free project that an agent likes, or -1.</summary>
    public int FirstFreeGood(int agent)
    {
        foreach (int project in Good[agent])
        {
            if (IsFree(project))
                return project;
        }

        return NoProject;
    }

    public int FirstFree()
    {
        while (!IsFree(_firstFree))
            _firstFree++;

        return _firstFree;
    }

    public void Form(int agent, int partner, int project)
    {
        Debug.Assert(IsFree(project), "A project is given beyond its capacity.");
        _isFull[project] = !_isShared[project] || --(_free ??= [.. market.Capacities])[project] == 0;
        Seat.Pair(_seats, agent, partner, project);
    }

    /// <summary>Forms a team on a project, or for -1 a team that likes none of those left, as part of the current step.</summary>
    public void FormInStep(int agent, int partner, int project)
    {
        log?.AddTeam(agent, partner, postponed: project == NoProject && postponeUnwanted);
        if (project != NoProject)
            Form(agent, partner, project);
        else if (postponeUnwanted)
            Seat.Pair(_seats, agent, partner, NoProject);
        else
            Form(agent, partner, FirstFree());
    }

    /// <summary>Forms a team in a step of its own.</summary>
    public void Step(MdpaStepKind kind, int agent, int partner, int project)
    {
        log?.Begin(kind);
        FormInStep(agent, partner, project);
    }

    public Assignment Finish()
    {
        for (int agent = 0; postponeUnwanted && agent < _seats.Length; agent++)
        {
            if (_seats[agent].Project == NoProject)
                Form(agent, _seats[agent].Partner, FirstFree());
        }

        return new Assignment(market, _seats);
    }

    private static Bits WithCapacity(Market market, int least, int most)
    {
        var bits = new Bits(market.ProjectCount);
        int[] capacities = market.Capacities;
        for (int project = 0; project < capacities.Length; project++)
        {
            if (capacities[project] >= least && capacities[project] <= most)
                bits[project] = true;
        }

        return bits;
    }
}
