using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes;
using StringIndex.Primitives;

namespace StringIndex.Maximal;

/// <summary>
/// Uniqueness needs no index. A second occurrence of a match's letters in the reference extends to another maximal
/// match, which covers the first in the query; and the same holds with the two texts swapped.
/// </summary>
internal static class UniqueRuns
{
    /// <summary>Takes all the matches of one strand of whole query records.</summary>
    public static void KeepUniqueInReference(List<CommonRun> runs) => DropCovered(runs, inQuery: true, keepsTwins: false);

    /// <summary>Takes the matches of one strand of one query record that are unique in the reference.</summary>
    public static void KeepUniqueInQuery(List<CommonRun> runs) => DropCovered(runs, inQuery: false, keepsTwins: false);

    /// <summary>Drops, from some of a strand's matches, those that neither are unique in the reference nor prove that of another.</summary>
    public static void Thin(List<CommonRun> runs) => DropCovered(runs, inQuery: true, keepsTwins: true);

    /// <summary>Twins cover exactly the same letters. Either two of each kind stay, or none.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void DropCovered(List<CommonRun> runs, bool inQuery, bool keepsTwins)
    {
        Span<CommonRun> all = CollectionsMarshal.AsSpan(runs);
        ulong[] keys = new ulong[all.Length];
        for (int i = 0; i < all.Length; i++)
        {
            keys[i] = ((ulong)(inQuery ? all[i].QueryStart : all[i].Start) << 32) | ~all[i].Length;
        }

        keys.AsSpan().Sort(all);
        int kept = 0;
        for (long i = 0, coveredEnd = 0; i < all.Length; i++)
        {
            long end = (long)(keys[i] >> 32) + ~(uint)keys[i];
            if (end > coveredEnd)
            {
                coveredEnd = end;
                int copies = i + 1 == all.Length || keys[i + 1] != keys[i] ? 1 : keepsTwins ? 2 : 0;
                all.Slice((int)i, copies).CopyTo(all[kept..]);
                kept += copies;
            }
        }

        CollectionsMarshal.SetCount(runs, kept);
    }
}
