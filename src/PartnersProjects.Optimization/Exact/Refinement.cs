using PartnersProjects.Optimization.Solving;
using PartnersProjects.Verification;

namespace PartnersProjects.Optimization.Exact;

/// <summary>
/// Closes the gap between the best stable assignment and the bound. Each round finds a solution with more wishes met, and shows
/// it to the checker. A block adds a cut, or else the detail that its cut needs. Both are finite, so it ends.
/// </summary>
/// <remarks>The bound that it starts with may depend on timing, so it only ever ends the work, and never reaches the model.</remarks>
internal sealed class Refinement(Answers answers, Assignment best, StabilityReport stability, int bound, Deadline deadline, int maxDeadEnds = CuttingPlanes.UsualDeadEnds)
{
    private const int CompletionsToTry = 20;

    private readonly StabilityOptions _options = new() { Robust = answers.Robust, MaxBlocksPerKind = 1000 };
    private readonly Detail _detail = new();
    private readonly List<Block> _blocks = [];

    // One less than any assignment meets, while no stable one is known.
    private int Wishes => stability.IsStable ? best.Summary.WishesMet : -1;

    private bool IsOpen => bound > Wishes;

    public ExactResult Result(bool finished) => (finished, stability.IsStable) switch
    {
        (true, true) => new(ExactStatus.Optimal, best, stability, bound),
        (true, false) => new(ExactStatus.NoneExists, best, stability, null),
        (false, true) => new(ExactStatus.Feasible, best, stability, bound),
        _ => new(ExactStatus.Unknown, best, stability, bound),
    };

    /// <summary>False if a limit came first.</summary>
    public bool TryFinish(IProgress<double>? progress)
    {
        try
        {
            for (int gap = bound - Wishes; IsOpen;)
                Refine(new TeamModel(answers, _detail, deadline), () => progress?.Report(1 - (0.5 * (bound - Wishes) / gap)));

            return true;
        }
        catch (LimitReachedException)
        {
            return false;
        }
    }

    /// <summary>Works on one model until the gap is closed or the model needs more detail.</summary>
    private void Refine(TeamModel model, Action report)
    {
        int variables = model.Program.VariableCount;
        var cuts = new StabilityCuts(answers, model);
        _blocks.ForEach(cuts.Add);
        Row goal = model.Program.Add(model.Wishes);
        using var planes = new CuttingPlanes(model.Program, model.Balances, Enumerable.Range(0, variables), deadline, maxDeadEnds);
        for (int? bounded = null; IsOpen; report())
        {
            if (bounded != Wishes && !StaysOpen(planes, goal, CuttingPlanes.Brief))
                return;

            // A small step from a stable assignment is the likeliest to be stable too.
            bounded = Wishes;
            int[] near = new int[variables];
            foreach (Agent agent in answers.Market.Agents)
                near[model.SeatOf(agent, best).Variable] = 1;

            int[]? solution = planes.Dive(planes.Nearness(near), goal, Wishes + 1)
                ?? (StaysOpen(planes, goal, CuttingPlanes.Patient) ? Decide(model.Program, goal) : null);
            if (solution is null || !TryLearn(model, cuts, solution))
                return;
        }
    }

    private bool StaysOpen(CuttingPlanes planes, Row goal, int patience)
    {
        DualBound proof = planes.Bound(goal.Terms, Wishes, patience);
        Lower(proof.Value);
        if (IsOpen)
            proof.KeepOnlySolutionsWorth(Wishes + 1);

        return IsOpen;
    }

    /// <summary>The model's optimum, or null if that is no better than the best stable assignment.</summary>
    private int[]? Decide(IntegerProgram program, Row goal)
    {
        goal.Lower = Wishes + 1;
        CpSatResult result = CpSat.Maximize(program, goal.Terms, null, deadline);
        Lower(result.Bound);
        (goal.Lower, goal.Upper) = (Row.NoLower, result.Bound);
        return result.Finished ? result.Solution : throw deadline.Reached();
    }

    // The model holds only what beats the best so far, so its bound may fall below that.
    private void Lower(long proven) => bound = (int)Math.Clamp(proven, Wishes, bound);

    /// <summary>Keeps a solution's teams if they are stable, and otherwise rules it out. False if that takes a model with more detail.</summary>
    private bool TryLearn(TeamModel model, StabilityCuts cuts, int[] solution)
    {
        var failures = new List<(Assignment Teams, IReadOnlyList<Block> Blocks)>();
        for (int attempt = 0; attempt < CompletionsToTry; attempt++)
        {
            deadline.Check();
            Assignment teams = Completion.Of(answers, model, solution, attempt);
            StabilityReport report = Stability.Check(answers.Market, teams, _options, deadline.Token);
            if (report.IsStable)
            {
                (best, stability) = (teams, report);
                return true;
            }

            if (report.Blocks.Where(block => cuts.Excludes(block, solution)).ToList() is { Count: > 0 } certain)
            {
                _blocks.AddRange(certain);
                certain.ForEach(cuts.Add);
                return true;
            }

            failures.Add((teams, report.Blocks));
        }

        (Assignment nearest, IReadOnlyList<Block> blocks) = failures.MinBy(failure => failure.Blocks.Count);
        SpellOut(blocks.MinBy(block => block.Moves.Count)!, nearest, model, solution);
        return false;
    }

    private void SpellOut(Block block, Assignment teams, TeamModel model, int[] solution)
    {
        _blocks.Add(block);
        bool grew = false;
        foreach (Agent mover in block.Moves.Select(move => move.Agent))
            grew |= _detail.Add(model.SeatOf(mover.Index, solution), teams.ProjectOf(mover.Id).Index);

        if (!grew)
            throw new InvalidOperationException($"The model leaves nothing of this block open, yet its cut does not exclude it: {block}.");
    }
}
