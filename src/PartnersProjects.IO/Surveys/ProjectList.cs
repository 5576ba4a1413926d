using System.Globalization;
using System.Text.RegularExpressions;
using PartnersProjects.IO.Tables;

namespace PartnersProjects.IO.Surveys;

/// <summary>The projects in priority order, with capacities in teams.</summary>
internal sealed partial class ProjectList
{
    private readonly SurveyOptions _options;
    private readonly int _defaultCapacity;

    /// <summary>Starts a list with no projects.</summary>
    public ProjectList(SurveyOptions options, ProblemLog log)
    {
        (_options, Log) = (options, log);
        _defaultCapacity = options.DefaultCapacity is int capacity ? InTeams(capacity, null, OptionName.DefaultCapacity) : 1;
    }

    public ProblemLog Log { get; }

    public List<(string Title, int Capacity)> Projects { get; } = [];

    public NameIndex Index { get; } = new();

    public SurveyColumn[] Columns { get; private set; } = [];

    public static ProjectList Read(Spreadsheet sheet, SurveyOptions options)
    {
        var list = new ProjectList(options, new ProblemLog("Project list"));
        list.Read(sheet);
        list.Log.ThrowIfFailed();
        return list;
    }

    public void Add(string title, int? row = null, int? capacity = null)
    {
        if (title.Length > Market.MaxIdLength)
            Log.Error(row, $"The title {Phrase.Quote(title)} is longer than the limit of {Market.MaxIdLength} characters.");

        Index.Add(title, Projects.Count);
        Projects.Add((title, capacity ?? _defaultCapacity));
    }

    private static bool IsNumber(string cell) => Mark.Read(cell).Kind == MarkKind.Number;

    private static bool Says(Column column, Regex pattern) => pattern.IsMatch(Wording.Words(column.Header));

    private void Read(Spreadsheet sheet)
    {
        Layout layout = ListLayout.Read(sheet, row => HeaderScore(row, sheet.Rows), Log);
        Column? title = layout.Claim([_options.TitleColumn], ColumnRole.Title, OptionName.TitleColumn).FirstOrDefault();
        Column? capacity = layout.Claim([_options.CapacityColumn], ColumnRole.Capacity, OptionName.CapacityColumn).FirstOrDefault();
        Log.ThrowIfFailed();
        capacity ??= Only(layout, ColumnRole.Capacity, column => Says(column, CapacityHeader()), "the capacities", OptionName.CapacityColumn);
        title ??= FindTitle(layout);
        Column? code = layout.Open.FirstOrDefault(column => Says(column, CodeHeader()));
        code?.Role = ColumnRole.Code;
        capacity ??= Only(layout, ColumnRole.Capacity, column => column.Header.Length == 0 && column.Index == title.Index + 1 && column.IsMostly(IsNumber), "the capacities", OptionName.CapacityColumn);
        if (capacity is not null)
            CheckUnit(capacity);
        else if (layout.Open.Where(column => column.IsMostly(IsNumber)).ToArray() is [_, ..] numbers)
            Log.Warn(null, $"The numbers in {Column.List(numbers)} were passed over. If they are capacities, say so with {OptionName.CapacityColumn}.");

        var rows = new Dictionary<string, int>();
        foreach (Row row in layout.Body)
        {
            string name = Spelling.Tidy(row[title.Index]);
            if (name.Length == 0)
                Log.Error(row.Number, "The row has no title.");
            else if (!rows.TryAdd(Spelling.Key(name), row.Number))
                Log.Error(row.Number, $"{Phrase.Quote(name)} is in row {rows[Spelling.Key(name)]} too. List a project once, with a capacity.");
            else if (layout.Open.Any(column => column.Index > title.Index && column.Header.Length == 0 && title.Header.Length > 0 && row[column.Index].Length > 0))
                Log.Error(row.Number, "The row has more cells than the header. If its title holds the separator, put the title in quotation marks.");
            else
                AddRow(row, name, code, capacity);
        }

        Columns = layout.Describe();
    }

    private void AddRow(Row row, string title, Column? code, Column? capacity)
    {
        if (code is not null && row[code.Index].Length > 0)
            Index.Add(Spelling.Tidy(row[code.Index]), Projects.Count);

        string cell = capacity is null ? "" : row[capacity.Index];
        int? teams = null;
        if (WholeNumber().Match(cell.Contains('.') ? cell : Spelling.Key(cell)) is { Success: true } number)
            teams = InTeams(int.Parse(number.Groups[1].ValueSpan, CultureInfo.InvariantCulture), row.Number, Phrase.Quote(title));
        else if (cell.Length > 0)
            Log.Error(row.Number, $"The capacity {Phrase.Quote(cell)} of {Phrase.Quote(title)} is not a whole number of up to nine plain digits.");
        else if (capacity is not null && _options.DefaultCapacity is null)
            Log.Warn(row.Number, $"{Phrase.Quote(title)} has no capacity, so it takes one team.");

        Add(title, row.Number, teams);
    }

    private int HeaderScore(Row row, IReadOnlyList<Row> rows)
    {
        // A project may be called "Rooms" or "Code", but no header has a number for a cell.
        if (row.Cells.Any(IsNumber))
            return 0;

        string?[] named = [_options.TitleColumn, _options.CapacityColumn];
        string[] words = [.. row.Cells.Select(Wording.Words)];
        int known = words.Count(cell => TitleHeader().IsMatch(cell) || CodeHeader().IsMatch(cell) || CapacityHeader().IsMatch(cell) || named.Any(name => name?.Length > 1 && Wording.Words(name) == cell));
        if (row.FilledCount == 1)
        {
            // Further down a list, "Tasks" is a project, unless a gap parts it from a title above.
            bool atTop = rows.Take(2).Contains(row) || !rows.Take(SurveyHeader.SearchedRows).Any(above => above.Number == row.Number - 1);
            return atTop && (row == rows[0] || row != rows[^1]) ? known - words.Count(CapacityHeader().IsMatch) : 0;
        }

        bool wordsAboveNumbers = row == rows[0] && rows.Count > 1 && rows[1].Cells.Where((cell, i) => IsNumber(cell) && row[i].Length > 0).Any();
        return known > 0 && (row == rows[0] || known > 1 || words.Any(TitleHeader().IsMatch)) && !IsOneTitle(row, rows) ? known + 1 : wordsAboveNumbers ? 1 : 0;
    }

    // "Space, time and teams" in a list of lines.
    private static bool IsOneTitle(Row row, IReadOnlyList<Row> rows) => rows.Count > 1 && rows.Take(SurveyHeader.SearchedRows).All(other => other == row || other.Cells.Length == 1)
        && !row.Cells.Any(cell => TitleHeader().IsMatch(Wording.Words(cell)));

    private Column FindTitle(Layout layout)
    {
        // "Project" beside "Title" holds numbers or codes.
        bool spelt = layout.Open.Any(column => Says(column, TitleHeader()) && Says(column, TitleWord()));
        Column? title = Only(layout, ColumnRole.Title, column => Says(column, TitleHeader()) && (!spelt || Says(column, TitleWord())), "the titles", OptionName.TitleColumn);
        Column[] rest = [.. layout.Open.Where(column => !column.IsEmpty)];
        title ??= rest.FirstOrDefault(column => Says(column, CodeHeader()));
        title ??= rest is [Column first, ..] && rest.Skip(1).All(column => column.IsMostly(IsNumber)) ? first : null;
        if (title is null)
            throw Log.Failure(null, $"No one column was found with the titles. Name it with {OptionName.TitleColumn}. The columns are {Column.List(layout.Columns)}.");

        title.Role = ColumnRole.Title;
        return title;
    }

    private Column? Only(Layout layout, ColumnRole role, Func<Column, bool> test, string what, string option)
    {
        Column[] found = [.. layout.Open.Where(column => !column.IsEmpty && test(column))];
        if (role == ColumnRole.Capacity)
            found = [.. found.Where(column => column.Sample.Any(IsNumber) || Says(column, CapacityWord()))];
        if (found.Length > 1)
            throw Log.Failure(null, $"The columns {Column.List(found)} could each hold {what}. Choose with {option}.");

        Array.ForEach(found, column => column.Role = role);
        return found.FirstOrDefault();
    }

    private void CheckUnit(Column capacity)
    {
        bool teams = Says(capacity, TeamWord()), people = !teams && Wording.MentionsPeople(Wording.Words(capacity.Header));
        if (_options.CapacityInPeople && teams)
            Log.Warn(null, $"Column {capacity} was read as people, as {OptionName.CapacityInPeople} asks, though its header speaks of teams.");
        else if (!_options.CapacityInPeople && people && _options.CapacityColumn is null)
            Log.Error(null, $"Column {capacity} seems to count people, but a capacity counts teams. Set {OptionName.CapacityInPeople}; or, if it counts teams, name it with {OptionName.CapacityColumn}.");
        else if (!_options.CapacityInPeople && !teams && (people || Says(capacity, SeatWord())))
            Log.Warn(null, $"Column {capacity} was read as teams of two. If it counts people, set {OptionName.CapacityInPeople}.");
    }

    private int InTeams(int capacity, int? row, string owner)
    {
        if (_options.CapacityInPeople && capacity % 2 == 1)
            Log.Warn(row, $"{owner} has room for an odd number of people, {capacity}, which rounds down to {capacity / 2} team(s).");

        return _options.CapacityInPeople ? capacity / 2 : capacity;
    }

    [GeneratedRegex("^((available |list of )?(projects?|topics?|themes?|subjects?|rooms?|tasks?|projekte?|thema|themen|projets?|sujets?|proyectos?|temas?|progett[oi])( (titles?|names?|list|type))?|titles?|names?|titel|titre|titulo)$")]
    private static partial Regex TitleHeader();

    [GeneratedRegex(@"\b(titles?|names?|titel|titre|titulo)\b")]
    private static partial Regex TitleWord();

    [GeneratedRegex("^((project|topic|room) ?)?(id|code|number|no|nr)$")]
    private static partial Regex CodeHeader();

    [GeneratedRegex(@"^(?!min)(.* )?(capacity|capacities|cap|max|maximum|limit|quota|teams|pairs|groups|places|seats|spots|slots|spaces|beds|size|students|people|persons|count|quantity|copies|kapazitat|platze|capacite|capacidad|plazas|posti)\b")]
    private static partial Regex CapacityHeader();

    [GeneratedRegex(@"\bcapacit")]
    private static partial Regex CapacityWord();

    [GeneratedRegex(@"\b(teams|pairs|groups)\b")]
    private static partial Regex TeamWord();

    [GeneratedRegex(@"\b(places|seats|spots|spaces|beds|size|platze|plazas|posti)\b")]
    private static partial Regex SeatWord();

    // "1.000" and "1,000" are left out: they are one or a thousand, by the locale.
    [GeneratedRegex(@"\A([0-9]{1,9})([.,]00?)?\z")]
    private static partial Regex WholeNumber();
}
