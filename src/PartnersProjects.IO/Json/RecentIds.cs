using System.Text;

namespace PartnersProjects.IO;

/// <summary>The ids read lately. A file names a popular project again and again, and one string can serve for all.</summary>
internal sealed class RecentIds
{
    private readonly string?[] _ids = new string?[256];

    /// <summary>The place for an id's string. It holds <see langword="null"/> unless this id was the last one put there.</summary>
    public ref string? PlaceOf(ReadOnlySpan<byte> utf8)
    {
        int hash = 0;
        foreach (byte unit in utf8)
            hash = (31 * hash) + unit;

        ref string? id = ref _ids[(byte)hash];
        if (!Ascii.Equals(utf8, id))
            id = null;

        return ref id;
    }
}
