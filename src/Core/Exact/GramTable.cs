using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Exact;

/// <summary>
/// Finds keywords by the hash of their anchors (see <see cref="GramFilter"/>). Keywords that begin alike, such as URLs,
/// are anchored at different places, so that no bucket grows long.
/// </summary>
internal sealed unsafe class GramTable
{
    private const int FarthestAnchor = 255;
    private const int AnchorsToTry = 8;
    private const int LookupsAtOnce = 32;

    /// <summary>The tally of anchors in use has 2² slots for each bucket.</summary>
    private const int ExtraTallyBits = 2;

    /// <summary>Turns an entry's hash into its bucket.</summary>
    private readonly int _shift;

    /// <summary>Bucket b holds the entries from element b up to element b + 1.</summary>
    private readonly int[] _bucketStarts;
    private readonly Entry[] _entries;

    /// <summary>Also enters each anchor in one sieve, and its <paramref name="stride"/> grams in the other.</summary>
    [MethodImpl(Kernel.Hot)]
    public GramTable(KeywordGroup group, int anchorLength, GramSieve anchors, GramSieve? grams, int stride)
    {
        int bucketCount = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(group.Members.Length, 64));
        _shift = 32 - BitOperations.Log2((uint)bucketCount);
        byte[] timesUsed = new byte[(long)bucketCount << ExtraTallyBits];
        var unsorted = new List<Entry>(group.Members.Length);

        // Safe to hash anywhere in an anchor: a load of 8 bytes from its last letter still fits.
        byte* letters = stackalloc byte[GramFilter.LongestAnchor + sizeof(ulong)];
        foreach (int member in group.Members)
        {
            ReadOnlySpan<byte> keyword = group.Keywords[member];
            int anchorStart = ChooseAnchor(group, member, anchorLength, anchors.Hash, timesUsed, letters);
            ReadOnlySpan<byte> anchor = keyword.Slice(anchorStart, anchorLength);
            Reach = Math.Max(Reach, anchorStart);
            int readings = group.IsDna ? Readings.Count(anchor) : 1;
            for (int reading = readings - 1; reading >= 0; reading--)
            {
                Spell(group, anchor, reading, letters);
                ulong hash = anchors.Hash.Of(letters);
                anchors.Add(hash);
                if (grams is not null)
                {
                    for (int offset = 0; offset < stride; offset++)
                    {
                        grams.Add(grams.Hash.Of(letters + offset));
                    }
                }

                int keywordOffset = group.Keywords.OffsetOf(member);
                unsorted.Add(new Entry((uint)(hash >> 32), anchorStart, member, keywordOffset, keyword.Length));
            }
        }

        anchors.Flush();
        grams?.Flush();

        // One spare entry lets a lookup peek at the start of an empty last bucket.
        _entries = new Entry[unsorted.Count + 1];
        _bucketStarts = new int[bucketCount + 1];
        SortIntoBuckets(unsorted);
    }

    /// <summary>The farthest that an anchor starts from its keyword's start.</summary>
    public int Reach { get; }

    /// <summary>The part of a keyword in which its anchor may lie.</summary>
    [MethodImpl(Kernel.Inline)]
    public static (int Start, int Length) AnchorRange(KeywordGroup group, int member)
    {
        ReadOnlySpan<byte> keyword = group.Keywords[member];
        keyword = keyword[..Math.Min(keyword.Length, FarthestAnchor + GramFilter.LongestAnchor)];
        return group.IsDna ? Readings.LongestStretch(keyword, group.MostReadings) : (0, keyword.Length);
    }

    /// <summary>
    /// Checks the keywords that may be anchored at each of the positions, which a sieve has hashed already. A large
    /// table misses the cache three times a lookup, so a few dozen lookups take each step together.
    /// </summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    public void Check(ReadOnlySpan<int> positions, GramHash anchorHash, ref KeywordScan scan)
    {
        uint* hashes = stackalloc uint[LookupsAtOnce];
        int shift = _shift;

        // Safe: a shifted hash is a bucket's number, and no bucket starts after the spare entry.
        fixed (int* bucketStarts = _bucketStarts)
        fixed (Entry* entries = _entries)
        {
            while (!positions.IsEmpty)
            {
                int count = Math.Min(positions.Length, LookupsAtOnce);
                for (int i = 0; i < count; i++)
                {
                    hashes[i] = (uint)(anchorHash.Of(scan.Text + positions[i]) >> 32);
                    Prefetch.Line(bucketStarts + (hashes[i] >> shift));
                }

                for (int i = 0; i < count; i++)
                {
                    Prefetch.Line(entries + bucketStarts[hashes[i] >> shift]);
                }

                // Few buckets have more than two entries, so the first and the last keyword are fetched.
                for (int i = 0; i < count; i++)
                {
                    int* bucket = bucketStarts + (hashes[i] >> shift);
                    Prefetch.Line(scan.KeywordBytes + entries[bucket[0]].KeywordOffset);
                    Prefetch.Line(scan.KeywordBytes + entries[Math.Max(bucket[1], 1) - 1].KeywordOffset);
                }

                for (int i = 0; i < count && !scan.IsOverBudget; i++)
                {
                    int* bucket = bucketStarts + (hashes[i] >> shift);
                    Entry* end = entries + bucket[1];
                    for (Entry* entry = entries + bucket[0]; entry < end; entry++)
                    {
                        if (entry->Hash == hashes[i])
                        {
                            int start = positions[i] - entry->AnchorStart;
                            scan.Check(start, entry->Keyword, entry->KeywordOffset, entry->KeywordLength);
                        }
                        else
                        {
                            scan.Budget--;
                        }
                    }
                }

                positions = positions[count..];
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static void Spell(KeywordGroup group, ReadOnlySpan<byte> anchor, int reading, byte* letters)
    {
        var destination = new Span<byte>(letters, anchor.Length);
        if (group.IsDna)
        {
            Readings.Spell(anchor, reading, destination);
        }
        else
        {
            anchor.CopyTo(destination);
        }
    }

    /// <summary>Of a few evenly spread anchors, takes the first that no other keyword has, or the least used.</summary>
    [MethodImpl(Kernel.Inline)]
    private int ChooseAnchor(
        KeywordGroup group, int member, int anchorLength, GramHash anchorHash, byte[] timesUsed, byte* letters)
    {
        (int rangeStart, int rangeLength) = AnchorRange(group, member);
        int slack = rangeLength - anchorLength;
        int attempts = Math.Min(slack + 1, AnchorsToTry);
        int bestStart = rangeStart;
        int bestSlot = -1;
        for (int attempt = 0; attempt < attempts; attempt++)
        {
            int start = attempt == 0 ? rangeStart : rangeStart + (attempt * slack / (attempts - 1));
            Spell(group, group.Keywords[member].Slice(start, anchorLength), 0, letters);
            int slot = (int)(anchorHash.Of(letters) >> (32 + _shift - ExtraTallyBits));
            if (bestSlot < 0 || timesUsed[slot] < timesUsed[bestSlot])
            {
                bestStart = start;
                bestSlot = slot;
            }

            if (timesUsed[bestSlot] == 0)
            {
                break;
            }
        }

        timesUsed[bestSlot] = (byte)Math.Min(timesUsed[bestSlot] + 1, byte.MaxValue);
        return bestStart;
    }

    /// <summary>A counting sort. A bucket's cursor stops at its end, which is the next bucket's start.</summary>
    [MethodImpl(Kernel.Hot)]
    private void SortIntoBuckets(List<Entry> unsorted)
    {
        Span<int> cursors = _bucketStarts.AsSpan(1);
        foreach (Entry entry in unsorted)
        {
            cursors[(int)(entry.Hash >> _shift)]++;
        }

        int start = 0;
        foreach (ref int cursor in cursors)
        {
            int size = cursor;
            cursor = start;
            start += size;
        }

        foreach (Entry entry in unsorted)
        {
            ref int cursor = ref cursors[(int)(entry.Hash >> _shift)];
            _entries[cursor] = entry;
            cursor++;
        }
    }

    /// <summary>One reading of one keyword's anchor, with the upper half of its hash.</summary>
    private readonly record struct Entry(uint Hash, int AnchorStart, int Keyword, int KeywordOffset, int KeywordLength);
}
