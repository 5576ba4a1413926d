using System.CommandLine;
using PartnersProjects.IO;

namespace PartnersProjects.Tool;

/// <summary>The MARKET argument with its options, and the loading of files.</summary>
internal sealed class Input
{
    private const string StandardInput = "-";

    private readonly Argument<string> _market = new("MARKET") { Description = "The answers: a JSON file, or - for standard input." };

    public Input(Command command) => command.Add(_market);

    public static Assignment LoadAssignment(string path, Market market, Terminal terminal) =>
        Read(path, terminal, stream => AssignmentJson.Read(stream, market));

    /// <summary>Every file that the market is read from. <c>--output</c> may be none of them.</summary>
    public IEnumerable<string> Paths(ParseResult arguments) => [arguments.GetRequiredValue(_market)];

    public Market LoadMarket(ParseResult arguments, Terminal terminal) => Read(arguments.GetRequiredValue(_market), terminal, MarketJson.Read);

    private static T Read<T>(string path, Terminal terminal, Func<Stream, T> read)
    {
        if (path == StandardInput)
            return BadInputException.Guard("standard input", () => read(terminal.Input));

        return BadInputException.Guard(path, () =>
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return read(file);
        });
    }
}
