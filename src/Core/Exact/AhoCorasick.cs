using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>
/// A trie of the keywords in which each state also knows its longest proper suffix that is a state. With "hers" and
/// "she", the text "shers" reaches "she", finds no child r there, goes on from the suffix "he", and so reaches "hers"
/// without reading a letter twice. The time is linear in the text and the hits, whatever they are.
/// </summary>
/// <remarks>
/// <para>
/// States are numbered by depth. The shallow ones, where a scan spends its time, are dense: they have a full row of
/// transitions. The rest have a sorted list of children. A <i>path</i> is a string in the trie: a keyword, or a
/// reading of a DNA keyword. One with too many readings enters only its least ambiguous stretch, and is checked in
/// full where that is found.
/// </para>
/// <para>Source: Aho and Corasick, "Efficient string matching: an aid to bibliographic search".</para>
/// </remarks>
internal sealed class AhoCorasick : IKeywordEngine
{
    private const int MostDenseTransitions = 1 << 22;

    /// <summary>Stands for the next letter of a path that has none, and sorts before every class.</summary>
    private const int PathEnds = -1;

    private readonly KeywordSet _keywords;
    private readonly KeywordSet _paths = new();
    private readonly List<(int Keyword, int StartInKeyword)> _ownerOfPath = [];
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
        foreach (int member in group.Members)
        {
            AddPaths(group, member);
        }

        _classes = new SymbolClasses(group);
        _order = [.. Enumerable.Range(0, _paths.Count)];

        // The root, at most a state for each letter, and one more to end the last state's children.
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
        int state = 0;
        for (int at = scan.From; at < end; at++)
        {
            // Safe: the end is within the text.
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
            int end = _states[state + 1].FirstChild;
            for (int child = _states[state].FirstChild; child < end; child++)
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
                (int keyword, int startInKeyword) = _ownerOfPath[path];
                int length = _keywords.LengthOf(keyword);
                int start = end - _paths.LengthOf(path) - startInKeyword;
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
        ReadOnlySpan<byte> stretch = keyword.Slice(start, length);
        for (int reading = Readings.Count(stretch) - 1; reading >= 0; reading--)
        {
            Readings.Spell(stretch, reading, _paths.Append(length));
            _ownerOfPath.Add((member, start));
        }
    }

    /// <summary>
    /// Makes the states breadth first. Until its turn comes, a state holds the range of all the paths that pass
    /// through it. It then sorts them by their next letter, keeps those that end, and hands the rest to its children.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void Build(CancellationToken cancellation)
    {
        int[] nextClasses = new int[_order.Length];
        _states[0] = new State { EndPath = _order.Length };
        int count = 1;
        int depth = 0;
        int firstDeeperState = 1;
        for (int state = 0; state < count; state++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (state == firstDeeperState)
            {
                depth++;
                firstDeeperState = count;
            }

            ref State current = ref _states[state];
            Span<int> paths = _order.AsSpan(current.FirstPath..current.EndPath);
            Span<int> classes = nextClasses.AsSpan(0, paths.Length);
            for (int i = 0; i < paths.Length; i++)
            {
                ReadOnlySpan<byte> path = _paths[paths[i]];
                classes[i] = path.Length == depth ? PathEnds : _classes.OfTextByte[path[depth]];
            }

            classes.Sort(paths);
            count = AddChildren(state, classes, count);
            bool endsAPath = current.EndPath > current.FirstPath;
            current.FirstWithOutput = endsAPath ? state : _states[current.Suffix].FirstWithOutput;
        }

        _states[count].FirstChild = count;
    }

    /// <summary>Adds a child for each class among the sorted next letters, and gives the new count of states.</summary>
    [MethodImpl(Kernel.Inline)]
    private int AddChildren(int state, ReadOnlySpan<int> nextClasses, int count)
    {
        // Where it has no child, a dense state goes where its suffix does.
        ref State parent = ref _states[state];
        Span<int> row = [];
        if (state < _denseStates)
        {
            row = _transitions.AsSpan(state << _rowShift, _classes.Count);
            _transitions.AsSpan(parent.Suffix << _rowShift, _classes.Count).CopyTo(row);
        }

        parent.FirstChild = count;
        parent.EndPath = parent.FirstPath;
        int end = 0;
        while (end < nextClasses.Length)
        {
            int first = end;
            while (end < nextClasses.Length && nextClasses[end] == nextClasses[first])
            {
                end++;
            }

            if (nextClasses[first] == PathEnds)
            {
                parent.EndPath = parent.FirstPath + end;
                continue;
            }

            byte label = (byte)nextClasses[first];
            _labels[count] = label;
            _states[count] = new State
            {
                FirstPath = parent.FirstPath + first,
                EndPath = parent.FirstPath + end,
                Suffix = state == 0 ? 0 : Next(parent.Suffix, label),
            };
            if (!row.IsEmpty)
            {
                row[label] = count;
            }

            count++;
        }

        return count;
    }

    private struct State
    {
        /// <summary>The children run up to the next state's first child.</summary>
        public int FirstChild;

        /// <summary>The state of the longest proper suffix: the paper's failure function.</summary>
        public int Suffix;

        /// <summary>The first state along the suffixes, this one included, at which a path ends; else 0.</summary>
        public int FirstWithOutput;

        /// <summary>With <see cref="EndPath"/>, the range of the order that holds the paths ending here.</summary>
        public int FirstPath;

        public int EndPath;
    }
}
