using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>
/// Aho and Corasick, "Efficient string matching: an aid to bibliographic search": a trie of the keywords in which each
/// state also knows its longest proper suffix that is a state. Time is linear in the text and the matches.
/// </summary>
/// <remarks>
/// States are numbered by depth. The shallow ones, where a scan spends its time, have a full row of transitions, and the
/// rest a sorted list of children. A DNA keyword with too many readings enters only its least ambiguous stretch and is
/// checked where that is found.
/// </remarks>
internal sealed class AhoCorasick : IKeywordEngine
{
    private const int MostDenseTransitions = 1 << 22;

    private readonly KeywordSet _keywords;
    private readonly KeywordSet _paths = new();
    private readonly List<(int Keyword, int Anchor)> _ownerOfPath = [];
    private readonly SymbolClasses _classes;
    private readonly int _rowShift;
    private readonly int _denseStates;
    private readonly int[] _transitions;
    private readonly State[] _states;
    private readonly byte[] _labels;

    /// <summary>Path numbers, arranged so that the paths that end at a state stand together.</summary>
    private readonly int[] _order;

    public AhoCorasick(KeywordGroup group, CancellationToken cancellation)
    {
        _keywords = group.Keywords;
        Array.ForEach(group.Members, member => AddPaths(group, member));
        _classes = new SymbolClasses(group);
        _order = [.. Enumerable.Range(0, _paths.Count)];
        _states = GC.AllocateUninitializedArray<State>(_paths.TotalLength + 2);
        _labels = GC.AllocateUninitializedArray<byte>(_states.Length);
        _rowShift = BitOperations.Log2(BitOperations.RoundUpToPowerOf2((uint)_classes.Count));
        _denseStates = Math.Min(_states.Length, MostDenseTransitions >> _rowShift);
        _transitions = new int[_denseStates << _rowShift];
        Build(cancellation);
    }

    public string Name => nameof(AhoCorasick);

    [MethodImpl(Kernel.Hot)]
    public unsafe void Scan(ref KeywordScan scan)
    {
        byte* text = scan.Text;
        ReadOnlySpan<byte> classOfByte = _classes.OfTextByte;
        State[] states = _states;
        int end = (int)Math.Min(scan.Length, (long)scan.To + _keywords.MaxLength - 1);
        for (int at = scan.From, state = 0; at < end; at++)
        {
            state = Next(state, classOfByte[text[at]]);
            if (states[state].FirstWithOutput != 0)
            {
                Report(states[state].FirstWithOutput, at + 1, ref scan);
                if (scan.Hits.Overflowed)
                {
                    return;
                }
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private int Next(int state, byte symbolClass) =>
        state < _denseStates ? _transitions[(state << _rowShift) + symbolClass] : NextFromSparse(state, symbolClass);

    [MethodImpl(Kernel.Hot)]
    private int NextFromSparse(int state, byte symbolClass)
    {
        for (; state >= _denseStates; state = _states[state].Suffix)
        {
            for (int child = _states[state].FirstChild, end = _states[state + 1].FirstChild; child < end; child++)
            {
                if (_labels[child] == symbolClass)
                {
                    return child;
                }
            }
        }

        return _transitions[(state << _rowShift) + symbolClass];
    }

    [MethodImpl(Kernel.Hot)]
    private void Report(int state, int end, ref KeywordScan scan)
    {
        for (; state != 0; state = _states[_states[state].Suffix].FirstWithOutput)
        {
            foreach (int path in _order.AsSpan(_states[state].FirstPath.._states[state].EndPath))
            {
                (int keyword, int anchor) = _ownerOfPath[path];
                int length = _keywords.LengthOf(keyword), start = end - _paths.LengthOf(path) - anchor;
                if (length != _paths.LengthOf(path))
                {
                    scan.Check(start, keyword, _keywords.OffsetOf(keyword), length);
                }
                else if (start < scan.To)
                {
                    scan.Hits.Add(new Hit(start, length, keyword));
                }
            }
        }
    }

    private void AddPaths(KeywordGroup group, int member)
    {
        ReadOnlySpan<byte> keyword = _keywords[member];
        if (!group.IsDna)
        {
            _paths.Add(keyword);
            _ownerOfPath.Add((member, 0));
            return;
        }

        (int start, int length) = Readings.LongestStretch(keyword, group.MostReadings);
        for (int reading = Readings.Count(keyword.Slice(start, length)) - 1; reading >= 0; reading--)
        {
            Readings.Spell(keyword.Slice(start, length), reading, _paths.Append(length));
            _ownerOfPath.Add((member, start));
        }
    }

    /// <summary>Until its turn comes, a state holds the range of all the paths that pass through it.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Build(CancellationToken cancellation)
    {
        const int Ends = -1;
        int[] nextClasses = new int[_order.Length];
        _states[0] = new State { EndPath = _order.Length };
        int count = 1;
        for (int state = 0, depth = 0, endOfDepth = 1; state < count; state++)
        {
            cancellation.ThrowIfCancellationRequested();
            (depth, endOfDepth) = state == endOfDepth ? (depth + 1, count) : (depth, endOfDepth);
            ref State current = ref _states[state];
            Span<int> paths = _order.AsSpan(current.FirstPath..current.EndPath);
            for (int i = 0; i < paths.Length; i++)
            {
                nextClasses[i] = _paths.LengthOf(paths[i]) == depth ? Ends : _classes.OfTextByte[_paths[paths[i]][depth]];
            }

            nextClasses.AsSpan(0, paths.Length).Sort(paths);
            Span<int> row = state < _denseStates ? _transitions.AsSpan(state << _rowShift, _classes.Count) : [];
            if (!row.IsEmpty)
            {
                _transitions.AsSpan(current.Suffix << _rowShift, _classes.Count).CopyTo(row);
            }

            current.FirstChild = count;
            current.EndPath = current.FirstPath;
            for (int first = 0, end = 0; first < paths.Length; first = end)
            {
                while (end < paths.Length && nextClasses[end] == nextClasses[first])
                {
                    end++;
                }

                if (nextClasses[first] == Ends)
                {
                    current.EndPath += end;
                    continue;
                }

                byte label = _labels[count] = (byte)nextClasses[first];
                _states[count] = new State
                {
                    FirstPath = current.FirstPath + first,
                    EndPath = current.FirstPath + end,
                    Suffix = state == 0 ? 0 : Next(current.Suffix, label),
                };
                if (!row.IsEmpty)
                {
                    row[label] = count;
                }

                count++;
            }

            current.FirstWithOutput = current.EndPath > current.FirstPath ? state : _states[current.Suffix].FirstWithOutput;
        }

        _states[count].FirstChild = count;
    }

    private struct State
    {
        /// <summary>The children run up to the next state's first child.</summary>
        public int FirstChild;

        public int Suffix;

        /// <summary>The first state along the suffixes, this one included, at which a path ends; 0 if there is none.</summary>
        public int FirstWithOutput;

        public int FirstPath;

        public int EndPath;
    }
}
