using PartnersProjects.IO.Tables;

namespace PartnersProjects.IO.Surveys;

/// <summary>Judges the cells of a grid, and remembers those that need an option before they can be judged.</summary>
internal sealed class Grid(SurveyOptions options, ProblemLog log)
{
    private readonly HashSet<string> _goodAnswers = [.. options.GoodAnswers.Select(Spelling.Key)];
    private readonly Dictionary<string, (Mark Mark, string Key)> _read = [];
    private readonly List<(string Text, int Row, Column Column)> _words = [];
    private (double Lowest, double Highest)? _range;
    private (string Text, int Row)? _graded;

    /// <summary>Whether the cell could stand in a grid.</summary>
    public static bool IsMark(string cell, Column column) => Mark.Read(cell).Kind != MarkKind.Text || RepeatsHeader(cell, column);

    public bool HasGoodAnswer(Column column) => _goodAnswers.Count > 0 && column.Sample.Any(cell => _goodAnswers.Contains(Spelling.Key(cell)));

    public bool IsGood(Row row, Column column)
    {
        string cell = row[column.Index];
        if (cell.Length == 0)
            return false;

        bool seen = _read.TryGetValue(cell, out (Mark Mark, string Key) read);
        if (!seen && Mark.Read(cell).Kind != MarkKind.Number && RepeatsHeader(cell, column))
            return true;
        if (!seen)
            _read[cell] = read = (Mark.Read(cell), Spelling.Key(cell));
        if (read.Mark.Kind == MarkKind.Yes || _goodAnswers.Contains(read.Key))
            return true;
        if (read.Mark.Kind == MarkKind.Number)
            return IsGood(read.Mark.Value, cell, row);
        if (read.Mark.Kind != MarkKind.No && !seen)
            _words.Add((cell, row.Number, column));

        return false;
    }

    /// <summary>Reports, once for the whole grid, what could not be judged.</summary>
    public void Finish()
    {
        if (_graded is (string text, int row) && _range is (double lowest, double highest))
        {
            log.Error(row, FormattableString.Invariant($"The grid holds graded ratings, such as {Phrase.Quote(text)}, from {lowest} to {highest}. ")
                + $"Set the lowest that counts as good with {OptionName.MinRating}; or, if 1 is best, the last with {OptionName.MaxRank}.");
        }

        if (options.MinRating is not null && _range is null)
            log.Warn(null, $"{OptionName.MinRating} has no effect, since the survey has no ratings.");
        else if (options.MinRating > _range?.Highest)
            log.Warn(null, FormattableString.Invariant($"No rating reaches {OptionName.MinRating}; the highest is {_range?.Highest}."));

        foreach (string answer in options.GoodAnswers.Where(answer => !_read.Values.Any(read => read.Key == Spelling.Key(answer))))
            log.Warn(null, $"{OptionName.GoodAnswers} names {Phrase.Quote(answer)}, which no cell of a grid holds.");

        if (_goodAnswers.Count > 0 && _words.Count > 0)
        {
            log.Warn(null, $"These answers in the grid were counted as not good: {Phrase.List(_words.Select(word => word.Text))}.");
            return;
        }

        foreach ((string word, int number, Column column) in _words)
            log.Error(number, $"{Phrase.Quote(word)} in column {column} is neither a tick nor a number. Name the answers that count as good with {OptionName.GoodAnswers}.");
    }

    // SurveyMonkey and Qualtrics mark a ticked box with its label.
    private static bool RepeatsHeader(string cell, Column column) => Spelling.Key(cell) == Spelling.Key(column.Item ?? column.Header);

    private bool IsGood(double value, string cell, Row row)
    {
        _range = (Math.Min(value, _range?.Lowest ?? value), Math.Max(value, _range?.Highest ?? value));
        if (options.MinRating is double least)
            return value >= least;
        if (options.MaxRank is int last)
            return value >= 1 && value <= last;
        if (value is not (0 or 1) && _goodAnswers.Count == 0)
            _graded ??= (cell, row.Number);

        return value == 1 && _goodAnswers.Count == 0;
    }
}
