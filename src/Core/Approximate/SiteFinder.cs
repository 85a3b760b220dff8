using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// Lists the sites (see <see cref="Pins"/>) in a scan's codes. What lies outside the codes is unknown, so it lists the
/// places at their edges too.
/// </summary>
/// <param name="pam">Null for the edges of records.</param>
/// <param name="areStarts">Matches start at the sites; else they end there.</param>
internal sealed unsafe class SiteFinder(Pam? pam, bool areStarts)
{
    private readonly byte[] _motif =
        [.. (pam?.ForwardLetters(areStarts) ?? "").Select(letter => Nucleotides.PatternSet(letter))];

    public void Find<TLanes>(in FilterScan scan, BoundedBuffer<int> sites)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        if (pam is null)
        {
            FindEdges(scan, sites);
        }
        else
        {
            FindMotifs<TLanes>(scan, sites);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void FindEdges(in FilterScan scan, BoundedBuffer<int> sites)
    {
        ReadOnlySpan<byte> codes = scan.Codes.Bytes;
        int start = scan.From;
        while (start < codes.Length)
        {
            int length = codes[start..].IndexOf(TextBlock.Separator);
            int end = length < 0 ? codes.Length : start + length;
            sites.Add(areStarts ? start : end);
            start = end + 1;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void FindMotifs<TLanes>(in FilterScan scan, BoundedBuffer<int> sites)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        byte[] motif = _motif;
        int lastPlace = scan.To - motif.Length;
        int siteOffset = areStarts ? motif.Length : 0;
        fixed (byte* codes = scan.Codes)
        fixed (byte* table = MismatchCounts.BaseOfNibble)
        {
            for (int place = scan.From; place <= lastPlace; place += TLanes.Count)
            {
                TLanes strayBits = default;
                for (int i = 0; i < motif.Length; i++)
                {
                    // Safe: the vector starts within the codes, which are padded.
                    TLanes nibbles = TLanes.Load(codes + place + i) & TLanes.Broadcast(15);
                    strayBits |= TLanes.LookUpBytes(TLanes.Load(table), nibbles) & TLanes.Broadcast((byte)~motif[i]);
                }

                for (ulong lanes = TLanes.EqualTo(strayBits, default).TopBits(); lanes != 0; lanes &= lanes - 1)
                {
                    int found = place + BitOperations.TrailingZeroCount(lanes);
                    if (found <= lastPlace)
                    {
                        sites.Add(found + siteOffset);
                    }
                }
            }
        }

        // A match's proposed end is that of its stretch, so the motif after it may lie beyond the codes.
        for (int end = Math.Max(scan.From, lastPlace) + 1; !areStarts && end <= scan.To; end++)
        {
            sites.Add(end);
        }
    }
}
