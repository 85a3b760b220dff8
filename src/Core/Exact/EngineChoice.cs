using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Exact;

/// <summary>Divides keywords among engines. Each engine is one more pass over a window that is already in the cache.</summary>
internal static class EngineChoice
{
    // Teddy has eight buckets. Past this many keywords a bucket lets through so much that hashing wins; on four
    // letters that comes sooner.
    private const int MostForTeddyInText = 32;
    private const int MostForTeddyInDna = 16;

    public static List<(KeywordGroup Group, IKeywordEngine Engine)> Choose(KeywordGroup all, ExactAlgorithm algorithm, Execution execution)
    {
        if (algorithm != ExactAlgorithm.Auto)
        {
            return [(all, algorithm == ExactAlgorithm.MultiBndm ? new MultiBndm(all, execution) : new AhoCorasick(all, execution.Cancellation))];
        }

        int mostForTeddy = execution.Width == VectorWidth.None ? 0 : all.IsDna ? MostForTeddyInDna : MostForTeddyInText;
        if (all.Members.Length <= mostForTeddy)
        {
            return [(all, new Teddy(all, execution.Width))];
        }

        var chosen = new List<(KeywordGroup, IKeywordEngine)>();
        byte[] windows = UsableWindows(all, out int[] countOfWindow);
        for (int shortest = 1, end; shortest < countOfWindow.Length; shortest = end)
        {
            end = EndOfGroup(countOfWindow, shortest, all.IsDna, mostForTeddy, out int count);
            if (count > 0)
            {
                KeywordGroup group = all with { Members = MembersWithin(windows, shortest, end, count) };
                chosen.Add((group, count <= mostForTeddy ? new Teddy(group, execution.Width) : new GramFilter(group, shortest)));
            }
        }

        return chosen;
    }

    /// <summary>
    /// A group is filtered on as many letters as its shortest keyword has. It takes in longer keywords, which saves a
    /// pass, until there are too many for that few letters to tell apart.
    /// </summary>
    private static int EndOfGroup(int[] countOfWindow, int shortest, bool isDna, int mostForTeddy, out int count)
    {
        // A letter of DNA tells 2 bits and a byte of prose about 3. The filter should pass 1 position in 64 at most.
        double capacity = Math.Pow(isDna ? 4 : 8, shortest) / (isDna ? 64 : 8);
        int later = countOfWindow.Skip(shortest + 1).Sum();
        count = countOfWindow[shortest];
        int end = shortest + 1;
        for (; count > 0 && end < countOfWindow.Length; later -= countOfWindow[end], count += countOfWindow[end++])
        {
            int joined = count + countOfWindow[end];
            bool fitsTeddy = joined <= mostForTeddy;

            // A few short keywords must not cost many long ones their long stride.
            bool slowsTheRest = count <= mostForTeddy && later > mostForTeddy && 2 * end >= 3 * shortest;
            if (countOfWindow[end] > 0 && !fitsTeddy && (joined - countOfWindow[shortest] > capacity || slowsTheRest))
            {
                break;
            }
        }

        return end;
    }

    /// <summary>How many of each keyword's letters a hash could use.</summary>
    [MethodImpl(Kernel.Hot)]
    private static byte[] UsableWindows(KeywordGroup all, out int[] countOfWindow)
    {
        byte[] windows = new byte[all.Members.Length];
        countOfWindow = new int[GramFilter.LongestWindow + 1];
        for (int keyword = 0; keyword < windows.Length; keyword++)
        {
            int usable = all.IsDna ? GramTable.AnchorRange(all, keyword).Length : all.Keywords.LengthOf(keyword);
            countOfWindow[windows[keyword] = (byte)Math.Min(usable, GramFilter.LongestWindow)]++;
        }

        return windows;
    }

    [MethodImpl(Kernel.Hot)]
    private static int[] MembersWithin(byte[] windows, int shortest, int end, int count)
    {
        int[] members = new int[count];
        for (int keyword = 0, found = 0; found < count; keyword++)
        {
            members[found] = keyword;
            found += windows[keyword] >= shortest && windows[keyword] < end ? 1 : 0;
        }

        return members;
    }
}
