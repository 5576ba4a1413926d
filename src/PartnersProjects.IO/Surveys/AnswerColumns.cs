using PartnersProjects.IO.Tables;

namespace PartnersProjects.IO.Surveys;

/// <summary>
/// Finds the columns of wishes that no option has named. A header proposes a role and the cells can veto it,
/// but cells alone never give one: a column full of names may as well list whom to avoid.
/// </summary>
internal sealed class AnswerColumns(Layout layout, CellSplitter people, CellSplitter? titles, Grid grid, SurveyOptions options, ProblemLog log)
{
    private readonly HashSet<Column> _reported = [];
    private bool? _numberedAreGrid;

    /// <summary>The title of the project that a column of a grid is for, as the list spells it or else as the header does.</summary>
    public static string TitleOf(Column column, NameIndex? titles) =>
        KnownTitle(column, titles) ?? Spelling.Tidy(column.Item is not null && (column.Topic.IsWish() || column.Question.Contains('?') || titles is not null) ? column.Item : column.Header);

    /// <summary>The end of the header that is a title on the list, if any is.</summary>
    public static string? KnownTitle(Column column, NameIndex? titles)
    {
        string header = column.Header;
        if (titles is null || header.Length == 0)
            return null;

        IEnumerable<string> endings = Enumerable.Range(1, Math.Min(header.Length, Market.MaxIdLength) - 1).Select(i => header[i] switch
        {
            '[' when header[^1] == ']' => header[(i + 1)..^1],
            '-' when header[i - 1] == ' ' => header[(i + 1)..],
            ':' or '?' or '.' when !char.IsDigit(header[i - 1]) => header[(i + 1)..],
            _ => "",
        });

        // "Friend - 1" is no column for a project called 1.
        bool whole = column.Topic is Topic.Friends or Topic.Unwanted or Topic.Remark or Topic.Metadata;
        return endings.Prepend(column.Item ?? "").Where(_ => !whole).Prepend(header).FirstOrDefault(text => text.Length > 0 && titles.Find(text).IsAny);
    }

    public void Find()
    {
        foreach (Column column in layout.With(ColumnRole.Projects).Where(column => IsGrid(column, named: true)))
            column.Role = ColumnRole.Grid;

        Column[] gridded = options.ProjectColumns.Count > 0 ? [] : FindGrid();
        Column[] asked = [.. layout.Open.Except(gridded).Where(column => column.Topic.IsWish() && !IsYesOrNo(column))];
        Column[] friends = [.. asked.Where(AsksForPeople)];
        if (options.FriendColumns.Count == 0)
            Choose(friends, [], ColumnRole.Friends, people, "friends", OptionName.FriendColumns);
        if (options.ProjectColumns.Count == 0)
            Choose([.. asked.Except(friends).Concat(gridded).OrderBy(column => column.Index)], gridded, ColumnRole.Projects, titles, "good projects", OptionName.ProjectColumns);

        bool anyFriends = layout.With(ColumnRole.Friends).Length > 0;
        ChooseOne(column => column.Topic == Topic.Component || (column.Topic == Topic.Group && !anyFriends), ColumnRole.Component, OptionName.ComponentColumn);
        ChooseOne(IsDominance, ColumnRole.Dominance, OptionName.DominanceColumn);
        ContinueUnderBlankHeaders();
        foreach (Column column in layout.Open.Except(_reported).Where(column => !column.IsEmpty))
            ReportPassedOver(column);
    }

    private static bool IsNumber(string cell) => Mark.Read(cell).Kind == MarkKind.Number;

    private static bool IsDominance(Column column) =>
        column.Topic is Topic.Dominance or Topic.Unknown or Topic.Choice && (Wording.Words(column.Header) == "dominance"
            || (column.Topic == Topic.Dominance ? column.Sample.Any(DominanceAnswer.Weighs) : column.IsMostly(cell => Wording.Words(cell) is "partner" or "friend" or "project")));

    // "Do you have a partner in mind?"
    private static bool IsYesOrNo(Column column) =>
        IsDominance(column) || (column.Item is null && column.Sample.Any(cell => Spelling.Key(cell) is "yes" or "true")
            && column.Sample.All(cell => Mark.Read(cell).Kind is MarkKind.Yes or MarkKind.No or MarkKind.Grade));

    private bool AsksForPeople(Column column)
    {
        bool holdsPeople = people.Fits(column) && !column.IsMostly(cell => cell.Any(char.IsDigit)), holdsTitles = titles?.Fits(column) == true;
        string words = Wording.Words(column.Question);
        return column.Topic == Topic.Friends
            ? !(holdsTitles && !people.Fits(column) && Wording.MentionsProject(words, out _))
            : holdsPeople && !holdsTitles && (column.Topic == Topic.Choice || Wording.MentionsFriend(words, out _));
    }

    private Column[] FindGrid()
    {
        Column[] open = [.. layout.Open.Where(column => column.Header.Length > 0)];
        Column[] sure = [.. open.Where(column => IsGrid(column, named: false))];
        if (titles is not null && !sure.Any(column => KnownTitle(column, titles.Index) is not null))
            sure = [.. sure.Where(column => column.Item is not null && column.Topic.IsWish())];

        // Stray columns of ticks beside a list of projects answer something else.
        bool listed = open.Except(sure).Any(column => column.Topic is Topic.Projects or Topic.Choice && !column.IsEmpty && !IsYesOrNo(column) && !AsksForPeople(column));
        bool itemized = sure.Any(column => column.Item is not null && column.Topic.IsWish());
        if (listed || itemized)
            sure = [.. sure.Where(column => (column.Item is not null && column.Topic.IsWish()) || KnownTitle(column, titles?.Index) is not null)];
        if (sure.Length == 0 || itemized)
            return sure;

        // A project that nobody ticked has an empty column, and one with a stray word still lies among the others.
        bool Belongs(Column column) => column.Index > sure[0].Index && column.Index < sure[^1].Index
            ? column.Topic == Topic.Unknown || column.IsMostly(cell => Grid.IsMark(cell, column)) || (column.IsEmpty && CouldBeTitle(column))
            : column.IsEmpty && CouldBeTitle(column);

        HashSet<Column> found = [.. sure];
        HashSet<string> scale = [.. sure.SelectMany(column => column.Sample)];
        return titles is not null ? sure
            : [.. open.Where(column => found.Contains(column) || Belongs(column) || (CouldBeTitle(column) && options.GoodAnswers.Count > 0 && column.Sample.Any(scale.Contains)))];
    }

    private static bool CouldBeTitle(Column column) =>
        column.Topic is Topic.Unknown or Topic.Projects && !column.Header.Contains('?') && (!Wording.IsSlot(column.Header) || Wording.IsNumberedProject(column.Header));

    private bool IsGrid(Column column, bool named)
    {
        bool marks = column.IsMostly(cell => Grid.IsMark(cell, column)) || grid.HasGoodAnswer(column);
        if (KnownTitle(column, titles?.Index) is string title)
        {
            // "Your choices - 1" with titles below it is a slot, though a project is called 1.
            bool slot = title != column.Header && Wording.IsSlot(title) && options is { MinRating: null, MaxRank: null } && titles!.Fits(column) && column.Sample.Any(cell => cell is not ("0" or "1") && cell != title);
            return !slot && (marks || column.IsEmpty || column.Topic == Topic.Unknown || (title != column.Header && !titles!.Fits(column)));
        }

        if (column.Item is not null && (named || column.Topic is Topic.Projects or Topic.Choice))
            return Wording.IsNumberedProject(column.Item) ? IsNumberedGrid(column, marks) : !Wording.IsSlot(column.Item) && titles?.Fits(column) != true && (marks || !people.Fits(column));
        if (Wording.IsNumberedProject(column.Header))
            return IsNumberedGrid(column, marks);
        if (named && column.IsEmpty)
            return !Wording.IsSlot(column.Header) && !column.Header.Contains('?') && titles is null && column.Header.Length > 0;
        if (!marks || column.Header.Length == 0 || Wording.IsSlot(column.Header) || (column.Header.Contains('?') && column.Item is null))
            return false;

        return column.Topic switch
        {
            Topic.Projects or Topic.Choice => titles?.Fits(column) != true && !(Wording.IsNumbered(column.Header) && Wording.MentionsChoice(Wording.Words(column.Header)))
                && (!column.IsMostly(IsNumber) || layout.Columns.Any(other => other != column && other.Role is null or ColumnRole.Projects or ColumnRole.Grid && other.IsMostly(IsNumber))),
            _ when named => titles?.Fits(column) != true || column.Sample.All(cell => Spelling.Tidy(cell) is "0" or "1"),
            Topic.Friends => column.Item is null && !people.Fits(column) && !column.Sample.All(Wording.MeansNothing),
            Topic.Unknown => column.Item is not null || !Wording.IsSentence(column.Header),
            Topic.Remark or Topic.Unwanted => column.Item is null && !column.IsMostly(IsNumber) && !Wording.IsSentence(column.Header),
            _ => false,
        };
    }

    // Under "Project 2", a 3 may be a rating of that project, or the project that is someone's second choice.
    private bool IsNumberedGrid(Column column, bool marks) => (marks || column.IsEmpty) && (_numberedAreGrid ??= NumberedAreGrid());

    private bool NumberedAreGrid()
    {
        Column[] series = [.. layout.Columns.Where(other => Wording.IsNumberedProject(other.Item ?? other.Header))];
        string[] cells = [.. series.SelectMany(other => other.Sample.Take(50))];
        if (cells.Length == 0 || (titles is not null && series.Any(titles.Fits) && options.MinRating is null))
            return false;
        if (options.MinRating is not null || options.GoodAnswers.Count > 0 || series.Any(other => other.Sample.Any(cell => Spelling.Key(cell) == Spelling.Key(other.Item ?? ""))))
            return true;
        if (cells.Any(cell => Mark.Read(cell).Kind == MarkKind.Text))
            return false;
        if (cells.All(cell => Mark.Read(cell) is { Kind: not MarkKind.Number } or { Value: 0 or 1 }))
            return true;

        throw log.Failure(null, $"The numbers in {Column.List(series)} may be ratings, or the projects that people chose. "
            + $"For ratings, set {OptionName.MinRating}; a list of the projects, {OptionName.Projects}, settles it too.");
    }

    // The columns of one question, or of one numbered series, go together. Of several questions, only one can be meant.
    private void Choose(Column[] candidates, Column[] gridded, ColumnRole role, CellSplitter? known, string what, string option)
    {
        HashSet<Column> inGrid = [.. gridded];
        string QuestionOf(Column column) => inGrid.Contains(column) && !(column.Item is not null && column.Topic.IsWish()) ? "\0" : Wording.Stem(column.Question);

        Column[][] questions = [.. candidates.GroupBy(QuestionOf).Select(group => group.ToArray())];
        if (questions.All(columns => columns.Any(column => Wording.IsNumbered(column.Question) && !column.Question.Contains("up to", StringComparison.OrdinalIgnoreCase))) && gridded.Length == 0)
            questions = [candidates];

        Column[][] answered = [.. questions.Where(columns => columns.Any(column => !column.IsEmpty))];
        Column[][] fitting = [.. answered.Where(columns => columns.Any(column => inGrid.Contains(column) || known is null || known.Share(column) > 0))];
        questions = fitting.Length > 0 ? fitting : answered.Length > 0 ? answered : [.. questions.Take(1)];
        if (questions.Length > 1)
            throw log.Failure(null, $"The columns {Column.List(questions.Select(columns => columns[0]))} could each hold people's {what}. Name the one or several that do with {option}.");

        foreach (Column column in questions.SelectMany(columns => columns))
            column.Role = inGrid.Contains(column) ? ColumnRole.Grid : role;
        foreach (Column column in candidates.Where(column => column.Role is null && !column.IsEmpty && _reported.Add(column)))
            log.Warn(null, $"Column {column} was passed over, since it holds none of the known names. If it holds {what}, name it with {option}.");
    }

    private void ChooseOne(Func<Column, bool> test, ColumnRole role, string option)
    {
        Column[] found = layout.With(role).Length > 0 ? [] : [.. layout.Open.Where(column => !column.IsEmpty && test(column))];
        if (found.Length > 1)
            log.Error(null, $"The columns {Column.List(found)} seem to ask the same. Choose with {option}.");
        else if (found is [Column only])
            only.Role = role;
    }

    // A header merged over several columns is saved in the first alone.
    private void ContinueUnderBlankHeaders()
    {
        foreach (Column column in layout.Open.Where(column => column.Header.Length == 0 && column.Index > 0 && options.HeaderRow != 0))
        {
            ColumnRole? left = layout.Columns[column.Index - 1].Role;
            if ((left == ColumnRole.Friends && people.Fits(column)) || (left == ColumnRole.Projects && titles?.Fits(column) == true))
                column.Role = left;
        }
    }

    private void ReportPassedOver(Column column)
    {
        string ignore = $"To pass it over, use {OptionName.IgnoreColumns}.";
        if (column.Header.Length == 0 && options.HeaderRow != 0 && layout.Columns.Take(column.Index).Any(left => left.Role is not (null or ColumnRole.Ignored)))
        {
            foreach (Row row in layout.Body.Where(row => row[column.Index].Length > 0))
                log.Error(row.Number, $"{Phrase.Quote(row[column.Index])} is in column {column}, which has no header. A cell that holds the separator needs quotation marks. {ignore}");
        }
        else if (column.Topic == Topic.Unwanted)
        {
            log.Warn(null, $"Column {column} was passed over: it seems to ask about the past or what to avoid, and only wishes are matched. "
                + $"If it holds wishes, name it with {OptionName.FriendColumns} or {OptionName.ProjectColumns}.");
        }
        else if (column.Topic is Topic.Metadata or Topic.Group && titles is null && column.Sample.All(cell => Mark.Read(cell).Kind != MarkKind.Text)
            && layout.With(ColumnRole.Grid).Any(other => other.Sample.Contains(column.Sample[0])))
        {
            log.Warn(null, $"Column {column} was passed over for its header, though it is filled in like the grid. If it is a project, list the projects with {OptionName.Projects}.");
        }
        else if (column.Topic == Topic.Group && !Has(ColumnRole.Component))
        {
            log.Warn(null, $"Column {column} was passed over. If all in a group are friends, name it with {OptionName.ComponentColumn}.");
        }
        else if (column.Topic is Topic.Unknown or Topic.Remark or Topic.Person or Topic.Dominance && !column.IsMostly(IsNumber))
        {
            if (people.Fits(column) && !RepeatsOwnName(column))
                Doubt(Has(ColumnRole.Friends), $"Column {column} holds people's names, but its header does not say why. If they are friends, name it with {OptionName.FriendColumns}. {ignore}");
            else if (titles?.Fits(column) == true)
                Doubt(Has(ColumnRole.Projects) || Has(ColumnRole.Grid), $"Column {column} holds projects, but its header does not say why. If they are good ones, name it with {OptionName.ProjectColumns}. {ignore}");
        }
    }

    private bool RepeatsOwnName(Column column) => layout.With(ColumnRole.Name) is [Column name, ..]
        && layout.Body.Take(Column.SampleSize).All(row => Spelling.Key(row[column.Index]).Contains(Spelling.Key(row[name.Index]), StringComparison.Ordinal));

    private bool Has(ColumnRole role) => layout.With(role).Length > 0;

    private void Doubt(bool foundElsewhere, string message)
    {
        if (foundElsewhere)
            log.Warn(null, message);
        else
            log.Error(null, message);
    }
}
