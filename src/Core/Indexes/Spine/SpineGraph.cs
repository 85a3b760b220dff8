using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.Spine;

/// <summary>A row of the link table.</summary>
/// <param name="Target">The link's destination or, if the node has forward edges, the place of its rib entry.</param>
/// <param name="Label">The link's length, and in the top bit whether the node has forward edges.</param>
[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal record struct LinkRow(uint Target, ushort Label)
{
    public const int Size = 6;
    public const ushort HasEdgesFlag = 0x8000;
    public const ushort Overflow = 0x7FFF;

    public readonly bool HasEdges => (Label & HasEdgesFlag) != 0;

    /// <summary>The link's length, or <see cref="Overflow"/> if it is at least that.</summary>
    public readonly int ShortLength => Label & Overflow;
}

/// <summary>
/// An extrib as stored. The extribs of several ribs can share a chain, and the paper's PRT does not always tell them
/// apart. So an extrib names its <i>family</i> instead: the node that its rib leaves.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal readonly record struct StoredExtrib(uint Destination, uint Family, ushort Threshold);

/// <summary>
/// A node and a length: a link with its label (the paper's LEL), a rib or extrib with its threshold (PT), or the end
/// and length of a string matched.
/// </summary>
internal readonly record struct Reach(uint Node, uint Length);

/// <summary>
/// SPINE, from section 2 of Neelapala, Mittal and Haritsa, "A Horizontally-Compacted Trie Index for Strings", in the
/// layout of its section 5. Node i stands after the first i letters, and reading a string from node 0 ends where it
/// first occurs. A <i>vertebra</i> leads to the next node. A <i>rib</i> leads further ahead by another letter, for
/// strings no longer than its threshold, and its <i>extribs</i> serve longer ones. A <i>link</i> leads back. One letter
/// costs a look at a node's ribs and along one chain of extribs.
/// </summary>
/// <remarks>
/// Every read is checked and every edge must lead the right way, so a saved graph needs no validation before use.
/// </remarks>
internal class SpineGraph<TStore>(
    IndexText text, RibTables<TStore> ribs, OverflowTable longLinks, OverflowTable longEdges)
    where TStore : struct, ISpineStore
{
    private readonly DnaText? _dna = text as DnaText;
    private readonly ByteText? _bytes = text as ByteText;

    /// <summary>The bits of a rib's last two bytes that are not its threshold: in DNA, the letter.</summary>
    private readonly int _thresholdShift = text is DnaText ? 2 : 0;

    public IndexText Text => text;

    public TStore Store { get; } = ribs.Store;

    public RibTables<TStore> Ribs => ribs;

    /// <summary>Keyed by node. In a repeat the length grows by one a node, so a run keeps only its first.</summary>
    public OverflowTable LongLinks => longLinks;

    /// <summary>Keyed by <see cref="EdgeKey"/>.</summary>
    public OverflowTable LongEdges => longEdges;

    /// <summary>A rib is its destination, its letter and its threshold. In DNA the last two share two bytes.</summary>
    public int RibSize { get; } = RibSizeFor(text);

    public int LetterBits { get; } = text is DnaText ? 2 : 8;

    /// <summary>The stored threshold that stands for this or more, of a rib or an extrib.</summary>
    public uint EdgeOverflow { get; } = text is DnaText ? 0x3FFFu : 0xFFFFu;

    public static int RibSizeFor(IndexText text) => text is DnaText ? 6 : 7;

    /// <summary>Rises in the order in which edges are made: by destination, then up the chain of links.</summary>
    public static ulong EdgeKey(uint source, uint destination) => ((ulong)destination << 32) | ~source;

    /// <summary>The label of a node's link, if the node belongs to a run of <see cref="LongLinks"/>.</summary>
    public static long LengthInRun(OverflowEntry run, uint node) => run.Value + (node - (long)run.Key);

    /// <summary>Writes all but the store's two arrays, which come first.</summary>
    public void SaveSmallTables(IndexWriter writer, uint largestLabel)
    {
        writer.Write("ribPages", ribs.ShapeOfPage.Items);
        writer.Write("ribTables", ribs.Tables);
        writer.Write("longLinks", longLinks.Entries.Items);
        writer.Write("longEdges", longEdges.Entries.Items);
        writer.Write("largestLabel", largestLabel);
    }

    /// <summary>The letter from a node to the next. The last node has none.</summary>
    [MethodImpl(Kernel.Inline)]
    public byte Vertebra(uint node)
    {
        if (node >= text.Length)
        {
            return IndexText.Blank;
        }

        // The two kinds of text are called directly, so that the read is inlined.
        return _dna is not null ? _dna.CodeAt(node) : _bytes!.CodeAt(node);
    }

    /// <summary>The first occurrence of the longest suffix that also ends before a node. The root has none.</summary>
    [MethodImpl(Kernel.Inline)]
    public Reach Link(uint node)
    {
        LinkRow row = Store.Row(node);
        uint destination = row.HasEdges ? ribs[row.Target].LinkDestination : row.Target;
        uint length = row.ShortLength < LinkRow.Overflow ? (uint)row.ShortLength : LongLink(node);
        if (destination >= node || length > destination)
        {
            throw Inconsistent();
        }

        return new Reach(destination, length);
    }

    /// <summary>Ribs are numbered in order of age.</summary>
    public (byte Letter, Reach Edge) Rib(uint node, int number)
    {
        ReadOnlySpan<byte> rib = ribs[Store.Row(node).Target].Ribs.Slice(number * RibSize, RibSize);
        int letterMask = (1 << LetterBits) - 1;
        return ((byte)(rib[sizeof(uint)] & letterMask), ReadRib(node, rib));
    }

    [MethodImpl(Kernel.Inline)]
    public bool TryGetExtrib(uint node, out Reach edge, out uint family)
    {
        LinkRow row = Store.Row(node);
        ReadOnlySpan<byte> bytes = row.HasEdges ? ribs[row.Target].Extrib : [];
        if (bytes.IsEmpty)
        {
            edge = default;
            family = 0;
            return false;
        }

        StoredExtrib extrib = MemoryMarshal.Read<StoredExtrib>(bytes);
        family = extrib.Family;
        edge = Edge(node, family, extrib.Destination, extrib.Threshold);
        return true;
    }

    /// <summary>
    /// Looks through a node's rib for a letter and that rib's extribs. Gives the first whose threshold is at least
    /// <paramref name="length"/>, or else the last, and then also the end of their chain. False if there is no such
    /// rib.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public bool TryFollowRib(uint node, byte letter, uint length, out Reach edge, out uint chainEnd)
    {
        LinkRow row = Store.Row(node);
        ReadOnlySpan<byte> ribBytes = row.HasEdges ? ribs[row.Target].Ribs : [];
        int letterMask = (1 << LetterBits) - 1;
        for (int offset = 0; offset < ribBytes.Length; offset += RibSize)
        {
            if ((ribBytes[offset + sizeof(uint)] & letterMask) == letter)
            {
                edge = ReadRib(node, ribBytes.Slice(offset, RibSize));
                chainEnd = edge.Node;
                while (edge.Length < length && TryGetExtrib(chainEnd, out Reach extrib, out uint family))
                {
                    if (family == node)
                    {
                        edge = extrib;
                    }

                    chainEnd = extrib.Node;
                }

                return true;
            }
        }

        edge = default;
        chainEnd = 0;
        return false;
    }

    /// <summary>Reads one more letter of a string that must occur whole.</summary>
    [MethodImpl(Kernel.Inline)]
    public bool TryExtend(Reach matched, byte letter, out Reach longer)
    {
        if (Vertebra(matched.Node) == letter)
        {
            longer = new Reach(matched.Node + 1, matched.Length + 1);
            return true;
        }

        bool hasRib = TryFollowRib(matched.Node, letter, matched.Length, out Reach edge, out _);
        longer = new Reach(edge.Node, matched.Length + 1);
        return hasRib && edge.Length >= matched.Length;
    }

    /// <summary>
    /// One step of the matching statistics: the longest suffix of the matched string and the letter that occurs. Each
    /// link shortens the match, so a query follows no more links than it has letters.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public Reach Step(Reach matched, byte letter)
    {
        while (Vertebra(matched.Node) != letter)
        {
            // If every threshold is too low, the last edge still takes the longest suffix that it allows.
            if (TryFollowRib(matched.Node, letter, matched.Length, out Reach edge, out _))
            {
                return new Reach(edge.Node, Math.Min(matched.Length, edge.Length) + 1);
            }

            if (matched.Node == 0)
            {
                return default;
            }

            matched = Link(matched.Node);
        }

        return new Reach(matched.Node + 1, matched.Length + 1);
    }

    private static InvalidDataException Inconsistent() => new("An edge of the SPINE index leads the wrong way.");

    [MethodImpl(Kernel.Inline)]
    private Reach ReadRib(uint node, ReadOnlySpan<byte> rib)
    {
        uint destination = MemoryMarshal.Read<uint>(rib);
        uint threshold = (uint)MemoryMarshal.Read<ushort>(rib[^2..]) >> _thresholdShift;
        return Edge(node, family: node, destination, threshold);
    }

    /// <summary>Checks a stored rib or extrib, and looks its threshold up if that did not fit.</summary>
    [MethodImpl(Kernel.Inline)]
    private Reach Edge(uint node, uint family, uint destination, uint threshold)
    {
        if (destination <= node || destination > text.Length)
        {
            throw Inconsistent();
        }

        return new Reach(destination, threshold < EdgeOverflow ? threshold : LongThreshold(family, destination));
    }

    private uint LongThreshold(uint family, uint destination) =>
        (uint)longEdges.Floor(EdgeKey(family, destination)).Value;

    private uint LongLink(uint node) => (uint)LengthInRun(longLinks.Floor(node), node);
}

/// <summary>A graph that can be searched: one in memory, or in a mapped file.</summary>
internal sealed class SpineGraph(
    IndexText text, RibTables<SpineArrays> ribs, OverflowTable longLinks, OverflowTable longEdges)
    : SpineGraph<SpineArrays>(text, ribs, longLinks, longEdges)
{
    public ReadOnlyArray<LinkRow> Links { get; } = ribs.Store.Links;
}
