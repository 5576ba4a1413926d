namespace PartnersProjects.IO.Tables;

/// <summary>Collects a table's rows, and refuses it as soon as it passes a limit. The reference page states the same figures.</summary>
internal sealed class TableLimits
{
    public const int MaxFileBytes = 64 << 20;
    public const int MaxUnpackedBytes = 256 << 20;
    public const int MaxRows = 1 << 20;
    public const int MaxColumns = 1 << 14;
    public const int MaxCells = 50_000_000;
    public const int MaxCellLength = 32_767;

    private long _characters;
    private int _width;

    public List<Row> Rows { get; } = [];

    public static byte[] ReadAll(Stream stream)
    {
        if (stream.CanSeek && stream.Length - stream.Position > MaxFileBytes)
            throw TooLarge();

        using var copy = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer)) > 0;)
        {
            if (copy.Length + read > MaxFileBytes)
                throw TooLarge();

            copy.Write(buffer, 0, read);
        }

        return copy.ToArray();

        static InvalidFileException TooLarge() => new($"The file is larger than the limit of {MaxFileBytes >> 20} MiB.");
    }

    public static void CheckSize(long rows, long columns)
    {
        if (rows > MaxRows)
            throw Past(MaxRows, "rows");
        if (columns > MaxColumns)
            throw Past(MaxColumns, "columns");
        if (rows * columns > MaxCells)
            throw Past(MaxCells, "cells (rows times columns)");
    }

    public void Add(int number, ReadOnlySpan<string> cells, bool holdsRows = false)
    {
        while (cells is [.., string last] && Spelling.IsBlank(last))
            cells = cells[..^1];

        _width = Math.Max(_width, cells.Length);
        CheckSize(number, _width);
        foreach (string cell in cells)
        {
            if (cell.Length > MaxCellLength)
                throw new InvalidFileException(FormattableString.Invariant($"Row {number}: A cell is longer than the limit of {MaxCellLength:N0} characters."), number);

            // A workbook stores a repeated text once, so its size does not bound this.
            if ((_characters += cell.Length) > MaxFileBytes)
                throw Past(MaxFileBytes, "characters");
        }

        if (!cells.IsEmpty)
            Rows.Add(new Row(number, cells.ToArray()) { HoldsRows = holdsRows });
    }

    private static InvalidFileException Past(int limit, string what) =>
        new(FormattableString.Invariant($"The table has more than the limit of {limit:N0} {what}."));
}
