using System.Text;

namespace PartnersProjects.IO.Tables;

/// <summary>Puts users' text into messages.</summary>
internal static class Phrase
{
    private const int MaxQuoted = 80;
    private const int MaxListed = 20;

    /// <summary>Quoted, cut short if long, and with nothing in it that a terminal would obey.</summary>
    public static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (quoted.Length > MaxQuoted)
                return quoted.Append("…\"").ToString();

            quoted.Append(rune.IsBmp && ControlCharacters.Contains((char)rune.Value) ? ControlCharacters.Escape((char)rune.Value) : rune.ToString());
        }

        return quoted.Append('"').ToString();
    }

    public static string List(IEnumerable<string> texts) => Join(texts.Select(Quote));

    public static string Join(IEnumerable<string> parts) => parts.ToArray() switch
    {
        [] => "none",
        [string only] => only,
        { Length: > MaxListed } all => $"{string.Join(", ", all[..MaxListed])} and {all.Length - MaxListed} more",
        string[] all => $"{string.Join(", ", all[..^1])} and {all[^1]}",
    };
}
