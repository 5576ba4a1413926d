using PartnersProjects.Verification;

namespace PartnersProjects.IO;

/// <summary>Reads and writes an <see cref="Assignment"/> as JSON, in linear time and one pass. Encodings and limits are those of <see cref="MarketJson"/>.</summary>
public static class AssignmentJson
{
    /// <summary>Reads the teams from a file. A verdict in it is passed over: ask the checker.</summary>
    /// <exception cref="InvalidFileException">The file is no feasible assignment of the market, or is past a limit.</exception>
    /// <exception cref="IOException">The file cannot be opened or read.</exception>
    /// <exception cref="UnauthorizedAccessException">The caller may not read it.</exception>
    public static Assignment Read(string path, Market market)
    {
        using FileStream file = File.OpenRead(path);
        return Read(file, market);
    }

    /// <summary>Reads the teams from the rest of a stream, and leaves the stream open.</summary>
    /// <exception cref="InvalidFileException">The text is no feasible assignment of the market, or is past a limit.</exception>
    public static Assignment Read(Stream stream, Market market)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new AssignmentReader(market).Read(stream);
    }

    /// <summary>Writes the teams and their summary to a file. An existing file is replaced only once the new one is whole.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The caller may not write it.</exception>
    public static void Write(string path, Assignment assignment) => OutputFile.Write(path, stream => Write(stream, assignment));

    /// <summary>Writes the teams and their summary to a stream, and leaves the stream open.</summary>
    public static void Write(Stream stream, Assignment assignment)
    {
        ArgumentNullException.ThrowIfNull(assignment);
        Write(stream, assignment, new AssignmentDetails());
    }

    /// <summary>Writes a result to a file. An existing file is replaced only once the new one is whole.</summary>
    /// <param name="path">The file.</param>
    /// <param name="assignment">The teams, or <see langword="null"/> if a solver found none.</param>
    /// <param name="details">What to record beside them.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The caller may not write it.</exception>
    public static void Write(string path, Assignment? assignment, AssignmentDetails details) =>
        OutputFile.Write(path, stream => Write(stream, assignment, details));

    /// <summary>Writes a result to a stream.</summary>
    /// <param name="stream">The stream, which is left open.</param>
    /// <param name="assignment">The teams, or <see langword="null"/> if a solver found none.</param>
    /// <param name="details">What to record beside them.</param>
    public static void Write(Stream stream, Assignment? assignment, AssignmentDetails details)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(details);
        JsonOutput.Write(stream, json =>
        {
            json.Field("version").Value(JsonLimits.Version);
            WriteDetails(json, details);
            if (assignment is not null)
            {
                WriteSummary(json.Field("summary"), assignment.Summary);
                json.Field("teams").Lines(assignment.Teams, WriteTeam);
            }

            if (details.Explanations is { } explanations)
                json.Field("explanations").Lines(explanations, WriteExplanation);
        });
    }

    private static void WriteDetails(JsonOutput json, AssignmentDetails details)
    {
        if (details.Mechanism is { } mechanism)
            json.Field("mechanism").Value(mechanism);
        if (details.Reason is { } reason)
            json.Field("reason").Value(reason);
        if (details.Lottery is { } lottery)
            json.Field("lottery").Value(lottery);
        if (details.Status is { } status)
            json.Field("status").Value(status);
        if (details.Bound is { } bound)
            json.Field("bound").Value(bound);
        if (details.Stability is { } stability)
            ReportJson.WriteVerdict(json, stability, evenWithoutBlocks: false);
        if (details.Guarantees is { } guarantees)
            json.Field("guarantees").List(guarantees, static (json, name) => json.Value(name));
        if (details.Notes is { Count: > 0 } notes)
            json.Field("notes").Lines(notes, static (json, note) => json.Value(note));
    }

    private static void WriteSummary(JsonOutput json, AssignmentSummary summary)
    {
        json.BeginObject().Field("withFriend").Value(summary.WithFriend);
        json.Field("pleased").Value(summary.Pleased);
        json.Field("both").Value(summary.Both);
        json.Field("neither").Value(summary.Neither);
        json.Field("wishesMet").Value(summary.WishesMet);
        json.EndObject();
    }

    private static void WriteExplanation(JsonOutput json, Explanation explanation)
    {
        json.BeginObject().Field("agent").Value(explanation.Agent.Id);
        json.Field("sentences").List(explanation.GetSentences(), static (json, sentence) => json.Value(sentence));
        json.EndObject();
    }

    private static void WriteTeam(JsonOutput json, Team team)
    {
        json.BeginObject().Field("agents").Ids(team.Agents);
        json.Field("project").Value(team.Project.Id);
        json.EndObject();
    }
}
