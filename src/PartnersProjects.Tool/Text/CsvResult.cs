using PartnersProjects.IO;

namespace PartnersProjects.Tool.Text;

/// <summary>The result of <c>match</c> as CSV. That holds the teams alone, so the verdict goes to standard error.</summary>
internal static class CsvResult
{
    public static void Write(Destination destination, Terminal terminal, Assignment? assignment, AssignmentDetails details)
    {
        if (assignment is not null && destination.IsScreen)
        {
            // A file must keep the ids exactly, but a screen would obey their control characters.
            string[] lines = Lines(stream => AssignmentCsv.Write(stream, assignment), "\r\n");
            destination.Write(stream => Page.Write(stream, page => Array.ForEach(lines, page.Line)));
        }
        else if (assignment is not null)
        {
            destination.Write(stream => AssignmentCsv.Write(stream, assignment));
        }

        Array.ForEach(Lines(stream => Page.Write(stream, page => page.Result(assignment, details, teams: false)), "\n"), terminal.Note);
    }

    private static string[] Lines(Action<Stream> write, string newLine)
    {
        using var buffer = new MemoryStream();
        write(buffer);
        return Page.Utf8.GetString(buffer.ToArray()).TrimStart('\uFEFF').Split(newLine)[..^1];
    }
}
