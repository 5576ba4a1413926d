using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace PartnersProjects.IO.Tables;

/// <summary>Reads one sheet of an xlsx file. A formula gives the value that was last saved for it.</summary>
internal static class Workbook
{
    public static Spreadsheet Read(byte[] bytes, string? sheet)
    {
        // ExcelDataReader asks for Windows-1252 even where it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            CheckArchive(bytes);
            using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
            return ReadSheet(reader, sheet);
        }
        catch (Exception error) when (error is not (InvalidFileException or OutOfMemoryException))
        {
            // The zip, XML and workbook readers raise a dozen kinds of error between them, and document none.
            throw new InvalidFileException("The xlsx workbook is damaged. Export it again, or save it as CSV.", innerException: error);
        }
    }

    // The stated sizes can be trusted, since ZipArchive unpacks no more of an entry than it states.
    private static void CheckArchive(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)(ulong)entry.Length) > TableLimits.MaxUnpackedBytes)
            throw new InvalidFileException($"The workbook unpacks to more than the limit of {TableLimits.MaxUnpackedBytes >> 20} MiB.");
        if (!archive.Entries.Any(entry => entry.FullName.EndsWith("workbook.xml", StringComparison.OrdinalIgnoreCase)))
            throw new InvalidFileException("The file is a zip archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
    }

    private static Spreadsheet ReadSheet(IExcelDataReader reader, string? wanted)
    {
        List<Row> rows = [];
        List<string> others = [];
        string? taken = null;
        do
        {
            string name = reader.Name ?? "";
            bool usable = reader.RowCount > 0 && reader.VisibleState is null or "visible";
            if (taken is null && (wanted is null ? usable : Spelling.Key(name) == Spelling.Key(wanted)))
            {
                rows = ReadRows(reader);
                taken = rows.Count > 0 || wanted is not null ? name : null;
            }
            else if (usable)
            {
                others.Add(name);
            }
        }
        while (reader.NextResult());

        if (wanted is not null && taken is null)
            throw new InvalidFileException($"The workbook has no sheet {Phrase.Quote(wanted)}. It has {Phrase.List(others)}.");

        return new Spreadsheet(rows, null, wanted is null && taken is not null && others.Count > 0
            ? [$"The sheet {Phrase.Quote(taken)} was read, and not {Phrase.List(others)}. To read another, name it (--sheet, --projects-sheet or --roster-sheet; the sheet argument of Spreadsheet.Load)."]
            : []);
    }

    private static List<Row> ReadRows(IExcelDataReader reader)
    {
        TableLimits.CheckSize(reader.RowCount, reader.FieldCount);
        var table = new TableLimits();
        string[] cells = new string[reader.FieldCount];
        for (int number = 1; reader.Read(); number++)
        {
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = reader.GetValue(i) switch
                {
                    null => "",
                    double value => value.ToString("0.###############", CultureInfo.InvariantCulture),
                    DateTime time => time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
                    object other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
                };
            }

            table.Add(number, cells);
        }

        return table.Rows;
    }
}
