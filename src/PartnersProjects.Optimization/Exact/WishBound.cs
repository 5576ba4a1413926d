using PartnersProjects.Optimization.Solving;

namespace PartnersProjects.Optimization.Exact;

/// <summary>An upper bound on the wishes that any assignment meets, stable or not.</summary>
internal static class WishBound
{
    /// <summary>The linear relaxation's bound if it is ready in time, and otherwise the number of wishes made.</summary>
    public static int Of(Answers answers, Deadline deadline)
    {
        int made = Enumerable.Range(0, answers.Count).Sum(agent =>
            Math.Min(answers.Good[agent].Length, 1) + (answers.ComponentOf[agent] != Answers.None || answers.Listed(agent).Any() ? 1 : 0));
        try
        {
            var model = new TeamModel(answers, new Detail(), deadline);
            using var relaxation = new Relaxation(model.Program, deadline);
            return relaxation.Solve(model.Wishes, []) ? (int)Math.Min(made, relaxation.Prove().Value) : made;
        }
        catch (LimitReachedException)
        {
            return made;
        }
    }
}
