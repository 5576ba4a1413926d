using PartnersProjects.Verification;

namespace PartnersProjects.Tool.Text;

/// <summary>Teams, their summary and the verdict on them, in words.</summary>
internal static class AssignmentText
{
    // A longer cycle is of no use as a sentence; the JSON has it whole.
    private const int MaxMovesShown = 12;

    public static void Teams(this Page page, Assignment assignment)
    {
        page.Table(
            ["Project", "Agent", "Wishes met", "Partner", "Wishes met"],
            assignment.Teams.Select(team => new[] { team.Project.Id, team.First.Id, Wishes(team.First), team.Second?.Id ?? "(alone)", Wishes(team.Second) }));
        page.Line();

        string Wishes(Agent? agent) => agent is null ? "" : WishesMet(assignment.OutcomeOf(agent.Id));
    }

    public static string WishesMet(OutcomeClass outcome) => outcome switch
    {
        OutcomeClass.Both => "both",
        OutcomeClass.FriendOnly => "friend",
        OutcomeClass.GoodProjectOnly => "project",
        _ => "neither",
    };

    public static void Summary(this Page page, Assignment assignment)
    {
        int agents = assignment.Market.Agents.Count;
        page.Line($"{Page.Count(agents, "agent")} in {Page.Count(assignment.Teams.Count, "team")}: {assignment.Summary}.");
        if (agents % 2 == 1)
            page.Line($"{assignment.Teams.First(team => team.Second is null).First} works alone, since the head count is odd.");
    }

    public static void Verdict(this Page page, StabilityReport report)
    {
        page.Line(report switch
        {
            { IsRobustlyStable: true } => "Robustly stable: no swap or move to a free project helps all who make it, whether they put friends or projects first.",
            { IsStable: true } => "Stable: no swap or move to a free project helps all who make it.",
            _ => "Not stable. Everyone who moves would gain if, for example:",
        });
        foreach (Block block in report.Blocks)
            page.Line($"  - {Sentence(block)}.");
    }

    private static string Place(Agent? partner, Project project) => $"{(partner is null ? "alone" : $"with {partner}")} on {project}";

    private static string Sentence(Block block) => block.Kind switch
    {
        BlockKind.UnassignedProject => $"{Members(block.Moves[0])} took the free place on {block.Moves[0].Project}",
        BlockKind.PositionSwap => $"{block.Moves.Count} agents swapped places, to put "
            + Series([.. block.Moves], move => $"{move.Agent} {Place(move.Partner, move.Project)}"),
        _ => ProjectSwap([.. block.Moves.Where(move => move.Partner is null || move.Agent.Index < move.Partner.Index)]),
    };

    private static string ProjectSwap(Move[] teams) =>
        $"{teams.Length} teams swapped projects, to put {Series(teams, team => $"{Members(team)} on {team.Project}")}";

    private static string Members(Move move) => move.Partner is null ? $"{move.Agent} alone" : $"{move.Agent} and {move.Partner}";

    private static string Series(Move[] moves, Func<Move, string> describe) =>
        string.Join("; ", moves.Take(MaxMovesShown).Select(describe))
        + (moves.Length > MaxMovesShown ? $"; and {moves.Length - MaxMovesShown} more, which --format json lists" : "");
}
