using System.Runtime.InteropServices;

namespace PartnersProjects.Internal;

/// <summary>One list of ids for each agent of a builder. An id may be named before it is added.</summary>
internal sealed class ReferenceLists(IdRegistry targets)
{
    private readonly List<int> _starts = [0];
    private readonly List<int> _items = [];
    private readonly List<(int Position, string Id)> _unresolved = [];

    public void Add(ReadOnlySpan<string> ids)
    {
        foreach (string id in ids)
        {
            int target = targets.Find(id);
            if (target < 0)
                _unresolved.Add((_items.Count, id));
            _items.Add(target);
        }

        _starts.Add(_items.Count);
    }

    /// <summary>The lists as positions, without repeats.</summary>
    /// <param name="unknown">Makes the error for an agent that names an id which was never added.</param>
    public Rows Resolve(Func<int, string, Exception> unknown)
    {
        foreach ((int position, string id) in _unresolved)
        {
            _items[position] = targets.Find(id);
            if (_items[position] < 0)
                throw unknown(AgentAt(position), id);
        }

        _unresolved.Clear();
        return Rows.Distinct(CollectionsMarshal.AsSpan(_starts), CollectionsMarshal.AsSpan(_items), targets.Count);
    }

    private int AgentAt(int position) => _starts.FindLastIndex(start => start <= position);
}
