using System.Numerics;

namespace PartnersProjects.Mechanisms.Engine;

/// <summary>Some of a component's members, by position, which is by priority. One bit each: most components fit in a word.</summary>
internal sealed class AgentPool(int capacity)
{
    private readonly ulong[] _words = new ulong[(capacity / 64) + 1];

    // No word before this one has a member.
    private int _first;

    public int Count { get; private set; }

    public void Add(int position)
    {
        _words[position >> 6] |= 1UL << position;
        _first = Math.Min(_first, position >> 6);
        Count++;
    }

    public int TakeFirst()
    {
        if (_words[_first] == 0)
            _first += _words.AsSpan(_first).IndexOfAnyExcept(0UL);

        ulong word = _words[_first];
        _words[_first] = word & (word - 1);
        Count--;
        return (_first << 6) + BitOperations.TrailingZeroCount(word);
    }
}
