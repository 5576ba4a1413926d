using PartnersProjects.IO;

namespace PartnersProjects.Tool.Text;

/// <summary>The whole result of <c>match</c>, in words.</summary>
internal static class ResultText
{
    public static void Result(this Page page, Assignment? assignment, AssignmentDetails details)
    {
        if (assignment is not null && details.Stability is not null)
        {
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
            details.Lottery is { } seed ? $", with priority drawn by lottery {seed}." : ".",
            details.Status is { } status ? $" Status: {status}." : "",
            details.Bound is { } bound ? $" No stable assignment meets more than {bound} wishes." : "",
            details.Guarantees is { Count: > 0 } names ? $" Guarantees: {string.Join(", ", names)}." : ""));
    }
}
