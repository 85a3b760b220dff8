using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Indexes;
using StringIndex.Primitives;

namespace StringIndex.Maximal;

/// <summary>
/// Maximal matches without an index, from a hash table of samples of the reference.
/// </summary>
/// <remarks>
/// Seeds of K letters are taken at every k1-th position of the reference and every k2-th of the query. If the two steps
/// are coprime, the samples of any diagonal meet once in k1 * k2 positions, so with k1 * k2 at most L - K + 1 every
/// match of length L holds a pair of them. For L = 20 and K = 15, steps 2 and 3 do. The time follows the samples and
/// the pairs of equal seeds.
/// Source: Grabowski and Bieniecki, "copMEM: finding maximal exact matches via sampling both genomes".
/// <para>
/// The unchecked reads are safe because a hash's top bits always name a bucket, one more bucket follows the last, and
/// every seed lies in a stretch of its text, with the padding beyond.
/// </para>
/// </remarks>
internal sealed unsafe class SampledFinder : MaximalFinder
{
    private const int SeedsAtOnce = 64;

    // Every thread of the build hashes all seeds and enters those of its own buckets, so more threads gain little.
    private const int MostBuildThreads = 4;

    private readonly MemoryArena _memory = new();
    private readonly IndexText _reference;
    private readonly CancellationToken _cancellation;
    private readonly int _minimumLength;
    private readonly int _referenceStep;
    private readonly int _queryStep;
    private readonly int _seedLength;
    private readonly GramHash _byteHash;

    /// <summary>Leaves those top bits of a hash that name its bucket.</summary>
    private readonly int _shift;

    private readonly LargeArray<Bucket> _buckets;
    private readonly LargeArray<uint> _positions;

    public SampledFinder(
        IndexText reference,
        long queryLength,
        int minimumLength,
        Execution execution,
        IReporter reporter,
        Action<long> requireMemory)
    {
        _reference = reference;
        _minimumLength = minimumLength;
        _cancellation = execution.Cancellation;
        int mostProduct = minimumLength - SeedLengthFor(reference, minimumLength) + 1;
        (_referenceStep, _queryStep) = ChooseSteps(mostProduct, reference.Length, queryLength);
        _seedLength = Math.Min(LongestSeed, minimumLength - (_referenceStep * _queryStep) + 1);
        _byteHash = new GramHash(KeywordMode.Literal, _seedLength);

        // Two to four samples a bucket.
        long samples = (reference.Length / _referenceStep) + 1;
        int bucketBits = Math.Max(4, BitOperations.Log2((ulong)samples) - 1);
        long bucketCount = 1L << bucketBits;
        _shift = 64 - bucketBits;
        requireMemory((sizeof(Bucket) * bucketCount) + (sizeof(uint) * samples));
        try
        {
            _buckets = _memory.Allocate<Bucket>(bucketCount + 1);
            _positions = _memory.Allocate<uint>(samples);
            Build(execution, reporter);
        }
        catch
        {
            _memory.Dispose();
            throw;
        }
    }

    public override string Engine => "Sampling";

    /// <summary>Each step is done for many seeds and prefetches for the next, so that cache misses overlap.</summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    public override long Find(TextPair pair, Stretch stretch, List<CommonRun> found, int limit, ProgressMeter progress)
    {
        ulong* hashes = stackalloc ulong[SeedsAtOnce];
        int* passed = stackalloc int[SeedsAtOnce];
        var extender = new SeedExtender(pair, stretch, _referenceStep * _queryStep, _minimumLength, found);
        Bucket* buckets = _buckets.Pointer;
        uint* positions = _positions.Pointer;
        long step = _queryStep;
        long end = stretch.End - _seedLength + 1;
        long candidates = 0;
        long first = stretch.FirstMultipleOf(step);
        var way = new LoopProgress(progress, first, end);
        for (; first < end && found.Count <= limit; first += SeedsAtOnce * step)
        {
            _cancellation.ThrowIfCancellationRequested();
            way.Reach(first);
            int count = (int)Math.Min(SeedsAtOnce, (end - first + step - 1) / step);
            for (int i = 0; i < count; i++)
            {
                hashes[i] = Hash(pair.QueryWords, pair.QueryCodes, first + (i * step));
                Prefetch.Line(buckets + (hashes[i] >> _shift));
            }

            // Every seed is written down, and counted only if its bucket has all its check bits: that needs no branch.
            int passedCount = 0;
            for (int i = 0; i < count; i++)
            {
                uint lacking = ~buckets[hashes[i] >> _shift].Checks & CheckBits(hashes[i]);
                passed[passedCount] = i;
                passedCount += lacking == 0 ? 1 : 0;
            }

            for (int i = 0; i < passedCount; i++)
            {
                Prefetch.Line(positions + buckets[hashes[passed[i]] >> _shift].First);
            }

            for (int i = 0; i < passedCount; i++)
            {
                pair.PrefetchReference(positions[buckets[hashes[passed[i]] >> _shift].First]);
            }

            for (int i = 0; i < passedCount; i++)
            {
                Bucket* bucket = buckets + (hashes[passed[i]] >> _shift);
                int size = (int)(bucket[1].First - bucket->First);
                candidates += size;
                var starts = new ReadOnlySpan<uint>(positions + bucket->First, size);
                extender.Extend(listId: bucket - buckets, starts, first + (passed[i] * step));
            }
        }

        return candidates;
    }

    public override void Dispose()
    {
        _memory.Dispose();
        base.Dispose();
    }

    /// <summary>The coprime steps with the least work. Entering a seed costs about two lookups.</summary>
    private static (int Reference, int Query) ChooseSteps(int mostProduct, long referenceLength, long queryLength)
    {
        mostProduct = Math.Min(mostProduct, 1 << 12);
        (int Reference, int Query) best = (1, 1);
        for (int reference = 1; reference <= mostProduct; reference++)
        {
            int query = mostProduct / reference;
            while (BigInteger.GreatestCommonDivisor(reference, query) != 1)
            {
                query--;
            }

            if (Cost(reference, query) < Cost(best.Reference, best.Query))
            {
                best = (reference, query);
            }
        }

        return best;

        double Cost(int referenceStep, int queryStep) =>
            (2.0 * referenceLength / referenceStep) + ((double)queryLength / queryStep);
    }

    /// <summary>Three of 32 bits, each chosen by five bits of the hash: a shift ignores the higher ones.</summary>
    [MethodImpl(Kernel.Inline)]
    private static uint CheckBits(ulong hash) =>
        (1u << (int)(hash >> 27)) | (1u << (int)(hash >> 22)) | (1u << (int)(hash >> 17));

    /// <summary>Hashes the seed at a position of packed DNA or, if the words are null, of codes.</summary>
    [MethodImpl(Kernel.Inline)]
    private ulong Hash(ulong* words, byte* codes, long position)
    {
        ulong seed = words is null
            ? _byteHash.Of(codes + position)
            : (DnaText.Bases32(words, position) >> (64 - (2 * _seedLength))) * 0x9E3779B97F4A7C15;

        // One product mixes only the high bits well, and the check bits come from lower down.
        return (seed ^ (seed >> 32)) * 0xD6E8FEB86659FD93;
    }

    /// <summary>A counting sort: one pass sizes the buckets, and a second fills each from its end.</summary>
    private void Build(Execution execution, IReporter reporter)
    {
        long bucketCount = _buckets.Length - 1;
        int share = (int)(bucketCount / Math.Min(execution.Threads, MostBuildThreads)) + 1;
        var progress = new ProgressMeter(reporter, "Sampling the reference");
        void Pass(bool fills) => Chunks.For(bucketCount, share, execution, (first, count) =>
            Enter(first, count, fills, progress.Part(0.5 * count / bucketCount)));

        Pass(fills: false);
        SumSizes();
        Pass(fills: true);
    }

    [MethodImpl(Kernel.Hot)]
    private void SumSizes()
    {
        for (long bucket = 1; bucket < _buckets.Length; bucket++)
        {
            _buckets[bucket].First += _buckets[bucket - 1].First;
        }
    }

    /// <summary>Counts the samples that fall into one thread's buckets, or fills those buckets with them.</summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    private void Enter(long firstBucket, int bucketCount, bool fills, ProgressMeter progress)
    {
        const int SeedsPerRound = 4 * SeedsAtOnce;
        ulong* hashes = stackalloc ulong[SeedsPerRound];
        uint* starts = stackalloc uint[SeedsPerRound];
        ulong* words = _reference is DnaText dna ? dna.Words.Pointer : null;
        byte* codes = _reference is ByteText bytes ? bytes.Codes.Pointer : null;
        Bucket* buckets = _buckets.Pointer;
        long step = _referenceStep;
        var way = new LoopProgress(progress, 0, _reference.Length);
        foreach (Stretch stretch in Stretches.Of(_reference, _minimumLength))
        {
            long position = stretch.FirstMultipleOf(step);
            long last = stretch.End - _seedLength;
            while (position <= last)
            {
                _cancellation.ThrowIfCancellationRequested();
                way.Reach(position);
                int count = 0;
                for (; count < SeedsPerRound && position <= last; position += step)
                {
                    // A seed of another thread's buckets is overwritten by the next, which needs no branch.
                    hashes[count] = Hash(words, codes, position);
                    starts[count] = (uint)position;
                    ulong bucketInShare = (hashes[count] >> _shift) - (ulong)firstBucket;
                    count += bucketInShare < (ulong)bucketCount ? 1 : 0;
                }

                for (int i = 0; i < count; i++)
                {
                    Prefetch.Line(buckets + (hashes[i] >> _shift));
                }

                for (int i = 0; i < count; i++)
                {
                    Bucket* bucket = buckets + (hashes[i] >> _shift);
                    if (fills)
                    {
                        _positions[--bucket->First] = starts[i];
                    }
                    else
                    {
                        *bucket = new Bucket(bucket->First + 1, bucket->Checks | CheckBits(hashes[i]));
                    }
                }
            }
        }
    }

    /// <param name="First">Where the bucket's positions begin.</param>
    /// <param name="Checks">
    /// The check bits of all its seeds. They turn most other seeds away without a second cache miss.
    /// </param>
    private record struct Bucket(uint First, uint Checks);
}
