using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>
/// Cuts pieces that hold no class from a variant of one byte a position. Of AB?CDEFGH, two pieces are CDE and FGH, and
/// three are AB, CDE and FGH.
/// </summary>
internal static class LiteralPieces
{
    /// <summary>The greatest length, up to a limit, that so many pieces can all have. 0 if there is none.</summary>
    [MethodImpl(Kernel.Hot)]
    public static int LengthFor(ReadOnlySpan<byte> variant, int pieces, int longest)
    {
        for (int length = Math.Min(longest, variant.Length / pieces); length > 0; length--)
        {
            int fitting = 0;
            foreach (Range stretch in variant.Split(PatternSet.ClassMark))
            {
                fitting += variant[stretch].Length / length;
            }

            if (fitting >= pieces)
            {
                return length;
            }
        }

        return 0;
    }

    /// <summary>The pieces, of at least the length that <see cref="LengthFor"/> gave, and at most the limit.</summary>
    public static List<Range> Of(ReadOnlySpan<byte> variant, int pieces, int longest)
    {
        int shortest = LengthFor(variant, pieces, longest);
        var found = new List<Range>(pieces);
        foreach (Range stretch in variant.Split(PatternSet.ClassMark))
        {
            (int start, int length) = stretch.GetOffsetAndLength(variant.Length);
            int count = Math.Min(length / shortest, pieces - found.Count);
            for (int i = 0; i < count; i++)
            {
                int first = start + (i * (length / count));
                found.Add(first..(first + Math.Min(length / count, longest)));
            }
        }

        return found;
    }
}
