using PartnersProjects.IO.Tables;

namespace PartnersProjects.IO.Surveys;

/// <summary>One person's answers, with people and projects by position.</summary>
internal sealed record Wishes(int[] Friends, int[] Good, string? Component = null, Dominance Dominance = Dominance.Unstated);

/// <summary>Reads the answers in each row, once the columns, the people and the projects are known.</summary>
internal sealed class AnswerReader
{
    private readonly List<Person> _people;
    private readonly CellSplitter _names;
    private readonly ProjectList _projects;
    private readonly CellSplitter _titles;
    private readonly Grid _grid;
    private readonly SurveyOptions _options;
    private readonly ProblemLog _log;
    private readonly Column[] _friendColumns;
    private readonly Column[] _listColumns;
    private readonly List<(Column Column, int Project)> _gridColumns = [];
    private readonly Column? _component;
    private readonly Column? _dominance;
    private readonly Column[] _asked;
    private readonly Dictionary<string, string> _components = [];
    private (int Some, int All) _listers;

    public AnswerReader(Layout layout, List<Person> people, CellSplitter names, ProjectList projects, Grid grid, SurveyOptions options, ProblemLog log)
    {
        (_people, _names, _projects, _grid, _options, _log) = (people, names, projects, grid, options, log);
        _titles = new CellSplitter(projects.Index, people: false);
        (_friendColumns, _listColumns) = (layout.Series(ColumnRole.Friends), layout.Series(ColumnRole.Projects));
        (_component, _dominance) = (layout.With(ColumnRole.Component).FirstOrDefault(), layout.With(ColumnRole.Dominance).FirstOrDefault());
        _asked = [.. layout.Columns.Where(column => column.Role is not (null or ColumnRole.Ignored or ColumnRole.Name or ColumnRole.Id or ColumnRole.Email))];
        BindGrid(layout.With(ColumnRole.Grid));
    }

    /// <param name="row">The answers.</param>
    /// <param name="self">The position of whose they are.</param>
    public Wishes Read(Row row, int self)
    {
        var named = _friendColumns.SelectMany(column => _names.Split(FriendCell(row, column)), (column, answer) => (column, answer));
        List<int> friends = [.. Resolve(row, named, _names, "name").Distinct()];
        if (friends.Remove(self))
            _log.Warn(row.Number, $"{Phrase.Quote(_people[self].AgentId)} names themselves, which was passed over.");

        var listed = _listColumns.SelectMany(column => _titles.Split(row[column.Index]), (column, answer) => (column, answer)).Take(_options.MaxRank ?? int.MaxValue);
        int[] good = [.. Resolve(row, listed, _titles, "project").Distinct()];
        _listers = (_listers.Some + (good.Length > 0 ? 1 : 0), _listers.All + (good.Length == _projects.Projects.Count ? 1 : 0));
        IEnumerable<int> ticked = _gridColumns.Where(entry => _grid.IsGood(row, entry.Column)).Select(entry => entry.Project);
        return new Wishes([.. friends], [.. good, .. ticked], ReadComponent(row), ReadDominance(row));
    }

    public void ReportNameless(Row row)
    {
        if (_asked.All(column => row[column.Index].Length == 0))
            _log.Warn(row.Number, "The row has neither a name nor answers, and was passed over.");
        else
            Refuse(row.Number, "The row has answers but no name.");
    }

    public void Finish()
    {
        _grid.Finish();
        if (_listers is ( > 2, _) && _listers.All == _listers.Some && _projects.Projects.Count > 2 && _options.MaxRank is null)
            _log.Warn(null, $"Everyone lists every project, so all count as good. If the lists are rankings, say how many count with {OptionName.MaxRank}.");
    }

    private void BindGrid(Column[] columns)
    {
        var bound = new Dictionary<int, Column>();
        foreach (Column column in columns)
        {
            string title = AnswerColumns.TitleOf(column, _options.Projects is null ? null : _projects.Index);
            Fit fit = _projects.Index.Find(title);
            if (!fit.IsUnique)
                Refuse(null, $"Column {column} looks like a project's, but {Phrase.Quote(title)} is no one project on the list.{_projects.Index.Suggest(title)} {OptionName.IgnoreColumns} passes a column over.");
            else if (!bound.TryAdd(fit.Item, column))
                _log.Error(null, $"The columns {bound[fit.Item]} and {column} are for the same project. Choose with {OptionName.ProjectColumns} or {OptionName.IgnoreColumns}.");
            else
                _gridColumns.Add((column, fit.Item));

            column.Role = fit.IsUnique ? ColumnRole.Grid : ColumnRole.Ignored;
        }

        string[] unasked = [.. _projects.Projects.Where((_, i) => !bound.ContainsKey(i)).Select(project => project.Title)];
        if (columns.Length > 0 && _listColumns.Length == 0 && unasked.Length > 0)
            _log.Warn(null, $"The grid has no column for {Phrase.List(unasked)}, so nobody counts as liking them.");
    }

    // A question with a tick box for each classmate has the names in its headers.
    private string FriendCell(Row row, Column column)
    {
        string cell = row[column.Index], label = column.Item ?? column.Header;
        if (cell.Length == 0 || Wording.IsSlot(label) || !_names.Index.Find(label).IsAny)
            return cell;

        return Mark.Read(cell) switch
        {
            { Kind: MarkKind.Yes } or { Kind: MarkKind.Number, Value: 1 } => label,
            { Kind: MarkKind.No } or { Kind: MarkKind.Number, Value: 0 } => "",
            _ => cell,
        };
    }

    private IEnumerable<int> Resolve(Row row, IEnumerable<(Column, Answer)> answers, CellSplitter known, string what)
    {
        string Called(int item) => Phrase.Quote(known == _names ? _people[item].AgentId : _projects.Projects[item].Title);

        foreach ((Column column, (string text, Fit fit, bool couldBeSeveral)) in answers)
        {
            if (couldBeSeveral)
                _log.Warn(row.Number, $"{Phrase.Quote(text)} was read as one {what}, though its parts are {what}s too. Semicolons would part them.");

            if (fit.IsUnique)
                yield return fit.Item;
            else if (fit.IsAny)
                Refuse(row.Number, $"The {what} {Phrase.Quote(text)} fits both {Called(fit.Item)} and {Called(fit.Rival)}.");
            else
                Refuse(row.Number, $"Unknown {what} {Phrase.Quote(text)} in column {column.Letter}.{known.Index.Suggest(text)}", known == _names && _options.Roster is null);
        }
    }

    private string? ReadComponent(Row row)
    {
        string label = _component is null ? "" : Spelling.Tidy(row[_component.Index]);
        if (label.Length == 0 || Wording.MeansNothing(label))
            return null;
        if (label.Length > Market.MaxIdLength)
            _log.Error(row.Number, $"The component {Phrase.Quote(label)} is longer than the limit of {Market.MaxIdLength} characters.");

        string key = Spelling.Loose(Spelling.Key(label));
        return _components.TryAdd(key, label) ? label : _components[key];
    }

    private Dominance ReadDominance(Row row)
    {
        string cell = _dominance is null ? "" : row[_dominance.Index];
        Dominance? dominance = cell.Length == 0 ? Dominance.Unstated : DominanceAnswer.Read(cell);
        if (dominance is null)
            Refuse(row.Number, $"{Phrase.Quote(cell)} in column {_dominance} is neither \"partner\" nor \"project\".");

        return dominance ?? Dominance.Unstated;
    }

    private void Refuse(int? row, string fault, bool mayBeAbsent = false)
    {
        if (_options.SkipUnknown)
            _log.Warn(row, $"{fault} It was left out.");
        else if (mayBeAbsent)
            _log.Error(row, $"{fault} Correct it, add those who did not answer with {OptionName.Roster}, or leave it out with {OptionName.SkipUnknown}.");
        else
            _log.Error(row, $"{fault} Correct it, or leave it out with {OptionName.SkipUnknown}.");
    }
}
