namespace PartnersProjects.IO.Tables;

/// <summary>Reads teams from rows of name, partner and project.</summary>
internal sealed class AssignmentTable
{
    private static readonly string[][] Headers =
    [
        ["name", "agent", "student", "person"],
        ["partner"],
        ["project", "topic", "room"],
    ];

    private readonly ProblemLog _log = new();
    private readonly Market _market;
    private readonly Lazy<NameIndex> _agents;
    private readonly Lazy<NameIndex> _projects;

    private AssignmentTable(Market market)
    {
        _market = market;
        _agents = new(() => NameIndex.Of(market.Agents.Select(agent => agent.Id)));
        _projects = new(() => NameIndex.Of(market.Projects.Select(project => project.Id)));
    }

    public static Assignment Read(Spreadsheet sheet, Market market) => new AssignmentTable(market).Read(sheet.Rows);

    private static int[] ColumnsOf(Row row, string[] headers) =>
        [.. Enumerable.Range(0, row.Cells.Length).Where(column => headers.Contains(Spelling.Key(row[column])))];

    private Assignment Read(IReadOnlyList<Row> rows)
    {
        Row header = rows.FirstOrDefault(row => Headers.All(names => ColumnsOf(row, names).Length == 1))
            ?? throw _log.Failure(null, "No row has the headers Name, Partner and Project, each once.");
        int[] columns = Array.ConvertAll(Headers, names => ColumnsOf(header, names)[0]);
        var builder = new AssignmentBuilder(_market);
        var seats = new (int Row, int Partner, int Project)[_market.Agents.Count];
        bool[] named = new bool[seats.Length];
        foreach (Row row in rows.Where(row => row.Number > header.Number && !row.Cells.SequenceEqual(header.Cells)))
        {
            int? agent = FindAgent(row, columns[0]), partner = IsAlone(row.Raw(columns[1])) ? -1 : FindAgent(row, columns[1]);
            int? project = Find(row, columns[2], "project", id => _market.FindProject(id)?.Index, _projects);
            foreach (int member in new[] { agent ?? -1, partner ?? -1 }.Where(member => member >= 0))
                named[member] = true;

            if (agent is not null && partner is not null && project is not null)
                Seat(builder, seats, row.Number, agent.Value, partner.Value, project.Value);
        }

        if (named.Contains(false))
            _log.Error(null, $"No row places {Phrase.List(_market.Agents.Where(agent => !named[agent.Index]).Select(agent => agent.Id))}.");

        _log.ThrowIfFailed();
        return builder.Build();
    }

    private void Seat(AssignmentBuilder builder, (int Row, int Partner, int Project)[] seats, int row, int agent, int partner, int project)
    {
        int placed = seats[agent].Row > 0 ? agent : partner >= 0 && seats[partner].Row > 0 ? partner : -1;
        if (placed >= 0)
        {
            (int earlier, int itsPartner, int itsProject) = seats[placed];
            if (placed != agent || itsPartner != partner || itsProject != project)
                _log.Error(row, $"This row has {Describe(agent, partner, project)}, but row {earlier} has {Describe(placed, itsPartner, itsProject)}.");

            return;
        }

        seats[agent] = (row, partner, project);
        if (partner >= 0)
            seats[partner] = (row, agent, project);

        try
        {
            builder.AddTeam(_market.Agents[agent].Id, partner < 0 ? null : _market.Agents[partner].Id, _market.Projects[project].Id);
        }
        catch (InvalidAssignmentException error)
        {
            _log.Error(row, error.Message);
        }
    }

    private string Describe(int agent, int partner, int project) =>
        $"{Phrase.Quote(_market.Agents[agent].Id)} {(partner < 0 ? "alone" : "with " + Phrase.Quote(_market.Agents[partner].Id))} on {Phrase.Quote(_market.Projects[project].Id)}";

    private bool IsAlone(string cell) =>
        _market.FindAgent(FormulaGuard.Remove(cell)) is null
        && (Spelling.IsBlank(cell) || (Spelling.Key(cell) is "-" or "none" or "n/a" or "alone" or "(alone)" && !_agents.Value.Find(cell).IsAny));

    private int? FindAgent(Row row, int column) => Find(row, column, "name", id => _market.FindAgent(id)?.Index, _agents);

    private int? Find(Row row, int column, string what, Func<string, int?> exactly, Lazy<NameIndex> loosely)
    {
        string id = FormulaGuard.Remove(row.Raw(column));
        if (exactly(id) is int found)
            return found;

        Fit fit = Spelling.IsBlank(id) ? Fit.None : loosely.Value.Find(id);
        if (fit.IsUnique)
            return fit.Item;

        _log.Error(row.Number, Spelling.IsBlank(id) ? $"The {what} is missing."
            : fit.IsAny ? $"The {what} {Phrase.Quote(id)} fits more than one; spell it exactly."
            : $"Unknown {what} {Phrase.Quote(id)}.{loosely.Value.Suggest(id)}");
        return null;
    }
}
