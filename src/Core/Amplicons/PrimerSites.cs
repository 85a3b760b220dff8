using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Approximate;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Amplicons;

/// <summary>
/// The search for the places where primers bind, all written as they read on the forward strand. There a product has a
/// <i>left</i> site, which is one primer, and a <i>right</i> site, which is the reverse complement of the other. The
/// pairs' variant v has the sites' variants 2v and 2v + 1. As a constraint, this keeps the sites whose clamp holds.
/// </summary>
internal sealed class PrimerSites : HitConstraint
{
    public PrimerSites(AmpliconQuery amplicons, PatternSet pairs)
    {
        var sites = new Pattern[2 * pairs.VariantCount];
        int[] numbers = new int[sites.Length];
        for (int variant = 0; variant < pairs.VariantCount; variant++)
        {
            PrimerPair pair = amplicons.Pairs[pairs.PatternNumberOf(variant)];
            bool isForward = pairs.StrandOf(variant) == Strand.Forward;
            string left = isForward ? pair.Forward : pair.Reverse;
            string right = Nucleotides.ReverseComplement(isForward ? pair.Reverse : pair.Forward);
            sites[2 * variant] = new Pattern(pair.Name, left);
            sites[(2 * variant) + 1] = new Pattern(pair.Name, right);
            numbers[2 * variant] = 2 * variant;
            numbers[(2 * variant) + 1] = (2 * variant) + 1;
        }

        Amplicons = amplicons;
        Patterns = new PatternSet(sites, numbers, pairs.Rules, StrandSelection.Forward);
        Query = new ApproximateQuery
        {
            Patterns = sites,
            CaseSensitive = pairs.Rules.CaseSensitive,
            Strands = StrandSelection.Forward,
            MaxDistance = amplicons.MaxDistance,
            Metric = DistanceMetric.Hamming,
        };
    }

    public AmpliconQuery Amplicons { get; }

    public ApproximateQuery Query { get; }

    public PatternSet Patterns { get; }

    [MethodImpl(Kernel.Inline)]
    public static bool IsLeft(int variant) => variant % 2 == 0;

    [MethodImpl(Kernel.Hot)]
    public bool HoldsClamp(RecordCursor text, in Hit hit)
    {
        if (hit.Distance == 0 || Amplicons.Clamp == 0)
        {
            return true;
        }

        // Both primers point into the product, so the 3' end is a left site's end and a right site's start.
        string site = Patterns.PatternOf(hit.Variant).Text;
        int clamp = Math.Min(Amplicons.Clamp, site.Length);
        ReadOnlySpan<char> clamped = site.AsSpan(IsLeft(hit.Variant) ? site.Length - clamp : 0, clamp);
        ReadOnlySpan<byte> letters = text.Read(hit.Start, hit.End);
        int offset = IsLeft(hit.Variant) ? TextBlock.StartOfLast(letters, clamp) : 0;
        foreach (char letter in clamped)
        {
            if (!Ascii.IsValid(letters[offset]) || !Patterns.Rules.Matches(letter, letters[offset]))
            {
                return false;
            }

            offset++;
        }

        return true;
    }

    protected override bool Accepts(RecordCursor text, in Hit hit) => HoldsClamp(text, hit);
}
