using CsvHelper;
using PartnersProjects.IO.Tables;

namespace PartnersProjects.IO;

/// <summary>An assignment as a spreadsheet: a row for each person, under the headers Name, Partner, Project and Wishes met.</summary>
public static class AssignmentCsv
{
    /// <summary>Creates or replaces a file, whole or not at all. See <see cref="Write(Stream, Assignment)"/>.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The caller may not write it.</exception>
    public static void Write(string path, Assignment assignment)
    {
        ArgumentNullException.ThrowIfNull(assignment);
        OutputFile.Write(path, stream => Write(stream, assignment));
    }

    /// <summary>
    /// Writes the people in priority order, in linear time, and leaves the stream open. The text is UTF-8 with the mark that Excel
    /// needs to show accents. An id that a spreadsheet would run as a formula gets an apostrophe before it, which reading takes off.
    /// </summary>
    public static void Write(Stream stream, Assignment assignment)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(assignment);

        // CsvHelper's own guard against formulas cannot be undone for an id that starts with an apostrophe.
        var options = new CsvWriterOptions { WriteByteOrderMark = true, ShouldQuote = (field, _, _, _) => NeedsQuotes(field) };
        using var writer = CsvWriter.Create(stream, options, leaveOpen: true);
        writer.WriteRecord("Name", "Partner", "Project", "Wishes met");
        foreach (Agent agent in assignment.Market.Agents)
        {
            string wishes = assignment.OutcomeOf(agent.Id) switch
            {
                OutcomeClass.Both => "both",
                OutcomeClass.FriendOnly => "friend",
                OutcomeClass.GoodProjectOnly => "project",
                _ => "neither",
            };
            writer.WriteRecord(
                FormulaGuard.Add(agent.Id), FormulaGuard.Add(assignment.PartnerOf(agent.Id)?.Id ?? ""), FormulaGuard.Add(assignment.ProjectOf(agent.Id).Id), wishes);
        }
    }

    /// <summary>Reads a file. See <see cref="Read(Stream, Market)"/>.</summary>
    /// <exception cref="InvalidFileException">The file is not a feasible assignment of the market.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="UnauthorizedAccessException">The caller may not read it.</exception>
    public static Assignment Read(string path, Market market)
    {
        ArgumentNullException.ThrowIfNull(market);
        return AssignmentTable.Read(Spreadsheet.Load(path), market);
    }

    /// <summary>
    /// Reads what <see cref="Write(Stream, Assignment)"/> wrote, in linear time, also after it was sorted, edited, or saved as TSV or xlsx.
    /// One row is enough for a team. Wishes met, and any other column, is passed over. The stream stays open.
    /// </summary>
    /// <exception cref="InvalidFileException">The file is not a feasible assignment of the market.</exception>
    public static Assignment Read(Stream stream, Market market)
    {
        ArgumentNullException.ThrowIfNull(market);
        return AssignmentTable.Read(Spreadsheet.Load(stream), market);
    }

    // Some locales part cells at semicolons, and readers trim what is not quoted.
    private static bool NeedsQuotes(ReadOnlySpan<char> field) =>
        field.ContainsAny(';', '\t') || (!field.IsEmpty && (char.IsWhiteSpace(field[0]) || char.IsWhiteSpace(field[^1])));
}
