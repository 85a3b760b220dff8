using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>
/// A vector filter for a few keywords, after Teddy in Hyperscan. The keywords go into eight buckets, one bit each. A
/// 16-byte table says, for one nibble of the byte at one offset, which buckets allow that nibble there, and a shuffle
/// looks up a whole vector of positions at once. Where eight such tables agree on a bucket, its keywords are checked.
/// </summary>
/// <remarks>
/// With "cat" in bucket 0 and "cow" in bucket 1, the low-nibble table of offset 1 holds 01 at index 1 (a is 0x61) and
/// 10 at index 15 (o is 0x6F). Text uses both nibbles of four offsets. The bases differ in their low nibbles, so DNA
/// uses eight offsets, and ambiguity codes cost nothing. At worst every keyword is checked at every position.
/// </remarks>
internal sealed unsafe class Teddy : IKeywordEngine
{
    private const int Buckets = 8;
    private const int Tables = 8;
    private const int TableSize = 64;
    private const int FarthestOffset = 31;

    private readonly KeywordGroup _group;
    private readonly VectorWidth _width;
    private readonly int[] _offsets;
    private readonly byte[] _tables = new byte[Tables * TableSize];
    private readonly (int Keyword, int Offset, int Length)[][] _buckets = new (int, int, int)[Buckets][];

    public Teddy(KeywordGroup group, VectorWidth width)
    {
        _group = group;
        _width = width;
        KeywordSet keywords = group.Keywords;
        _offsets = ChooseOffsets(group);

        // A keyword too short for an offset blinds its bucket there, and similar keywords add few nibbles to theirs.
        int[] members = [.. group.Members];
        int reach = _offsets.Max() + 1;
        Array.Sort(members, (a, b) => Math.Min(keywords.LengthOf(a), reach) - Math.Min(keywords.LengthOf(b), reach) is not 0 and int shorter
            ? shorter
            : keywords[a].SequenceCompareTo(keywords[b]));
        for (int bucket = 0; bucket < Buckets; bucket++)
        {
            int first = bucket * members.Length / Buckets;
            _buckets[bucket] = new (int, int, int)[((bucket + 1) * members.Length / Buckets) - first];
            for (int i = 0; i < _buckets[bucket].Length; i++)
            {
                int keyword = members[first + i];
                _buckets[bucket][i] = (keyword, keywords.OffsetOf(keyword), keywords.LengthOf(keyword));
                Enter(keywords[keyword], bucket);
            }
        }

        for (int i = 0; i < _tables.Length; i++)
        {
            _tables[i] = _tables[(i / TableSize * TableSize) + (i % 16)];
        }
    }

    public string Name => nameof(Teddy);

    public void Scan(ref KeywordScan scan)
    {
        switch (_width)
        {
            case VectorWidth.Bits512:
                Scan<Lanes512<byte>>(ref scan);
                break;
            case VectorWidth.Bits256:
                Scan<Lanes256<byte>>(ref scan);
                break;
            default:
                Scan<Lanes128<byte>>(ref scan);
                break;
        }
    }

    /// <summary>Takes the offsets at which the keywords' bytes look rarest, apart if possible: neighbours tell less.</summary>
    private static int[] ChooseOffsets(KeywordGroup group)
    {
        double[] costs = new double[FarthestOffset + 1];
        foreach (int member in group.Members)
        {
            ReadOnlySpan<byte> keyword = group.Keywords[member];
            for (int offset = 0; offset < costs.Length; offset++)
            {
                costs[offset] += offset >= keyword.Length ? 1 : Frequency(keyword[offset], group.IsDna);
            }
        }

        int[] offsets = new int[Tables];
        int tablesPerOffset = group.IsDna ? 1 : 2;
        for (int table = 0; table < Tables; table += tablesPerOffset)
        {
            int best = 0;
            for (int offset = 1; offset < costs.Length; offset++)
            {
                best = costs[offset] < costs[best] ? offset : best;
            }

            offsets[table] = offsets[table + tablesPerOffset - 1] = best;
            costs[Math.Max(best - 1, 0)] *= 1.3;
            costs[Math.Min(best + 1, FarthestOffset)] *= 1.3;
            costs[best] = double.PositiveInfinity;
        }

        return offsets;
    }

    /// <summary>A rough guess of how much of a text a keyword byte matches. UTF-8 lead bytes barely vary within a script.</summary>
    private static double Frequency(byte symbol, bool isDna) =>
        isDna ? BitOperations.PopCount(symbol) / 4.0
        : symbol >= 0xC0 ? 0.4
        : symbol is (byte)' ' or (byte)'0' ? 0.15
        : "ETAOINSR"u8.Contains(CaseFolding.FoldAscii(symbol)) ? 0.07
        : 0.03;

    [MethodImpl(Kernel.Inline)]
    private static TLanes Low<TLanes>(TLanes table, byte* text, TLanes nibble)
        where TLanes : unmanaged, ILanes<TLanes, byte> => TLanes.LookUpBytes(table, TLanes.Load(text) & nibble);

    [MethodImpl(Kernel.Inline)]
    private static TLanes High<TLanes>(TLanes table, byte* text, TLanes nibble)
        where TLanes : unmanaged, ILanes<TLanes, byte> => TLanes.LookUpBytes(table, TLanes.ShiftPairsRight4(TLanes.Load(text)) & nibble);

    private void Enter(ReadOnlySpan<byte> keyword, int bucket)
    {
        for (int table = 0; table < Tables; table++)
        {
            Span<byte> nibbles = _tables.AsSpan(table * TableSize, 16);
            if (_offsets[table] >= keyword.Length)
            {
                foreach (ref byte allowed in nibbles)
                {
                    allowed |= (byte)(1 << bucket);
                }

                continue;
            }

            byte symbol = keyword[_offsets[table]];
            ReadOnlySpan<byte> spellings = _group.IsDna ? "ACGTU"u8 : [symbol, (byte)(symbol | 0x20)];
            foreach (byte letter in spellings)
            {
                if (_group.IsDna ? (Nucleotides.TextSet(letter) & symbol) != 0 : KeywordComparer.SymbolOf(_group.Mode, letter) == symbol)
                {
                    nibbles[_group.IsDna || table % 2 == 0 ? letter & 15 : letter >> 4] |= (byte)(1 << bucket);
                }
            }
        }
    }

    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    private void Scan<TLanes>(ref KeywordScan scan)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        byte* buckets = stackalloc byte[TLanes.Count];
        for (int at = scan.From; at < scan.To && !scan.IsOverBudget; at += TLanes.Count)
        {
            at = NextCandidates<TLanes>(scan.Text, at, scan.To, buckets, out ulong positions);
            for (; positions != 0; positions &= positions - 1)
            {
                int lane = BitOperations.TrailingZeroCount(positions);
                for (int bits = buckets[lane]; bits != 0; bits &= bits - 1)
                {
                    foreach ((int keyword, int offset, int length) in _buckets[BitOperations.TrailingZeroCount(bits)])
                    {
                        scan.Check(at + lane, keyword, offset, length);
                    }
                }
            }
        }
    }

    /// <summary>A method without calls, so that the tables stay in registers. Reads under 100 bytes past <paramref name="to"/>.</summary>
    [MethodImpl(Kernel.Hot | MethodImplOptions.NoInlining)]
    private int NextCandidates<TLanes>(byte* text, int at, int to, byte* buckets, out ulong positions)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        fixed (byte* tables = _tables)
        fixed (int* offsets = _offsets)
        {
            TLanes t0 = TLanes.Load(tables), t1 = TLanes.Load(tables + TableSize);
            TLanes t2 = TLanes.Load(tables + (2 * TableSize)), t3 = TLanes.Load(tables + (3 * TableSize));
            TLanes t4 = TLanes.Load(tables + (4 * TableSize)), t5 = TLanes.Load(tables + (5 * TableSize));
            TLanes t6 = TLanes.Load(tables + (6 * TableSize)), t7 = TLanes.Load(tables + (7 * TableSize));
            TLanes nibble = TLanes.Broadcast(0x0F);
            nint o0 = offsets[0], o2 = offsets[2], o4 = offsets[4], o6 = offsets[6];
            bool isDna = _group.IsDna;
            for (; at < to; at += TLanes.Count)
            {
                byte* here = text + at;
                TLanes found = Low(t0, here + o0, nibble) & Low(t2, here + o2, nibble) & Low(t4, here + o4, nibble) & Low(t6, here + o6, nibble);
                if (isDna)
                {
                    found &= Low(t1, here + offsets[1], nibble) & Low(t3, here + offsets[3], nibble)
                        & Low(t5, here + offsets[5], nibble) & Low(t7, here + offsets[7], nibble);
                }
                else
                {
                    found &= High(t1, here + o0, nibble) & High(t3, here + o2, nibble) & High(t5, here + o4, nibble) & High(t7, here + o6, nibble);
                }

                if (!found.IsZero)
                {
                    found.Store(buckets);
                    positions = (~TLanes.EqualTo(found, default)).TopBits();
                    return at;
                }
            }
        }

        positions = 0;
        return at;
    }
}
