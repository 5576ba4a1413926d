using System.Globalization;
using System.Text.RegularExpressions;
using PartnersProjects.IO.Tables;

namespace PartnersProjects.IO.Surveys;

internal enum MarkKind
{
    No,
    Yes,
    Number,

    /// <summary>A step of a scale in words, such as "Very interested".</summary>
    Grade,
    Text,
}

/// <summary>A cell of a grid.</summary>
internal readonly partial record struct Mark(MarkKind Kind, double Value = 0)
{
    public static Mark Read(string cell)
    {
        string key = Spelling.Unaccented(Spelling.Key(cell)).TrimEnd('\uFE0F');
        if (key is "x" or "×" or "yes" or "y" or "true" or "checked" or "selected" or "on" or "✓" or "✔" or "☑" or "✅" or "☒" or "ja" or "oui" or "si" or "wahr" or "vrai")
            return new Mark(MarkKind.Yes);
        if (key is "" or "no" or "n" or "false" or "unchecked" or "off" or "☐" or "-" or "n/a" or "na" or "none" or "nein" or "non" or "falsch" or "faux")
            return new Mark(MarkKind.No);
        if (Number().Match(key) is { Success: true } number)
            return new Mark(MarkKind.Number, double.Parse(number.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture));

        return new Mark(Scale().IsMatch(key) ? MarkKind.Grade : MarkKind.Text);
    }

    // A number may carry its label: "5 - very keen", "2nd choice".
    [GeneratedRegex(@"\A([-+]?(?:[0-9]{1,15}(?:[.,][0-9]+)?|\.[0-9]+))(?:\z|(?:st|nd|rd|th)(?: choice)?\z| ?[-=:(] ?\p{L}| stars?\z)")]
    private static partial Regex Number();

    [GeneratedRegex("^(maybe|neutral|ok|((very|somewhat|slightly|quite|not|not at all|not very|extremely|strongly) )?(interested|keen|happy|likely|agree|disagree))$")]
    private static partial Regex Scale();
}
