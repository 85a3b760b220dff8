using StringIndex.Indexes;

namespace StringIndex.Maximal;

/// <summary>Where different letters share a code, a match on codes is cut at its true mismatches. Its long pieces are the true matches.</summary>
internal static class TrueRuns
{
    /// <summary>The runs' query positions are on the forward strand, whichever strand matched.</summary>
    public static List<CommonRun> Of(List<CommonRun> runs, IndexText reference, IndexText query, Strand strand, int minimumLength)
    {
        var pieces = new List<CommonRun>();
        foreach (CommonRun run in runs)
        {
            int[] ours = Distinctions(reference, run.Start, run.Length), theirs = Distinctions(query, run.QueryStart, run.Length);
            if (strand == Strand.Reverse)
            {
                Array.Reverse(theirs);
            }

            for (int first = 0, length; first < ours.Length; first += length + 1)
            {
                length = ours.AsSpan(first).CommonPrefixLength(theirs.AsSpan(first));
                if (length >= minimumLength)
                {
                    int skipped = strand == Strand.Reverse ? ours.Length - first - length : first;
                    pieces.Add(new CommonRun(run.Start + (uint)first, run.QueryStart + (uint)skipped, (uint)length));
                }
            }
        }

        return pieces;
    }

    /// <summary>What tells letters of one code apart: in DNA their case, otherwise the letters themselves.</summary>
    private static int[] Distinctions(IndexText text, long start, long length)
    {
        var letters = new List<int>((int)length);
        foreach (System.Text.Rune letter in text.ReadString(start, length).EnumerateRunes())
        {
            letters.Add(text.Rules.IsDna ? letter.Value & 0x20 : text.Rules.Normalize(letter.Value));
        }

        return [.. letters];
    }
}
