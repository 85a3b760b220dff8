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
/// <para>
/// With "cat" in bucket 0 and "cow" in bucket 1, the low-nibble table of offset 1 holds 01 at index 1 (a is 0x61) and
/// 10 at index 15 (o is 0x6F). Text uses both nibbles of four offsets: even tables the low one, odd tables the high
/// one. The bases differ in their low nibbles, so DNA uses eight offsets, and ambiguity codes cost nothing.
/// </para>
/// <para>
/// The usual cost is eight shuffles for each vector of text. At worst every keyword is checked at every position.
/// Source: Wang and others, "Hyperscan: a fast multi-pattern regex matcher for modern CPUs".
/// </para>
/// </remarks>
internal sealed unsafe class Teddy : IKeywordEngine
{
    private const int Buckets = 8;
    private const int Tables = 8;
    private const int Nibbles = 16;
    private const int FarthestOffset = 31;

    /// <summary>A shuffle looks within each 16 bytes of a vector, so a table repeats to fill the widest one.</summary>
    private const int TableSize = 64;

    /// <summary>How much less an offset is worth once its neighbour is taken.</summary>
    private const double NeighbourPenalty = 1.3;

    private readonly KeywordGroup _group;
    private readonly VectorWidth _width;

    /// <summary>For each table, the offset in a keyword that it looks at.</summary>
    private readonly int[] _offsets;
    private readonly byte[] _tables = new byte[Tables * TableSize];
    private readonly Member[][] _buckets = new Member[Buckets][];

    public Teddy(KeywordGroup group, VectorWidth width)
    {
        _group = group;
        _width = width;
        _offsets = ChooseOffsets(group);
        KeywordSet keywords = group.Keywords;
        int[] members = SortForBuckets(group, _offsets.Max() + 1);
        for (int bucket = 0; bucket < Buckets; bucket++)
        {
            int first = bucket * members.Length / Buckets;
            int end = (bucket + 1) * members.Length / Buckets;
            _buckets[bucket] = new Member[end - first];
            for (int i = first; i < end; i++)
            {
                int keyword = members[i];
                _buckets[bucket][i - first] = new(keyword, keywords.OffsetOf(keyword), keywords.LengthOf(keyword));
                Enter(keywords[keyword], bucket);
            }
        }

        for (int table = 0; table < Tables; table++)
        {
            Span<byte> copies = _tables.AsSpan(table * TableSize, TableSize);
            for (int copy = Nibbles; copy < TableSize; copy += Nibbles)
            {
                copies[..Nibbles].CopyTo(copies[copy..]);
            }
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

    /// <summary>
    /// Neighbours in this order share a bucket. A keyword too short for an offset lets everything through there, so
    /// short ones go together. After that, similar keywords add the fewest nibbles to their bucket.
    /// </summary>
    private static int[] SortForBuckets(KeywordGroup group, int reach)
    {
        KeywordSet keywords = group.Keywords;
        int[] members = [.. group.Members];
        Array.Sort(members, (left, right) =>
        {
            int byLength = Math.Min(keywords.LengthOf(left), reach) - Math.Min(keywords.LengthOf(right), reach);
            return byLength != 0 ? byLength : keywords[left].SequenceCompareTo(keywords[right]);
        });
        return members;
    }

    /// <summary>Takes the offsets where the keywords look rarest, apart if possible: neighbours tell less.</summary>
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
                if (costs[offset] < costs[best])
                {
                    best = offset;
                }
            }

            offsets[table] = best;
            offsets[table + tablesPerOffset - 1] = best;
            costs[Math.Max(best - 1, 0)] *= NeighbourPenalty;
            costs[Math.Min(best + 1, FarthestOffset)] *= NeighbourPenalty;
            costs[best] = double.PositiveInfinity;
        }

        return offsets;
    }

    /// <summary>A rough guess of how much of a text a keyword byte matches.</summary>
    private static double Frequency(byte symbol, bool isDna)
    {
        if (isDna)
        {
            return BitOperations.PopCount(symbol) / 4.0;
        }

        return symbol switch
        {
            // The lead bytes of UTF-8 barely vary within a script.
            >= 0xC0 => 0.4,
            (byte)' ' or (byte)'0' => 0.15,
            _ when "ETAOINSR"u8.Contains(CaseFolding.FoldAscii(symbol)) => 0.07,
            _ => 0.03,
        };
    }

    /// <summary>The buckets that allow the low nibble of each byte in a vector of text.</summary>
    [MethodImpl(Kernel.Inline)]
    private static TLanes Low<TLanes>(TLanes table, byte* text, TLanes nibble)
        where TLanes : unmanaged, ILanes<TLanes, byte> =>
        TLanes.LookUpBytes(table, TLanes.Load(text) & nibble);

    [MethodImpl(Kernel.Inline)]
    private static TLanes High<TLanes>(TLanes table, byte* text, TLanes nibble)
        where TLanes : unmanaged, ILanes<TLanes, byte> =>
        TLanes.LookUpBytes(table, TLanes.ShiftPairsRight4(TLanes.Load(text)) & nibble);

    private void Enter(ReadOnlySpan<byte> keyword, int bucket)
    {
        byte bucketBit = (byte)(1 << bucket);
        for (int table = 0; table < Tables; table++)
        {
            Span<byte> bucketsOfNibble = _tables.AsSpan(table * TableSize, Nibbles);
            if (_offsets[table] >= keyword.Length)
            {
                foreach (ref byte buckets in bucketsOfNibble)
                {
                    buckets |= bucketBit;
                }

                continue;
            }

            byte symbol = keyword[_offsets[table]];
            bool usesLowNibble = _group.IsDna || table % 2 == 0;
            ReadOnlySpan<byte> spellings = _group.IsDna ? "ACGTU"u8 : [symbol, (byte)(symbol | 0x20)];
            foreach (byte letter in spellings)
            {
                if (KeywordComparer.Matches(_group.Mode, symbol, letter))
                {
                    bucketsOfNibble[usesLowNibble ? letter & 15 : letter >> 4] |= bucketBit;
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
                    foreach (Member member in _buckets[BitOperations.TrailingZeroCount(bits)])
                    {
                        scan.Check(at + lane, member.Keyword, member.Offset, member.Length);
                    }
                }
            }
        }
    }

    /// <summary>
    /// Finds the next vector of text in which some position passes, and gives its start. It makes no calls, so that
    /// the tables stay in registers.
    /// </summary>
    /// <param name="buckets">Receives the buckets that pass at each position of that vector.</param>
    /// <param name="positions">A bit for each position that has any; 0 if the window has ended.</param>
    [MethodImpl(Kernel.Hot | MethodImplOptions.NoInlining)]
    private int NextCandidates<TLanes>(byte* text, int at, int to, byte* buckets, out ulong positions)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        fixed (byte* tables = _tables)
        fixed (int* offsets = _offsets)
        {
            TLanes table0 = TLanes.Load(tables);
            TLanes table1 = TLanes.Load(tables + TableSize);
            TLanes table2 = TLanes.Load(tables + (2 * TableSize));
            TLanes table3 = TLanes.Load(tables + (3 * TableSize));
            TLanes table4 = TLanes.Load(tables + (4 * TableSize));
            TLanes table5 = TLanes.Load(tables + (5 * TableSize));
            TLanes table6 = TLanes.Load(tables + (6 * TableSize));
            TLanes table7 = TLanes.Load(tables + (7 * TableSize));
            TLanes nibble = TLanes.Broadcast(0x0F);
            nint offset0 = offsets[0];
            nint offset2 = offsets[2];
            nint offset4 = offsets[4];
            nint offset6 = offsets[6];
            bool isDna = _group.IsDna;
            for (; at < to; at += TLanes.Count)
            {
                // Safe: 64 bytes at an offset of up to 31 end less than 95 bytes into the padding.
                byte* here = text + at;
                TLanes found = Low(table0, here + offset0, nibble) & Low(table2, here + offset2, nibble)
                    & Low(table4, here + offset4, nibble) & Low(table6, here + offset6, nibble);
                if (isDna)
                {
                    found &= Low(table1, here + offsets[1], nibble) & Low(table3, here + offsets[3], nibble)
                        & Low(table5, here + offsets[5], nibble) & Low(table7, here + offsets[7], nibble);
                }
                else
                {
                    found &= High(table1, here + offset0, nibble) & High(table3, here + offset2, nibble)
                        & High(table5, here + offset4, nibble) & High(table7, here + offset6, nibble);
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

    /// <summary>A keyword's number, and where its bytes lie in its set.</summary>
    private readonly record struct Member(int Keyword, int Offset, int Length);
}
