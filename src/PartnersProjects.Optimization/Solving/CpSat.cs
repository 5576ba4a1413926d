using Google.OrTools.Sat;

namespace PartnersProjects.Optimization.Solving;

/// <summary>What CP-SAT established: its best solution if it found any, and an upper bound on the objective.</summary>
/// <param name="Solution">A value for each variable.</param>
/// <param name="Bound">No solution is worth more.</param>
/// <param name="Finished">Whether the solution is optimal, or it is proven that there is none.</param>
internal sealed record CpSatResult(int[]? Solution, long Bound, bool Finished);

/// <summary>Hands an <see cref="IntegerProgram"/> to CP-SAT, on one worker, which makes the search repeatable.</summary>
internal static class CpSat
{
    // These programs are settled by their relaxation, so probing is wasted on them. And Ctrl+C belongs to the host.
    private const string Parameters = "num_workers:1 linearization_level:2 add_lp_constraints_lazily:false root_lp_iterations:100000 " +
        "cp_model_probing_level:0 symmetry_level:0 max_presolve_iterations:1 catch_sigint_signal:false";

    public static CpSatResult Maximize(IntegerProgram program, Term[] objective, int[]? hint, Deadline deadline)
    {
        var model = new CpModel();
        for (int variable = 0; variable < program.VariableCount; variable++)
            model.Model.Variables.Add(new IntegerVariableProto { Domain = { program.Lower[variable], program.Upper[variable] } });

        foreach (Row row in program.Rows)
        {
            var linear = new LinearConstraintProto { Vars = { VariablesOf(row.Terms) }, Coeffs = { CoefficientsOf(row.Terms, 1) }, Domain = { row.Lower, row.Upper } };
            model.Model.Constraints.Add(new ConstraintProto { Linear = linear });
        }

        model.Model.Objective = new CpObjectiveProto { Vars = { VariablesOf(objective) }, Coeffs = { CoefficientsOf(objective, -1) }, ScalingFactor = -1 };
        if (hint is not null)
            model.Model.SolutionHint = new PartialVariableAssignment { Vars = { Enumerable.Range(0, hint.Length) }, Values = { hint.Select(value => (long)value) } };

        using var solver = new CpSolver { StringParameters = Parameters };
        CpSolverStatus status = deadline.Run(() => solver.Solve(model), solver.StopSearch);
        deadline.Token.ThrowIfCancellationRequested();
        return status switch
        {
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => new CpSatResult(
                [.. solver.Response!.Solution.Select(value => (int)value)], (long)Math.Floor(solver.BestObjectiveBound + 1e-6), status == CpSolverStatus.Optimal),
            CpSolverStatus.Infeasible => new CpSatResult(null, long.MinValue, Finished: true),
            CpSolverStatus.Unknown => new CpSatResult(null, long.MaxValue, Finished: false),
            _ => throw new InvalidOperationException($"CP-SAT refused the model: {model.Validate()}"),
        };
    }

    private static IEnumerable<int> VariablesOf(Term[] terms) => terms.Select(term => term.Variable);

    private static IEnumerable<long> CoefficientsOf(Term[] terms, long sign) => terms.Select(term => sign * term.Coefficient);
}
