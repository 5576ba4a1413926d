using System.Text.RegularExpressions;

namespace PartnersProjects.IO.Surveys;

/// <summary>Reads the answer to "Which matters more, your partner or your project?"</summary>
internal static partial class DominanceAnswer
{
    public static bool Weighs(string cell) => Wording.Words(cell) is string words && (Wording.MentionsFriend(words, out _) || Wording.MentionsProject(words, out _) || Person().IsMatch(words));

    /// <summary>The dominance, or <see langword="null"/> if the answer does not make it plain.</summary>
    public static Dominance? Read(string cell)
    {
        string words = Wording.Words(cell);
        if (Wording.MeansNothing(cell) || Indifferent().IsMatch(words))
            return Dominance.Unstated;

        // In "A friend, even on a dull project", what follows the turn is what is given up.
        string wanted = Turn().Split(words)[0];
        bool friend = Wording.MentionsFriend(wanted, out _) || Person().IsMatch(wanted), project = Wording.MentionsProject(wanted, out _);
        return friend == project || Denial().IsMatch(wanted) ? null : friend ? Dominance.Partner : Dominance.Project;
    }

    [GeneratedRegex(@"^(unstated|either|neither|same|unsure)$|\b(both|equal|equally)\b")]
    private static partial Regex Indifferent();

    [GeneratedRegex(@"\b(?:even|over|than|before|regardless|whatever|whoever|no matter)\b")]
    private static partial Regex Turn();

    [GeneratedRegex(@"\b(person|people|who)\b")]
    private static partial Regex Person();

    [GeneratedRegex(@"\b(not|no|less|least|\w+n t|give up)\b")]
    private static partial Regex Denial();
}
