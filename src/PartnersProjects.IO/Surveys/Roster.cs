using PartnersProjects.IO.Tables;

namespace PartnersProjects.IO.Surveys;

/// <summary>Everyone who is to be placed, whether or not they answered.</summary>
internal sealed class Roster
{
    private readonly NameIndex _names = new();
    private readonly NameIndex _ids = new();
    private readonly NameIndex _emails = new();

    // As the roster has them: a member's identity takes on what the survey adds.
    private readonly List<Identity> _listed;

    public Roster(Spreadsheet sheet, SurveyOptions options)
    {
        bool IsNamed(string cell) => options.RosterNameColumns.Any(name => name.Length > 1 && Spelling.Key(name) == Spelling.Key(cell));

        Layout layout = ListLayout.Read(sheet, row => row.Cells.Count(cell => Wording.TopicOf(cell).IsOwn() || IsNamed(cell)), Log);
        foreach (Column column in layout.Columns.Where(column => !column.IsEmpty))
        {
            column.Topic = layout.Columns.Any(other => other.Header.Length > 0) ? Wording.TopicOf(column.Header)
                : column.IsMostly(IdentityColumns.IsAddress) ? Topic.Email
                : column.IsMostly(cell => cell.Any(char.IsLetter)) ? Topic.Name : Topic.Id;
        }

        var columns = new IdentityColumns(layout, layout.Claim(options.RosterNameColumns, ColumnRole.Name, OptionName.RosterNameColumns), isRoster: true, Log);
        var people = new People();
        foreach (Identity row in layout.Body.Select(columns.Read))
        {
            if (row.Label is null)
                Log.Error(row.Row.Number, "The row has no name.");
            else if (people.Find(row).Person is Person earlier)
                Log.Error(row.Row.Number, $"{Phrase.Quote(row.Label)} is in row {earlier.Identity.Row.Number} too. Remove one row; or, for namesakes, add an id or e-mail column.");
            else
                people.Add(row).Aliases.AddRange(columns.Addresses(row.Row));
        }

        Log.ThrowIfFailed();
        (Members, Columns, _listed) = (people.All, layout.Describe(), people.All.ConvertAll(person => person.Identity));
        for (int i = 0; i < Members.Count; i++)
        {
            (Row row, string? name, string? id, _) = _listed[i];
            if (name is not null)
                _names.Add(name, i);
            if (id is not null)
                _ids.Add(id, i);
            foreach (string address in columns.Addresses(row))
                _emails.Add(address, i);
        }
    }

    public ProblemLog Log { get; } = new("Roster");

    public IReadOnlyList<Person> Members { get; }

    public SurveyColumn[] Columns { get; }

    /// <summary>The member whose row of the survey this is, or else why there is none.</summary>
    public Person? Find(Identity row, out string fault)
    {
        // A one-column roster does not say whether it lists names, ids or addresses, and nor does a survey's "Student".
        static Fit First(string? text, params NameIndex[] indexes) =>
            text is null ? Fit.None : indexes.Select(index => index.Find(text)).FirstOrDefault(fit => fit.IsAny, Fit.None);

        Fit byId = First(row.Id, _ids, _names), byEmail = First(row.Email, _emails, _names), byName = First(row.Name, _names, _emails, _ids);
        int[] found = [.. new[] { byId, byEmail, byName }.Where(fit => fit.IsUnique).Select(fit => fit.Item).Distinct()];
        string who = Phrase.Quote(row.Label!);
        fault = found switch
        {
            [] when byName.IsAny => $"{who} fits more than one person on the roster, in its rows {RowOf(byName.Item)} and {RowOf(byName.Rival)}. An id or e-mail column in both files tells them apart.",
            [] => $"{who} is not on the roster.{(row.Name is not null && _names.Spellings.Any() ? _names : row.Id is not null ? _ids : _emails).Suggest(row.Label!)}",
            [int only] when row.Id is not null && !byId.IsAny && !byEmail.IsAny && _listed[only].Id is string id =>
                $"{who} has the id {Phrase.Quote(row.Id)} here, but {Phrase.Quote(id)} on the roster.",
            [_] => "",
            _ => $"The name, id and e-mail address of {who} belong to different people on the roster, in its rows {RowOf(found[0])} and {RowOf(found[1])}.",
        };
        return fault.Length == 0 ? Members[found[0]] : null;
    }

    private int RowOf(int member) => _listed[member].Row.Number;
}
