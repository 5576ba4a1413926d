using PartnersProjects.Optimization.Solving;

namespace PartnersProjects.Optimization.Efficient;

/// <summary>
/// Maximises the objectives of the definition one after another, each time keeping only the solutions that are best for it.
/// </summary>
/// <remarks>
/// An objective is settled when a solution meets a proven bound. The bound comes from the relaxation with parity cuts, and the
/// solution from rounding it one variable at a time. Where the two do not meet, CP-SAT decides. Each bound also fixes variables,
/// so the program shrinks as it goes, and most agents need no solve of their own.
/// </remarks>
internal sealed class LexicographicSolver : IDisposable
{
    private const double Tolerance = 1e-6;

    // How many rounds of cuts in a row may fail to lower a bound: at first, and again once a dive has missed it.
    private static readonly int[] Patience = [6, 40];

    private readonly int _agents;
    private readonly int _deadEndsInADive;
    private readonly Deadline _deadline;
    private readonly SeatModel _model;
    private readonly IntegerProgram _program;
    private readonly ParityCuts _cuts;
    private Relaxation _relaxation;
    private int[] _best;

    private LexicographicSolver(Pools pools, Deadline deadline, int deadEndsInADive)
    {
        (_agents, _deadEndsInADive, _deadline, _model) = (pools.Good.Length, deadEndsInADive, deadline, new SeatModel(pools));
        _program = _model.Program;
        _cuts = new ParityCuts(_program, _model.Balances);
        _best = new int[_program.VariableCount];
        _relaxation = new Relaxation(_program, deadline);
    }

    /// <summary>Each agent's good project in the optimum, or <see cref="Pools.NotPleased"/>.</summary>
    public static int[] Solve(Pools pools, Deadline deadline, IProgress<double>? progress, int deadEndsInADive = 30)
    {
        using var solver = new LexicographicSolver(pools, deadline, deadEndsInADive);
        solver.Maximize([.. pools.Adjusted.SelectMany(members => members).Select(agent => new Term(agent))]);
        progress?.Report(0.1);
        solver.Maximize([.. pools.Residual.Select(agent => new Term(agent))]);
        progress?.Report(0.4);
        solver.GuessTies();
        solver.BreakTies(progress);
        return solver._model.Read(solver._best);
    }

    public void Dispose() => _relaxation.Dispose();

    // Weights that fall steeply with rank only imitate the order, but they leave few agents to be changed one by one.
    private void GuessTies()
    {
        int[] open = [.. Enumerable.Range(0, _agents).Where(agent => !_program.IsFixed(agent))];
        if (Array.TrueForAll(open, agent => _best[agent] == 1))
            return;

        var byRank = new Term[open.Length];
        for (int i = open.Length - 1, weight = 1; i >= 0; i--, weight += 1 + (int)(8L * weight / Math.Max(open.Length, 100)))
            byRank[i] = new Term(open[i], weight = Math.Min(weight, 1 << 24));

        Bound(byRank, Patience[0], rounds: Patience[0]);
        IEnumerable<Term> chosen = byRank.Where(term => _relaxation.Values[term.Variable] > 0.5).Select(term => term with { Coefficient = term.Coefficient + 8192 });
        _best = Dive([.. chosen, .. Nearness().Where(term => term.Variable >= _agents)]) ?? _best;
    }

    private void BreakTies(IProgress<double>? progress)
    {
        for (int agent = 0; agent < _agents; agent++)
        {
            if (_best[agent] < _program.Upper[agent])
            {
                Maximize([new Term(agent)]);
                progress?.Report(0.4 + (0.6 * agent / _agents));
            }

            _program.Lower[agent] = _program.Upper[agent] = _best[agent];
        }
    }

    private void Maximize(Term[] objective)
    {
        if (_relaxation.IsStale)
        {
            _relaxation.Dispose();
            _relaxation = new Relaxation(_program, _deadline);
        }

        DualBound bound = Bound(objective, Patience[0]);
        Row? goal = objective.Length > 1 || bound.Value > Worth(objective) ? _program.Add(objective) : null;
        if (goal is not null && !TryMeet(goal, bound) && !TryMeet(goal, bound = Bound(objective, Patience[1])))
            _best = Decide(goal, bound);

        bound.KeepOnlySolutionsWorth(Worth(objective));
        goal?.Lower = Worth(objective);
    }

    private long Worth(Term[] objective) => IntegerProgram.Evaluate(objective, _best);

    private DualBound Bound(Term[] objective, int patience, int rounds = int.MaxValue)
    {
        var bound = new DualBound(_program, objective, []);
        for (int idle = 0; bound.Value > Worth(objective) && idle < patience && rounds-- > 0 && _relaxation.Solve(objective, []);)
        {
            long before = bound.Value;
            bound = _relaxation.Prove();
            idle = bound.Value < before ? 0 : idle + 1;
            if (bound.Value > Worth(objective) && !_cuts.Separate(_relaxation.Values))
                break;
        }

        return bound;
    }

    private bool TryMeet(Row goal, DualBound bound)
    {
        if (bound.Value > Worth(goal.Terms))
        {
            goal.Lower = bound.Value;
            _best = Dive(Nearness()) ?? _best;
            goal.Lower = Row.NoLower;
        }

        return bound.Value == Worth(goal.Terms);
    }

    // Rewards staying at the best solution so far, which keeps a dive short. The weights are scattered, as ties slow the simplex method.
    private Term[] Nearness() => [..
        from variable in Enumerable.Range(0, _best.Length)
        let sign = (_best[variable] == _program.Upper[variable] ? 1 : 0) - (_best[variable] == _program.Lower[variable] ? 1 : 0)
        where sign != 0
        select new Term(variable, sign * (256 + (int)(unchecked((uint)variable * 2654435761u) >> 24)))];

    /// <summary>Looks depth first for a solution, steered by an objective. Finding none proves nothing.</summary>
    private int[]? Dive(Term[] objective)
    {
        var path = new List<Branch>();
        bool justCut = false;
        for (int deadEnds = 0; deadEnds < _deadEndsInADive;)
        {
            if (!_relaxation.Solve(objective, path))
            {
                deadEnds++;
                int last = path.FindLastIndex(branch => branch.Up);
                if (last < 0)
                    return null;

                path = [.. path.Take(last), path[last] with { Up = false }];
                continue;
            }

            justCut = !justCut && _cuts.Separate(_relaxation.Values);
            if (justCut)
                continue;
            if ((NearestToRoundUp(_model.TeamCounts) ?? NearestToRoundUp(Enumerable.Range(0, _program.VariableCount))) is not { } next)
            {
                int[] solution = Array.ConvertAll(_relaxation.Values, value => (int)Math.Round(value));
                return _program.IsSatisfiedBy(solution) ? solution : null;
            }

            path.Add(next);
        }

        return null;
    }

    private Branch? NearestToRoundUp(IEnumerable<int> variables)
    {
        (Branch? nearest, double most) = (null, Tolerance);
        foreach (int variable in variables)
        {
            double value = _relaxation.Values[variable], floor = Math.Floor(value + Tolerance);
            if (value - floor > most)
                (nearest, most) = (new Branch(variable, (int)floor, Up: true), value - floor);
        }

        return nearest;
    }

    private int[] Decide(Row goal, DualBound bound)
    {
        goal.Upper = bound.Value;
        CpSatResult result = CpSat.Maximize(_program, goal.Terms, _best, _deadline);
        return result.Finished ? result.Solution! : throw _deadline.Reached();
    }
}
