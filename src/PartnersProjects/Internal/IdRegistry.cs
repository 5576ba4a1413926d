namespace PartnersProjects.Internal;

/// <summary>Numbers ids in the order that a builder is given them.</summary>
internal sealed class IdRegistry
{
    private readonly List<string> _names = [];
    private Dictionary<string, int> _positions = [];
    private bool _shared;

    public int Count => _names.Count;

    public string this[int position] => _names[position];

    public int Find(string id) => _positions.GetValueOrDefault(id, -1);

    public bool TryAdd(string id)
    {
        if (_shared)
            (_positions, _shared) = (new Dictionary<string, int>(_positions), false);
        if (!_positions.TryAdd(id, _names.Count))
            return false;

        _names.Add(id);
        return true;
    }

    /// <summary>Hands the dictionary over uncopied. Most builders build once; one that goes on copies it then.</summary>
    public Ids Freeze()
    {
        _shared = true;
        return new Ids([.. _names], _positions);
    }
}
