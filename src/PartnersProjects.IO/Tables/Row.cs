namespace PartnersProjects.IO.Tables;

/// <summary>A row of a table, numbered as a spreadsheet program shows it.</summary>
internal sealed class Row(int number, string[] cells)
{
    public int Number { get; } = number;

    /// <summary>The cells as stored, up to the last that holds anything.</summary>
    public string[] Cells { get; } = cells;

    /// <summary>Whether a quoted cell holds what looks like further rows, as when two stray quotes pair up.</summary>
    public bool HoldsRows { get; init; }

    public int FilledCount => Cells.Count(cell => !Spelling.IsBlank(cell));

    /// <summary>A cell without the space around it. Past the end of a short row, cells are empty.</summary>
    public string this[int column] => Spelling.Trim(Raw(column));

    public string Raw(int column) => column < Cells.Length ? Cells[column] : "";
}
