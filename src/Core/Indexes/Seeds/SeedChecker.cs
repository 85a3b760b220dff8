using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>Turns the place where a piece of a variant was found into a hit. One thread owns it.</summary>
internal sealed class SeedChecker(IndexText text, IndexJob job)
{
    private byte[] _codes = [];

    public long Candidates { get; private set; }

    /// <summary><paramref name="start"/> is where the variant would start if it had no gaps.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Check(int variant, long start, IndexHits hits)
    {
        Candidates++;
        int length = job.Variants.LengthOf(variant);
        if (job.Kind == JobKind.Edit)
        {
            long last = start + length - 1;
            hits.AddEnds(variant, last - job.MaxDistance, last + job.MaxDistance);
        }
        else if (start >= 0 && start + length <= text.Length)
        {
            int distance = Mismatches(job.Variants[variant], start);
            if (distance <= job.MaxDistance)
            {
                hits.AddStart(variant, start, distance);
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private int Mismatches(ReadOnlySpan<byte> pattern, long start)
    {
        Span<byte> codes = Scratch.Reserve(ref _codes, pattern.Length);
        text.CopyCodes(start, codes);
        return text.Rules.IsDna
            ? Hamming.Distance(pattern, codes, job.MaxDistance, default(BaseInSet))
            : Hamming.Distance(pattern, codes, job.MaxDistance, default(SameCode));
    }

    /// <summary>A letter of the pattern has a bit for each base that it stands for. A blank is no base.</summary>
    private readonly struct BaseInSet : ILetterRule
    {
        [MethodImpl(Kernel.Inline)]
        public bool Matches(byte patternLetter, byte textLetter) =>
            textLetter < 4 && ((patternLetter >> textLetter) & 1) != 0;
    }

    private readonly struct SameCode : ILetterRule
    {
        [MethodImpl(Kernel.Inline)]
        public bool Matches(byte patternLetter, byte textLetter) => patternLetter == textLetter;
    }
}
