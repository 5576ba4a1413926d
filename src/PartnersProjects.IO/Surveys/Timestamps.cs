using System.Globalization;
using System.Text.RegularExpressions;
using PartnersProjects.IO.Tables;

namespace PartnersProjects.IO.Surveys;

/// <summary>Compares the times that a form records, without knowing whether its dates put the day or the month first.</summary>
internal static partial class Timestamps
{
    private static readonly string[] Orders = ["$1/$2/", "$2/$1/"];

    /// <summary>Whether one row is older than another under every reading of their dates.</summary>
    public static bool IsOlder(Row row, Row other, Layout layout)
    {
        Column? times = layout.Columns.FirstOrDefault(column => column.Topic == Topic.Metadata && row[column.Index].Contains(':'));
        bool[] readings = times is null ? [] : [.. Orders
            .Select(order => (Mine: Parse(row[times.Index], order), Theirs: Parse(other[times.Index], order)))
            .Where(pair => pair is (not null, not null))
            .Select(pair => pair.Mine < pair.Theirs)];
        return readings.Length > 0 && !readings.Contains(false);
    }

    private static DateTimeOffset? Parse(string cell, string order) =>
        DateTimeOffset.TryParse(DayAndMonth().Replace(cell, order), CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time) ? time : null;

    [GeneratedRegex(@"\A([0-9]{1,2})[./-]([0-9]{1,2})[./-]")]
    private static partial Regex DayAndMonth();
}
