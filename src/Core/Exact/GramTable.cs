using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Exact;

/// <summary>
/// Finds keywords by the hash of one window of each, its <i>anchor</i>. Keywords that begin alike, such as URLs, are
/// anchored at different places, so that no bucket grows long.
/// </summary>
internal sealed unsafe class GramTable
{
    private const int FarthestAnchor = 255;
    private const int AnchorsToTry = 8;
    private const int LookupsAtOnce = 32;

    private readonly int _shift;
    private readonly int[] _bucketEnds;
    private readonly Entry[] _entries;

    /// <summary>Also enters the windows in one sieve, and the first <paramref name="stride"/> grams of each in the other.</summary>
    [MethodImpl(Kernel.Hot)]
    public GramTable(KeywordGroup group, int window, GramSieve windows, GramSieve? grams, int stride)
    {
        int bucketCount = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(group.Members.Length, 64));
        _shift = 64 - BitOperations.Log2((uint)bucketCount);
        _bucketEnds = new int[bucketCount + 1];
        byte[] timesUsed = new byte[4L * bucketCount];
        var unsorted = new List<Entry>(group.Members.Length);
        byte* letters = stackalloc byte[GramFilter.LongestWindow + sizeof(ulong)];
        foreach (int member in group.Members)
        {
            ReadOnlySpan<byte> keyword = group.Keywords[member];
            int anchor = ChooseAnchor(group, member, window, windows.Hash, timesUsed, letters);
            Reach = Math.Max(Reach, anchor);
            for (int reading = group.IsDna ? Readings.Count(keyword.Slice(anchor, window)) - 1 : 0; reading >= 0; reading--)
            {
                Spell(group, keyword.Slice(anchor, window), reading, letters);
                ulong hash = windows.Hash.Of(letters);
                windows.Add(hash);
                for (int offset = 0; grams is not null && offset < stride; offset++)
                {
                    grams.Add(grams.Hash.Of(letters + offset));
                }

                unsorted.Add(new Entry((uint)(hash >> 32), anchor, member, group.Keywords.OffsetOf(member), keyword.Length));
            }
        }

        windows.Flush();
        grams?.Flush();
        foreach (Entry entry in unsorted)
        {
            _bucketEnds[(entry.Hash >> (_shift - 32)) + 1]++;
        }

        for (int bucket = 0, start = 0; bucket < bucketCount; bucket++)
        {
            (_bucketEnds[bucket + 1], start) = (start, start + _bucketEnds[bucket + 1]);
        }

        // One spare entry lets a lookup peek at the start of an empty last bucket.
        _entries = new Entry[unsorted.Count + 1];
        foreach (Entry entry in unsorted)
        {
            _entries[_bucketEnds[(entry.Hash >> (_shift - 32)) + 1]++] = entry;
        }
    }

    /// <summary>The farthest that an anchor lies from its keyword's start.</summary>
    public int Reach { get; }

    /// <summary>The part of a keyword in which its anchor may lie.</summary>
    [MethodImpl(Kernel.Inline)]
    public static (int Start, int Length) AnchorRange(KeywordGroup group, int member)
    {
        ReadOnlySpan<byte> keyword = group.Keywords[member];
        keyword = keyword[..Math.Min(keyword.Length, FarthestAnchor + GramFilter.LongestWindow)];
        return group.IsDna ? Readings.LongestStretch(keyword, group.MostReadings) : (0, keyword.Length);
    }

    /// <summary>
    /// Checks the keywords that may be anchored at each of the positions. A large table misses the cache three times a
    /// lookup, so a few dozen lookups take each step together.
    /// </summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    public void Check(ReadOnlySpan<int> positions, GramHash windowHash, ref KeywordScan scan)
    {
        uint* hashes = stackalloc uint[LookupsAtOnce];
        int shift = _shift - 32;
        fixed (int* bucketEnds = _bucketEnds)
        fixed (Entry* entries = _entries)
        {
            for (int count; !positions.IsEmpty; positions = positions[count..])
            {
                count = Math.Min(positions.Length, LookupsAtOnce);
                for (int i = 0; i < count; i++)
                {
                    hashes[i] = (uint)(windowHash.Of(scan.Text + positions[i]) >> 32);
                    Prefetch.Line(bucketEnds + (hashes[i] >> shift));
                }

                for (int i = 0; i < count; i++)
                {
                    Prefetch.Line(entries + bucketEnds[hashes[i] >> shift]);
                }

                for (int i = 0; i < count; i++)
                {
                    int* bucket = bucketEnds + (hashes[i] >> shift);
                    Prefetch.Line(scan.KeywordBytes + entries[bucket[0]].Offset);
                    Prefetch.Line(scan.KeywordBytes + entries[Math.Max(bucket[1], 1) - 1].Offset);
                }

                for (int i = 0; i < count && !scan.IsOverBudget; i++)
                {
                    int* bucket = bucketEnds + (hashes[i] >> shift);
                    for (Entry* entry = entries + bucket[0], end = entries + bucket[1]; entry < end; entry++)
                    {
                        if (entry->Hash == hashes[i])
                        {
                            scan.Check(positions[i] - entry->Anchor, entry->Keyword, entry->Offset, entry->Length);
                        }
                        else
                        {
                            scan.Budget--;
                        }
                    }
                }
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static void Spell(KeywordGroup group, ReadOnlySpan<byte> window, int reading, byte* letters)
    {
        if (group.IsDna)
        {
            Readings.Spell(window, reading, new Span<byte>(letters, window.Length));
        }
        else
        {
            window.CopyTo(new Span<byte>(letters, window.Length));
        }
    }

    /// <summary>Takes the first of a few windows that no other keyword has, or else the least used.</summary>
    [MethodImpl(Kernel.Inline)]
    private int ChooseAnchor(KeywordGroup group, int member, int window, GramHash windowHash, byte[] timesUsed, byte* letters)
    {
        (int start, int length) = AnchorRange(group, member);
        int tries = Math.Min(length - window + 1, AnchorsToTry);
        int best = start, bestSlot = -1;
        for (int attempt = 0; attempt < tries && (bestSlot < 0 || timesUsed[bestSlot] > 0); attempt++)
        {
            int anchor = start + (attempt == 0 ? 0 : attempt * (length - window) / (tries - 1));
            Spell(group, group.Keywords[member].Slice(anchor, window), 0, letters);
            int slot = (int)(windowHash.Of(letters) >> (_shift - 2));
            if (bestSlot < 0 || timesUsed[slot] < timesUsed[bestSlot])
            {
                (best, bestSlot) = (anchor, slot);
            }
        }

        timesUsed[bestSlot] = (byte)Math.Min(timesUsed[bestSlot] + 1, byte.MaxValue);
        return best;
    }

    private readonly record struct Entry(uint Hash, int Anchor, int Keyword, int Offset, int Length);
}
