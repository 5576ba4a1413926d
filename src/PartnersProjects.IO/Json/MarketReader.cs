using System.Text.Json;

namespace PartnersProjects.IO;

/// <summary>Feeds a market file to a <see cref="MarketBuilder"/> in one pass.</summary>
internal sealed class MarketReader
{
    private static readonly JsonFields MarketFields = new("a market", "version", "projects", "agents");
    private static readonly JsonFields ProjectFields = new("a project", "id", "capacity");
    private static readonly JsonFields AgentFields = new("an agent", "id", "component", "good", "friends", "dominance");

    private readonly MarketBuilder _builder = new();
    private readonly List<string> _good = [];
    private readonly List<string> _friends = [];
    private bool _hasProjects;
    private bool _hasAgents;

    public Market Read(Stream stream)
    {
        JsonCursor.ReadFile(stream, "A market", ReadMarket);
        if (!_hasAgents || !_hasProjects)
            throw new InvalidFileException($"The market has no \"{(_hasAgents ? "projects" : "agents")}\" field.");

        try
        {
            return _builder.Build();
        }
        catch (InvalidMarketException error)
        {
            throw new InvalidFileException(error.Message, null, error);
        }
    }

    private static Dominance ReadDominance(ref JsonCursor json) => json.TextOrNull("\"dominance\"") switch
    {
        null => Dominance.Unstated,
        "partner" => Dominance.Partner,
        "project" => Dominance.Project,
        _ => throw json.WrongType("\"dominance\"", "\"partner\" or \"project\""),
    };

    private void ReadMarket(ref JsonCursor json)
    {
        try
        {
            for (int seen = 0; json.NextField(MarketFields, ref seen) is { } field;)
            {
                switch (field)
                {
                    case "version":
                        json.Version();
                        break;
                    case "projects":
                        _hasProjects = true;
                        json.Expect(JsonTokenType.StartArray, "\"projects\"");
                        while (json.NextItem())
                            ReadProject(ref json);
                        break;
                    default:
                        _hasAgents = true;
                        json.Expect(JsonTokenType.StartArray, "\"agents\"");
                        while (json.NextItem())
                            ReadAgent(ref json);
                        break;
                }
            }
        }
        catch (InvalidMarketException error)
        {
            throw json.EntryFault(error.Message, error);
        }
    }

    private void ReadProject(ref JsonCursor json)
    {
        json.BeginEntry();
        if (json.Token != JsonTokenType.StartObject)
        {
            _builder.AddProject(json.Text("A project's id"));
            return;
        }

        string? id = null;
        int capacity = 1;
        for (int seen = 0; json.NextField(ProjectFields, ref seen) is { } field;)
        {
            if (field == "id")
                id = json.EntryId("project");
            else if (json.Token != JsonTokenType.Null)
                capacity = json.WholeNumber("\"capacity\"");
        }

        _builder.AddProject(id ?? throw json.EntryFault("A project has no \"id\"."), capacity);
        json.EndEntry();
    }

    private void ReadAgent(ref JsonCursor json)
    {
        json.BeginEntry();
        json.Expect(JsonTokenType.StartObject, "An agent");
        string? id = null, component = null;
        Dominance dominance = Dominance.Unstated;
        _good.Clear();
        _friends.Clear();
        for (int seen = 0; json.NextField(AgentFields, ref seen) is { } field;)
        {
            switch (field)
            {
                case "id":
                    id = json.EntryId("agent");
                    break;
                case "component":
                    component = json.TextOrNull("\"component\"");
                    break;
                case "good":
                    json.Ids("\"good\"", _good);
                    break;
                case "friends":
                    json.Ids("\"friends\"", _friends);
                    break;
                default:
                    dominance = ReadDominance(ref json);
                    break;
            }
        }

        _builder.AddAgent(id ?? throw json.EntryFault("An agent has no \"id\"."), component, _good, _friends, dominance);
        json.EndEntry();
    }
}
