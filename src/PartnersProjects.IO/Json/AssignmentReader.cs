using System.Text.Json;

namespace PartnersProjects.IO;

/// <summary>Feeds an assignment file to an <see cref="AssignmentBuilder"/> in one pass.</summary>
internal sealed class AssignmentReader(Market market)
{
    private static readonly JsonFields AssignmentFields = new("an assignment", "version", "teams") { IgnoreOthers = true };
    private static readonly JsonFields TeamFields = new("a team", "agents", "project") { IgnoreOthers = true };

    private readonly AssignmentBuilder _builder = new(market);
    private readonly List<string> _members = [];
    private bool _hasTeams;

    public Assignment Read(Stream stream)
    {
        JsonCursor.ReadFile(stream, "An assignment", ReadAssignment);
        try
        {
            return _hasTeams ? _builder.Build() : throw new InvalidFileException("The assignment has no \"teams\" field.");
        }
        catch (InvalidAssignmentException error)
        {
            throw new InvalidFileException(error.Message, null, error);
        }
    }

    private void ReadAssignment(ref JsonCursor json)
    {
        for (int seen = 0; json.NextField(AssignmentFields, ref seen) is { } field;)
        {
            if (field == "version")
            {
                json.Version();
                continue;
            }

            _hasTeams = true;
            json.Expect(JsonTokenType.StartArray, "\"teams\"");
            while (json.NextItem())
                ReadTeam(ref json);
        }
    }

    private void ReadTeam(ref JsonCursor json)
    {
        json.BeginEntry();
        json.Expect(JsonTokenType.StartObject, "A team");
        string? project = null;
        _members.Clear();
        for (int seen = 0; json.NextField(TeamFields, ref seen) is { } field;)
        {
            if (field == "agents")
                json.Ids("\"agents\"", _members);
            else
                project = json.Text("\"project\"");
        }

        if (_members.Count is not (1 or 2))
            throw json.EntryFault($"A team must have one or two \"agents\", not {_members.Count}.");

        try
        {
            _builder.AddTeam(_members[0], _members.Count == 2 ? _members[1] : null, project ?? throw json.EntryFault("A team has no \"project\"."));
        }
        catch (InvalidAssignmentException error)
        {
            throw json.EntryFault(error.Message, error);
        }
    }
}
