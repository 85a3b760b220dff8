using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Spine;

/// <summary>A row of the link table.</summary>
/// <param name="Target">The link's destination or, if the node has forward edges, the place of its entry in a rib table.</param>
/// <param name="Label">The link's length, and in the top bit whether the node has forward edges.</param>
[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal record struct LinkRow(uint Target, ushort Label)
{
    public const ushort HasEdgesFlag = 0x8000;
    public const ushort Overflow = 0x7FFF;

    public readonly bool HasEdges => (Label & HasEdgesFlag) != 0;

    /// <summary>The link's length, or <see cref="Overflow"/> if it is at least that.</summary>
    public readonly int ShortLength => Label & Overflow;
}

/// <summary>An extrib as stored. In place of the paper's PRT, which can be ambiguous, it names the source of its parent rib.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal readonly record struct StoredExtrib(uint Destination, uint Family, ushort Threshold);

/// <summary>A link with its LEL, a forward edge with its PT, or the end and length of a string matched.</summary>
internal readonly record struct Reach(uint Node, uint Length);

/// <summary>
/// SPINE, from Neelapala, Mittal and Haritsa, "A Horizontally-Compacted Trie Index for Strings", in the layout of its
/// section 5. Node i stands after the first i letters, and reading a string from node 0 ends where it first occurs.
/// Every read is checked and every edge must lead the right way, so a saved graph needs no validation before use.
/// </summary>
internal sealed class SpineGraph(IndexText text, ReadOnlyArray<LinkRow> links, RibTables ribs, OverflowTable longLinks, OverflowTable longEdges)
{
    private readonly DnaText? _dna = text as DnaText;
    private readonly ByteText? _bytes = text as ByteText;

    public IndexText Text => text;

    public ReadOnlyArray<LinkRow> Links => links;

    public RibTables Ribs => ribs;

    /// <summary>Keyed by node. Along a repeat the length grows by one a node, so only the first of such a run is kept.</summary>
    public OverflowTable LongLinks => longLinks;

    /// <summary>Keyed by <see cref="EdgeKey"/>.</summary>
    public OverflowTable LongEdges => longEdges;

    /// <summary>A rib is its destination and a label of two bytes, with the letter in its low bits; text needs a third.</summary>
    public int RibSize { get; } = RibSizeFor(text);

    public int LetterBits { get; } = text is DnaText ? 2 : 8;

    /// <summary>The stored threshold that stands for this or more, of a rib or an extrib.</summary>
    public uint EdgeOverflow { get; } = text is DnaText ? 0x3FFFu : 0xFFFFu;

    public static int RibSizeFor(IndexText text) => text is DnaText ? 6 : 7;

    /// <summary>Rises in the order in which edges are made: by destination, then up the chain of links.</summary>
    public static ulong EdgeKey(uint source, uint destination) => ((ulong)destination << 32) | ~source;

    /// <summary>The letter from a node to the next. The last node has none.</summary>
    [MethodImpl(Kernel.Inline)]
    public byte Vertebra(uint node) => node >= text.Length ? IndexText.Blank : _dna is not null ? _dna.CodeAt(node) : _bytes!.CodeAt(node);

    /// <summary>The first occurrence of the longest suffix that also ends before this node, which is not the root.</summary>
    [MethodImpl(Kernel.Inline)]
    public Reach Link(uint node)
    {
        LinkRow row = links[node];
        uint destination = row.HasEdges ? ribs[row.Target].LinkDestination : row.Target;
        uint length = row.ShortLength < LinkRow.Overflow ? (uint)row.ShortLength : LongLink(node);
        return destination < node && length <= destination ? new Reach(destination, length) : throw Inconsistent();
    }

    /// <summary>Ribs are numbered in order of age.</summary>
    public (byte Letter, Reach Edge) Rib(uint node, int number)
    {
        ReadOnlySpan<byte> rib = ribs[links[node].Target].Ribs.Slice(number * RibSize, RibSize);
        return ((byte)(rib[sizeof(uint)] & ((1 << LetterBits) - 1)), ReadRib(node, rib));
    }

    [MethodImpl(Kernel.Inline)]
    public bool TryGetExtrib(uint node, out Reach edge, out uint family)
    {
        LinkRow row = links[node];
        ReadOnlySpan<byte> bytes = row.HasEdges ? ribs[row.Target].Extrib : [];
        StoredExtrib extrib = bytes.IsEmpty ? default : MemoryMarshal.Read<StoredExtrib>(bytes);
        family = extrib.Family;
        edge = bytes.IsEmpty ? default : Edge(node, family, extrib.Destination, extrib.Threshold);
        return !bytes.IsEmpty;
    }

    /// <summary>
    /// Looks through a node's rib for a letter and that rib's extribs. Gives the first whose threshold is at least
    /// <paramref name="length"/>, or else the last, and then also the end of their chain. False if there is no such rib.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public bool TryFollowRib(uint node, byte letter, uint length, out Reach edge, out uint chainEnd)
    {
        LinkRow row = links[node];
        ReadOnlySpan<byte> entries = row.HasEdges ? ribs[row.Target].Ribs : [];
        for (int at = 0, letterMask = (1 << LetterBits) - 1; at < entries.Length; at += RibSize)
        {
            if ((entries[at + sizeof(uint)] & letterMask) == letter)
            {
                edge = ReadRib(node, entries.Slice(at, RibSize));
                for (chainEnd = edge.Node; edge.Length < length && TryGetExtrib(chainEnd, out Reach next, out uint family); chainEnd = next.Node)
                {
                    edge = family == node ? next : edge;
                }

                return true;
            }
        }

        (edge, chainEnd) = (default, 0);
        return false;
    }

    /// <summary>Reads one more letter of a string that must occur whole.</summary>
    [MethodImpl(Kernel.Inline)]
    public bool TryExtend(Reach matched, byte letter, out Reach longer)
    {
        longer = new Reach(matched.Node + 1, matched.Length + 1);
        if (Vertebra(matched.Node) == letter)
        {
            return true;
        }

        bool occurs = TryFollowRib(matched.Node, letter, matched.Length, out Reach edge, out _) && edge.Length >= matched.Length;
        longer = longer with { Node = edge.Node };
        return occurs;
    }

    /// <summary>One step of the matching statistics: the longest suffix of the matched string and the letter that occurs.</summary>
    [MethodImpl(Kernel.Inline)]
    public Reach Step(Reach matched, byte letter)
    {
        for (; Vertebra(matched.Node) != letter; matched = Link(matched.Node))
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
        }

        return new Reach(matched.Node + 1, matched.Length + 1);
    }

    private static InvalidDataException Inconsistent() => new("An edge of the SPINE index leads the wrong way.");

    [MethodImpl(Kernel.Inline)]
    private Reach ReadRib(uint node, ReadOnlySpan<byte> rib) =>
        Edge(node, node, MemoryMarshal.Read<uint>(rib), (uint)MemoryMarshal.Read<ushort>(rib[^2..]) >> (LetterBits & 7));

    [MethodImpl(Kernel.Inline)]
    private Reach Edge(uint node, uint family, uint destination, uint threshold) =>
        destination > node && destination <= text.Length
            ? new Reach(destination, threshold < EdgeOverflow ? threshold : (uint)longEdges.Floor(EdgeKey(family, destination)).Value)
            : throw Inconsistent();

    private uint LongLink(uint node)
    {
        OverflowEntry run = longLinks.Floor(node);
        return (uint)(run.Value + (node - (long)run.Key));
    }
}
