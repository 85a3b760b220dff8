using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Exact;

/// <summary>Divides keywords among engines. Each is one more pass over a window that is already in the cache.</summary>
internal static class EngineChoice
{
    // Teddy has eight buckets. Past this many keywords a bucket lets through so much that hashing wins; on four
    // letters that comes sooner.
    private const int MostForTeddyInText = 32;
    private const int MostForTeddyInDna = 16;

    public static List<(KeywordGroup Group, IKeywordEngine Engine)> Choose(
        KeywordGroup all, ExactAlgorithm algorithm, Execution execution)
    {
        if (algorithm == ExactAlgorithm.MultiBndm)
        {
            return [(all, new MultiBndm(all, execution))];
        }

        if (algorithm != ExactAlgorithm.Auto)
        {
            return [(all, new AhoCorasick(all, execution.Cancellation))];
        }

        int mostForTeddy = MostForTeddy(all.IsDna, execution.Width);
        if (all.Members.Length <= mostForTeddy)
        {
            return [(all, new Teddy(all, execution.Width))];
        }

        var chosen = new List<(KeywordGroup, IKeywordEngine)>();
        byte[] lengths = LongestAnchors(all, out int[] countOfLength);
        int shortest = 1;
        while (shortest < countOfLength.Length)
        {
            if (countOfLength[shortest] == 0)
            {
                shortest++;
                continue;
            }

            int end = EndOfGroup(countOfLength, shortest, all.IsDna, mostForTeddy, out int count);
            KeywordGroup group = all with { Members = MembersWithin(lengths, shortest, end, count) };
            IKeywordEngine engine = count <= mostForTeddy
                ? new Teddy(group, execution.Width)
                : new GramFilter(group, shortest);
            chosen.Add((group, engine));
            shortest = end;
        }

        return chosen;
    }

    private static int MostForTeddy(bool isDna, VectorWidth width)
    {
        if (width == VectorWidth.None)
        {
            return 0;
        }

        return isDna ? MostForTeddyInDna : MostForTeddyInText;
    }

    /// <summary>
    /// The first length that a group leaves out. A group is filtered on as many letters as its shortest keyword has. It
    /// takes in longer keywords, which saves a pass, until there are too many for that few letters to tell apart.
    /// </summary>
    private static int EndOfGroup(int[] countOfLength, int shortest, bool isDna, int mostForTeddy, out int count)
    {
        // A letter of DNA tells 2 bits and a byte of prose about 3. The filter should pass at most 1 position in 64
        // of DNA, and 1 in 8 of prose.
        double capacity = isDna ? Math.Pow(4, shortest) / 64 : Math.Pow(8, shortest) / 8;
        int leftOut = countOfLength.Skip(shortest + 1).Sum();
        count = countOfLength[shortest];
        for (int length = shortest + 1; length < countOfLength.Length; length++)
        {
            int joined = count + countOfLength[length];
            bool fitsTeddy = joined <= mostForTeddy;
            bool isCrowded = joined - countOfLength[shortest] > capacity;

            // A few short keywords must not cost many long ones their long stride.
            bool slowsTheRest = count <= mostForTeddy && leftOut > mostForTeddy && 2 * length >= 3 * shortest;
            if (countOfLength[length] > 0 && !fitsTeddy && (isCrowded || slowsTheRest))
            {
                return length;
            }

            leftOut -= countOfLength[length];
            count = joined;
        }

        return countOfLength.Length;
    }

    /// <summary>How many of each keyword's letters a hash could use.</summary>
    [MethodImpl(Kernel.Hot)]
    private static byte[] LongestAnchors(KeywordGroup all, out int[] countOfLength)
    {
        byte[] lengths = new byte[all.Members.Length];
        countOfLength = new int[GramFilter.LongestAnchor + 1];
        for (int keyword = 0; keyword < lengths.Length; keyword++)
        {
            int usable = all.IsDna ? GramTable.AnchorRange(all, keyword).Length : all.Keywords.LengthOf(keyword);
            int length = Math.Min(usable, GramFilter.LongestAnchor);
            lengths[keyword] = (byte)length;
            countOfLength[length]++;
        }

        return lengths;
    }

    [MethodImpl(Kernel.Hot)]
    private static int[] MembersWithin(byte[] lengths, int shortest, int end, int count)
    {
        int[] members = new int[count];
        int found = 0;
        for (int keyword = 0; found < count; keyword++)
        {
            // Each keyword is written, and only a member is kept: a branch here could not be predicted.
            members[found] = keyword;
            found += lengths[keyword] >= shortest && lengths[keyword] < end ? 1 : 0;
        }

        return members;
    }
}
