using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>Turns the place where a piece of a variant was found into a hit, for any job. One thread owns it.</summary>
internal sealed class SeedChecker(IndexText text, IndexJob job)
{
    private byte[] _window = [];

    public long Candidates { get; private set; }

    /// <summary><paramref name="start"/> is where the variant would start if it had no gaps.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Check(int variant, long start, IndexHits hits)
    {
        Candidates++;
        int length = job.Variants.LengthOf(variant);
        if (job.Kind == JobKind.Edit)
        {
            hits.AddEnds(variant, start + length - 1 - job.MaxDistance, start + length - 1 + job.MaxDistance);
        }
        else if (start >= 0 && start + length <= text.Length && Mismatches(job.Variants[variant], start) is var distance && distance <= job.MaxDistance)
        {
            hits.AddStart(variant, start, distance);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private int Mismatches(ReadOnlySpan<byte> pattern, long start)
    {
        Span<byte> codes = Scratch.Reserve(ref _window, pattern.Length);
        text.CopyCodes(start, codes);
        bool isDna = text.Rules.IsDna;
        int mismatches = 0;
        for (int i = 0; i < pattern.Length && mismatches <= job.MaxDistance; i++)
        {
            mismatches += (isDna ? codes[i] < 4 && ((pattern[i] >> codes[i]) & 1) != 0 : codes[i] == pattern[i]) ? 0 : 1;
        }

        return mismatches;
    }
}
