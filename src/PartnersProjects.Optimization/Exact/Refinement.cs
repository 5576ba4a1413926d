using PartnersProjects.Optimization.Solving;
using PartnersProjects.Verification;

namespace PartnersProjects.Optimization.Exact;

/// <summary>
/// Closes the gap between a stable assignment and the bound. Each round solves the model, which bounds every stable assignment,
/// and shows the result to the checker. A block adds a cut, or else the detail that its cut needs. Both are finite, so it ends.
/// </summary>
internal sealed class Refinement(Answers answers, Assignment best, StabilityReport stability, int bound, Deadline deadline)
{
    private const int Attempts = 20;

    private readonly StabilityOptions _options = new() { Robust = answers.Robust, MaxBlocksPerKind = 1000 };
    private readonly Detail _detail = new();
    private readonly List<Block> _blocks = [];

    // Kept apart from the bound, which depends on whether the relaxation was ready in time, and so must not reach the model.
    private long _lastOptimum = Row.NoUpper;

    // One less than any assignment meets, while no stable one is known.
    private int Wishes => stability.IsStable ? best.Summary.WishesMet : -1;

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
            for (int gap = bound - Wishes; bound > Wishes;)
            {
                progress?.Report(1 - (0.5 * (bound - Wishes) / gap));
                Round();
            }

            return true;
        }
        catch (LimitReachedException)
        {
            return false;
        }
    }

    private void Round()
    {
        var model = new TeamModel(answers, _detail, deadline);
        var cuts = new StabilityCuts(answers, model);
        _blocks.ForEach(cuts.Add);
        model.Program.Add(model.Wishes, Wishes + 1, _lastOptimum);
        CpSatResult result = CpSat.Maximize(model.Program, model.Wishes, null, deadline, "cp_model_probing_level:0 symmetry_level:0 max_presolve_iterations:1 add_lp_constraints_lazily:false root_lp_iterations:100000");
        bound = (int)Math.Clamp(result.Bound, Wishes, bound);
        if (!result.Finished)
            throw deadline.Reached();

        _lastOptimum = result.Bound;
        if (result.Solution is not null)
            Learn(model, cuts, result.Solution);
    }

    private void Learn(TeamModel model, StabilityCuts cuts, int[] solution)
    {
        (Assignment Teams, StabilityReport Report)? nearest = null;
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            Assignment teams = Completion.Of(answers, model, solution, attempt);
            StabilityReport report = Stability.Check(answers.Market, teams, _options, deadline.Token);
            if (report.IsStable)
            {
                (best, stability) = (teams, report);
                return;
            }

            Block[] certain = [.. report.Blocks.Where(block => cuts.Excludes(block, solution))];
            if (certain.Length > 0)
            {
                _blocks.AddRange(certain);
                return;
            }

            if (nearest is null || report.Blocks.Count < nearest.Value.Report.Blocks.Count)
                nearest = (teams, report);
        }

        Block first = nearest!.Value.Report.Blocks.MinBy(block => block.Moves.Count)!;
        _blocks.Add(first);
        bool grew = false;
        foreach (Agent mover in first.Moves.Select(move => move.Agent))
            grew |= _detail.Add(model.SeatOf(mover.Index, solution), nearest.Value.Teams.ProjectOf(mover.Id).Index);
        if (!grew)
            throw new InvalidOperationException($"The model is exact for this block, yet its cut does not exclude it: {first}.");
    }
}
