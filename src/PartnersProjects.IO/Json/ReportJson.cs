using PartnersProjects.Verification;

namespace PartnersProjects.IO;

/// <summary>Writes the checkers' reports as JSON, in linear time. A stream is left open, and a file is replaced only once the new one is whole.</summary>
public static class ReportJson
{
    /// <summary>Writes a verdict on stability, with its blocks, to a file.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The caller may not write it.</exception>
    public static void Write(string path, StabilityReport report) => OutputFile.Write(path, stream => Write(stream, report));

    /// <summary>Writes a verdict on stability, with its blocks, to a stream.</summary>
    public static void Write(Stream stream, StabilityReport report) =>
        Write(stream, report, json => WriteVerdict(json, report, evenWithoutBlocks: true));

    /// <summary>Writes whether a market is in the paper's domain, and where not, to a file.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The caller may not write it.</exception>
    public static void Write(string path, DomainReport report) => OutputFile.Write(path, stream => Write(stream, report));

    /// <summary>Writes whether a market is in the paper's domain, and where not, to a stream.</summary>
    public static void Write(Stream stream, DomainReport report) => Write(stream, report, json =>
    {
        json.Field("inDomain").Value(report.IsInDomain);
        json.Field("counts").BeginObject();
        foreach (ViolationKind kind in Enum.GetValues<ViolationKind>())
            json.Field(NameOf(kind)).Value(report.Count(kind));

        json.EndObject();
        json.Field("countsAreExact").Value(report.CountsAreExact);
        json.Field("violations").Lines(report.Violations, WriteViolation);
    });

    /// <summary>Writes the result of an audit, with its misreports, to a file.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The caller may not write it.</exception>
    public static void Write(string path, AuditReport report) => OutputFile.Write(path, stream => Write(stream, report));

    /// <summary>Writes the result of an audit, with its misreports, to a stream.</summary>
    public static void Write(Stream stream, AuditReport report) => Write(stream, report, json =>
    {
        json.Field("strategyProof").Value(report.IsStrategyProof);
        json.Field("reportsTried").Value(report.ReportsTried);
        json.Field("misreports").Lines(report.Misreports, WriteMisreport);
    });

    internal static void WriteVerdict(JsonOutput json, StabilityReport report, bool evenWithoutBlocks)
    {
        json.Field("stable").Value(report.IsStable);

        // Left out unless proven: false would read as "disproven" where it was only not checked.
        if (report.IsRobustlyStable)
            json.Field("robustlyStable").Value(true);
        if (evenWithoutBlocks || !report.IsStable)
            json.Field("blocks").Lines(report.Blocks, WriteBlock);
    }

    private static void Write(Stream stream, object report, Action<JsonOutput> fields)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(report);
        JsonOutput.Write(stream, fields);
    }

    private static void WriteBlock(JsonOutput json, Block block)
    {
        json.BeginObject().Field("kind").Value(NameOf(block.Kind));
        json.Field("moves").List(block.Moves, WriteMove);
        json.EndObject();
    }

    private static void WriteMove(JsonOutput json, Move move)
    {
        json.BeginObject().Field("agent").Value(move.Agent.Id);
        json.Field("partner").Value(move.Partner?.Id);
        json.Field("project").Value(move.Project.Id);
        json.EndObject();
    }

    private static void WriteMisreport(JsonOutput json, Misreport misreport)
    {
        json.BeginObject().Field("agent").Value(misreport.Agent.Id);
        json.Field("report").Ids(misreport.Report);
        json.Field("partner").Value(misreport.Partner?.Id);
        json.Field("project").Value(misreport.Project.Id);
        json.Field("dominance").Value(MarketJson.NameOf(misreport.ReportedDominance));
        json.EndObject();
    }

    private static void WriteViolation(JsonOutput json, Violation violation)
    {
        json.BeginObject().Field("kind").Value(NameOf(violation.Kind));
        json.Field("agents").Ids(violation.Agents);
        json.Field("projects").Ids(violation.Projects);
        json.EndObject();
    }

    private static string NameOf(BlockKind kind) => kind switch
    {
        BlockKind.UnassignedProject => "unassigned-project",
        BlockKind.PositionSwap => "position-swap",
        BlockKind.ProjectSwap => "project-swap",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    private static string NameOf(ViolationKind kind) => kind switch
    {
        ViolationKind.OneWayFriendship => "one-way-friendship",
        ViolationKind.IntransitiveFriendship => "intransitive-friendship",
        ViolationKind.UnnestedGoodSets => "unnested-good-sets",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
