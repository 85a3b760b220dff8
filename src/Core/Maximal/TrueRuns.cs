using System.Text;
using StringIndex.Indexes;

namespace StringIndex.Maximal;

/// <summary>
/// Where different letters share a code, a match on codes is cut at its true mismatches, and the parts that are long
/// enough are the true matches. In case-sensitive DNA, ACGtAC against ACGTAC leaves ACG and AC.
/// </summary>
internal static class TrueRuns
{
    private const int CaseBit = 0x20;

    /// <summary>The runs' query positions are on the forward strand, whichever strand matched.</summary>
    public static List<CommonRun> Of(
        List<CommonRun> runs, IndexText reference, IndexText query, Strand strand, int minimumLength)
    {
        var trueRuns = new List<CommonRun>();
        foreach (CommonRun run in runs)
        {
            int[] ours = Distinctions(reference, run.Start, run.Length);
            int[] theirs = Distinctions(query, run.QueryStart, run.Length);
            if (strand == Strand.Reverse)
            {
                Array.Reverse(theirs);
            }

            for (int first = 0; first < ours.Length;)
            {
                int length = ours.AsSpan(first).CommonPrefixLength(theirs.AsSpan(first));
                if (length >= minimumLength)
                {
                    int skipped = strand == Strand.Reverse ? ours.Length - first - length : first;
                    trueRuns.Add(new CommonRun(run.Start + (uint)first, run.QueryStart + (uint)skipped, (uint)length));
                }

                first += length + 1;
            }
        }

        return trueRuns;
    }

    /// <summary>What tells letters of one code apart: in DNA their case, otherwise the letters themselves.</summary>
    private static int[] Distinctions(IndexText text, long start, long length)
    {
        var letters = new List<int>((int)length);
        foreach (Rune letter in text.ReadString(start, length).EnumerateRunes())
        {
            letters.Add(text.Rules.IsDna ? letter.Value & CaseBit : text.Rules.Normalize(letter.Value));
        }

        return [.. letters];
    }
}
