using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Indexes;
using StringIndex.Primitives;

namespace StringIndex.Maximal;

/// <summary>
/// Maximal matches without an index. Seeds of K letters are taken at every k1-th position of the reference and every
/// k2-th of the query. If the two steps are coprime, the samples of any diagonal meet once in k1 * k2 positions, so with
/// k1 * k2 at most L - K + 1 every match of length L holds a pair of them.
/// </summary>
/// <remarks>
/// For L = 20 and K = 15, steps 2 and 3 do.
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
    private readonly int _shift;
    private readonly LargeArray<Bucket> _buckets;
    private readonly LargeArray<uint> _positions;

    public SampledFinder(IndexText reference, long queryLength, int minimumLength, Execution execution, IReporter reporter, Action<long> requireMemory)
    {
        (_reference, _minimumLength, _cancellation) = (reference, minimumLength, execution.Cancellation);
        (_referenceStep, _queryStep) = ChooseSteps(minimumLength - SeedLengthFor(reference, minimumLength) + 1, reference.Length, queryLength);
        _seedLength = Math.Min(LongestSeed, minimumLength - (_referenceStep * _queryStep) + 1);
        _byteHash = new GramHash(KeywordMode.Literal, _seedLength);
        long samples = (reference.Length / _referenceStep) + 1;
        _shift = 64 - Math.Max(4, BitOperations.Log2((ulong)samples) - 1);
        requireMemory((sizeof(Bucket) * (1L << (64 - _shift))) + (sizeof(uint) * samples));
        try
        {
            _buckets = _memory.Allocate<Bucket>((1L << (64 - _shift)) + 1);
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

    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    public override long Find(TextPair pair, Stretch stretch, List<CommonRun> found, int limit)
    {
        ulong* hashes = stackalloc ulong[SeedsAtOnce];
        int* passed = stackalloc int[SeedsAtOnce];
        var extender = new SeedExtender(pair, stretch, _referenceStep * _queryStep, _minimumLength, found);
        Bucket* buckets = _buckets.Pointer;
        uint* positions = _positions.Pointer;
        long step = _queryStep, end = stretch.End - _seedLength + 1, candidates = 0;
        for (long first = (stretch.Start + step - 1) / step * step; first < end && found.Count <= limit; first += SeedsAtOnce * step)
        {
            _cancellation.ThrowIfCancellationRequested();
            int count = (int)Math.Min(SeedsAtOnce, (end - first + step - 1) / step), passedCount = 0;
            for (int i = 0; i < count; i++)
            {
                hashes[i] = Hash(pair.QueryWords, pair.QueryCodes, first + (i * step));
                Prefetch.Line(buckets + (hashes[i] >> _shift));
            }

            for (int i = 0; i < count; i++)
            {
                passed[passedCount] = i;
                passedCount += (~buckets[hashes[i] >> _shift].Checks & CheckBits(hashes[i])) == 0 ? 1 : 0;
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
                candidates += bucket[1].First - bucket[0].First;
                extender.Extend(bucket - buckets, new ReadOnlySpan<uint>(positions + bucket[0].First, (int)(bucket[1].First - bucket[0].First)), first + (passed[i] * step));
            }
        }

        return candidates;
    }

    public override void Dispose()
    {
        _memory.Dispose();
        base.Dispose();
    }

    /// <summary>The coprime steps with the least work. Entering a seed costs about twice as much as looking one up.</summary>
    private static (int Reference, int Query) ChooseSteps(int mostProduct, long referenceLength, long queryLength)
    {
        (int Reference, int Query) best = (1, 1);
        double Cost((int Reference, int Query) steps) => (2.0 * referenceLength / steps.Reference) + ((double)queryLength / steps.Query);
        mostProduct = Math.Min(mostProduct, 1 << 12);
        for (int reference = 1; reference <= mostProduct; reference++)
        {
            int query = mostProduct / reference;
            while (BigInteger.GreatestCommonDivisor(reference, query) != 1)
            {
                query--;
            }

            best = Cost((reference, query)) < Cost(best) ? (reference, query) : best;
        }

        return best;
    }

    [MethodImpl(Kernel.Inline)]
    private static uint CheckBits(ulong hash) => (1u << (int)(hash >> 27)) | (1u << (int)(hash >> 22)) | (1u << (int)(hash >> 17));

    [MethodImpl(Kernel.Inline)]
    private ulong Hash(ulong* words, byte* codes, long position)
    {
        ulong seed = words is null ? _byteHash.Of(codes + position) : (DnaText.Bases32(words, position) >> (64 - (2 * _seedLength))) * 0x9E3779B97F4A7C15;
        return (seed ^ (seed >> 32)) * 0xD6E8FEB86659FD93;
    }

    /// <summary>A counting sort: one pass sizes the buckets, and a second fills each from its end.</summary>
    private void Build(Execution execution, IReporter reporter)
    {
        long bucketCount = _buckets.Length - 1;
        int share = (int)(bucketCount / Math.Min(execution.Threads, MostBuildThreads)) + 1;
        void Pass(bool fills)
        {
            reporter.Progress("Sampling the reference", fills ? 0.5 : 0);
            Chunks.For(bucketCount, share, execution, (first, count) => Enter(first, count, fills));
        }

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

    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    private void Enter(long firstBucket, int bucketCount, bool fills)
    {
        const int SeedsPerRound = 4 * SeedsAtOnce;
        ulong* hashes = stackalloc ulong[SeedsPerRound];
        uint* starts = stackalloc uint[SeedsPerRound];
        ulong* words = _reference is DnaText dna ? dna.Words.Pointer : null;
        byte* codes = _reference is ByteText bytes ? bytes.Codes.Pointer : null;
        Bucket* buckets = _buckets.Pointer;
        long step = _referenceStep;
        foreach (Stretch stretch in Stretches.Of(_reference, _minimumLength))
        {
            for (long position = (stretch.Start + step - 1) / step * step; position <= stretch.End - _seedLength;)
            {
                _cancellation.ThrowIfCancellationRequested();
                int count = 0;
                for (; count < SeedsPerRound && position <= stretch.End - _seedLength; position += step)
                {
                    hashes[count] = Hash(words, codes, position);
                    starts[count] = (uint)position;
                    count += (hashes[count] >> _shift) - (ulong)firstBucket < (ulong)bucketCount ? 1 : 0;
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
    /// <param name="Checks">Three bits of each seed's hash, which turn most strangers away without a second cache miss.</param>
    private record struct Bucket(uint First, uint Checks);
}
