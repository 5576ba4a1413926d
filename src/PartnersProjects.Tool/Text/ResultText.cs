using PartnersProjects.IO;
using PartnersProjects.Verification;

namespace PartnersProjects.Tool.Text;

/// <summary>The whole result of <c>match</c>, in words.</summary>
internal static class ResultText
{
    public static void Result(this Page page, Assignment? assignment, AssignmentDetails details, bool teams = true)
    {
        if (assignment is not null && details.Stability is not null)
        {
            if (teams)
                page.Teams(assignment);

            page.Summary(assignment);
            page.Verdict(details.Stability);
        }
        else
        {
            page.Line(details.Status == Outcome.NoneExists
                ? "No stable assignment exists."
                : "No stable assignment was found within the limit. One may still exist.");
        }

        page.Line(string.Concat(
            $"Mechanism: {details.Mechanism}",
            details.Lottery is { } seed ? $", with {(details.Mechanism is "search" or "exact" ? "the order shuffled" : "priority drawn")} by lottery {seed}." : ".",
            details.Status is { } status ? $" Status: {status}." : "",
            details.Bound is { } bound ? $" No stable assignment meets more than {bound} wishes." : "",
            details.Guarantees is { Count: > 0 } names ? $" Guarantees: {string.Join(", ", names.Select(InWords))}." : ""));

        if (details.Explanations is { } explanations)
            page.Explanations(explanations);
    }

    private static void Explanations(this Page page, IReadOnlyList<Explanation> explanations)
    {
        page.Line();
        page.Line(explanations.Count == 0 ? "Nothing to explain: everyone with friends is with one, and everyone who likes a project has one." : "Unmet wishes:");
        foreach (Explanation explanation in explanations)
        {
            page.Line();
            page.Line(explanation.Agent.Id);
            foreach (string sentence in explanation.GetSentences())
                page.Line($"  {sentence}");
        }
    }

    private static string InWords(string guarantee) => guarantee switch
    {
        "strategy-proof" => "strategy-proof (among answers in the paper's domain, with friendships given)",
        "pareto-efficient" => "Pareto efficient",
        _ => guarantee.Replace('-', ' '),
    };
}
