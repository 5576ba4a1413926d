namespace PartnersProjects.IO;

/// <summary>Reads and writes a <see cref="Market"/> as JSON, in near-linear time and one pass that never holds the whole file.</summary>
/// <remarks>A file may be UTF-8 or UTF-16 and up to 512 MiB long. It is written as UTF-8, with the same bytes on every platform.</remarks>
public static class MarketJson
{
    /// <summary>Reads a market from a file.</summary>
    /// <exception cref="InvalidFileException">The file is no market that this release can read, or is past a limit.</exception>
    /// <exception cref="IOException">The file cannot be opened or read.</exception>
    /// <exception cref="UnauthorizedAccessException">The caller may not read it.</exception>
    public static Market Read(string path)
    {
        using FileStream file = File.OpenRead(path);
        return Read(file);
    }

    /// <summary>Reads a market from the rest of a stream, and leaves the stream open.</summary>
    /// <exception cref="InvalidFileException">The text is no market that this release can read, or is past a limit.</exception>
    public static Market Read(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new MarketReader().Read(stream);
    }

    /// <summary>Writes a market to a file. An existing file is replaced only once the new one is whole.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The caller may not write it.</exception>
    public static void Write(string path, Market market)
    {
        ArgumentNullException.ThrowIfNull(market);
        OutputFile.Write(path, stream => Write(stream, market));
    }

    /// <summary>Writes a market to a stream, and leaves the stream open.</summary>
    public static void Write(Stream stream, Market market)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(market);
        JsonOutput.Write(stream, json =>
        {
            json.Field("version").Value(JsonLimits.Version);
            json.Field("projects").Lines(market.Projects, WriteProject);
            json.Field("agents").Lines(market.Agents, WriteAgent);
        });
    }

    internal static string NameOf(Dominance stated) => stated == Dominance.Partner ? "partner" : "project";

    private static void WriteProject(JsonOutput json, Project project)
    {
        if (project.Capacity == 1)
        {
            json.Value(project.Id);
            return;
        }

        json.BeginObject().Field("id").Value(project.Id);
        json.Field("capacity").Value(project.Capacity);
        json.EndObject();
    }

    private static void WriteAgent(JsonOutput json, Agent agent)
    {
        json.BeginObject().Field("id").Value(agent.Id);
        if (agent.ComponentName is { } component)
            json.Field("component").Value(component);
        if (agent.ListedFriends is { Count: > 0 } friends)
            json.Field("friends").Ids(friends);
        if (agent.Good is { Count: > 0 } good)
            json.Field("good").Ids(good);
        if (agent.Dominance != Dominance.Unstated)
            json.Field("dominance").Value(NameOf(agent.Dominance));

        json.EndObject();
    }
}
