using PartnersProjects.Optimization.Solving;

namespace PartnersProjects.Optimization.Exact;

/// <summary>A sum of terms, plus another flag if there is one, reaches a threshold.</summary>
/// <param name="Terms">The sum.</param>
/// <param name="Threshold">What it must reach.</param>
/// <param name="Plus">A flag that counts as 1 if it is set.</param>
/// <param name="Reach">How many values the sum can take from the threshold up.</param>
internal sealed record Reason(Term[] Terms, int Threshold, Flag? Plus = null, int Reach = 1);

/// <summary>A condition that is set if any of its reasons holds. It enters the program only when a cut needs it.</summary>
/// <remarks>Its variable is forced up and never down. That is enough, since cuts only ever forbid flags.</remarks>
internal sealed class Flag(Reason[] reasons)
{
    private int? _variable;

    public bool IsSetIn(int[] solution) => Array.Exists(reasons, reason =>
        IntegerProgram.Evaluate(reason.Terms, solution) + (reason.Plus?.IsSetIn(solution) == true ? 1 : 0) >= reason.Threshold);

    public int VariableIn(IntegerProgram program)
    {
        if (_variable is { } known)
            return known;

        int variable = program.AddVariable();
        foreach (Reason reason in reasons)
        {
            Term[] plus = reason.Plus is null ? [] : [new Term(reason.Plus.VariableIn(program))];
            program.Add([.. reason.Terms, .. plus, new Term(variable, -reason.Reach)], upper: reason.Threshold - 1);
        }

        _variable = variable;
        return variable;
    }
}
