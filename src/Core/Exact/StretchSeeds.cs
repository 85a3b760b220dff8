using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>Knows each variant by its rarest stretch without a class, which the keyword engines find.</summary>
internal sealed class StretchSeeds : IWildcardSeeds
{
    /// <summary>All stretches together should occur at no more than this share of a text's positions.</summary>
    private const double MostChance = 1.0 / 32;

    private readonly KeywordSearch? _search;
    private readonly SeedOwner[][] _owners;

    /// <summary>The variants are coded as a <see cref="CodedWindow"/> is.</summary>
    public StretchSeeds(
        KeywordSet variants, KeywordMode mode, ExactAlgorithm algorithm, Execution execution, SearchCounters counters)
    {
        List<Stretch>[] stretches = [.. Enumerable.Range(0, variants.Count).Select(i => StretchesOf(variants[i]))];
        var uses = new Dictionary<string, int>();
        foreach (List<Stretch> ofVariant in stretches)
        {
            foreach (Stretch stretch in ofVariant)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(uses, stretch.Letters, out _)++;
            }
        }

        // An engine that was asked for by name gets every variant that has a stretch.
        double mostChance = algorithm == ExactAlgorithm.Auto ? MostChance / variants.Count : double.MaxValue;
        var owners = new OrderedDictionary<string, List<SeedOwner>>();
        for (int variant = 0; variant < variants.Count; variant++)
        {
            if (Rarest(stretches[variant], uses, mostChance) is not { } rarest)
            {
                Declined.Add(variant);
                continue;
            }

            owners.TryAdd(rarest.Letters, []);
            owners[rarest.Letters].Add(new SeedOwner(variant, rarest.Offset));
        }

        _owners = [.. owners.Values.Select(list => list.ToArray())];
        var keywords = new KeywordSet();
        foreach (string letters in owners.Keys)
        {
            Encoding.Latin1.GetBytes(letters, keywords.Append(letters.Length));
        }

        _search = keywords.Count == 0 ? null : new KeywordSearch(keywords, mode, algorithm, execution, counters);
    }

    /// <summary>The variants without a stretch that is rare enough.</summary>
    public List<int> Declined { get; } = [];

    [MethodImpl(Kernel.Hot)]
    public void Find(PaddedSpan codes, int from, int to, List<SeedPlace> found)
    {
        using var hits = new HitBuffer();
        _search?.Scan(codes, from, to, hits);
        foreach (Hit hit in hits.Hits)
        {
            found.Add(new SeedPlace((int)hit.Start, _owners[hit.Variant]));
        }
    }

    private static List<Stretch> StretchesOf(ReadOnlySpan<byte> variant)
    {
        var stretches = new List<Stretch>();
        foreach (Range range in variant.Split(PatternSet.ClassMark))
        {
            (int start, int length) = range.GetOffsetAndLength(variant.Length);
            for (int done = 0; done < length; done += GramFilter.LongestAnchor)
            {
                ReadOnlySpan<byte> letters =
                    variant.Slice(start + done, Math.Min(length - done, GramFilter.LongestAnchor));
                stretches.Add(new Stretch(start + done, Encoding.Latin1.GetString(letters)));
            }
        }

        return stretches;
    }

    private static Stretch? Rarest(List<Stretch> stretches, Dictionary<string, int> uses, double mostChance)
    {
        Stretch? rarest = null;
        foreach (Stretch stretch in stretches)
        {
            double chance = Math.Pow(IWildcardSeeds.LetterChance, stretch.Letters.Length)
                + (IWildcardSeeds.SharingChance * (uses[stretch.Letters] - 1));
            if (chance < mostChance)
            {
                rarest = stretch;
                mostChance = chance;
            }
        }

        return rarest;
    }

    /// <summary>The letters hold one code each.</summary>
    private sealed record Stretch(int Offset, string Letters);
}
