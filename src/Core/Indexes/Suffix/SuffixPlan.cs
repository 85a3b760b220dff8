using System.Buffers;
using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>Gives each variant of a job its seeds, and declines those that are cheaper to scan for.</summary>
internal sealed class SuffixPlan(SortedSuffixes suffixes, IndexJob job, SeedCosts costs) : IndexPlan
{
    private static readonly SearchValues<byte> SingleBases = SearchValues.Create(1, 2, 4, 8);

    // Variants of one length, with their ambiguity codes in the same places, share a scheme.
    private readonly ConcurrentDictionary<int, SeedScheme> _plainSchemes = [];
    private readonly ConcurrentDictionary<string, SeedScheme> _ambiguousSchemes = [];
    private readonly SeedScheme?[] _schemes = new SeedScheme?[job.Variants.Count];

    public override string Engine => SuffixRecipe.KindName;

    public IndexJob Job { get; } = job;

    public SeedCosts Costs { get; } = costs;

    /// <summary>An exact pattern without ambiguity is one range of the array, which no scan beats.</summary>
    [MethodImpl(Kernel.Hot)]
    public override bool Accepts(int variant) =>
        (Job.Kind == JobKind.Exact && IsPlain(Job.Variants[variant])) || SchemeOf(variant).Cost <= Costs.Scan;

    public override IndexSearcher CreateSearcher() => suffixes.CreateSearcher(this);

    [MethodImpl(Kernel.Hot)]
    public SeedScheme SchemeOf(int variant) => _schemes[variant] ??= FindScheme(Job.Variants[variant]);

    /// <summary>Whether each letter stands for just one of the text's.</summary>
    private bool IsPlain(ReadOnlySpan<byte> letters) =>
        suffixes is not DnaSuffixes || !letters.ContainsAnyExcept(SingleBases);

    [MethodImpl(Kernel.Hot)]
    private SeedScheme FindScheme(ReadOnlySpan<byte> letters)
    {
        SeedScheme? scheme;
        if (IsPlain(letters))
        {
            if (!_plainSchemes.TryGetValue(letters.Length, out scheme))
            {
                byte[] ones = new byte[letters.Length];
                Array.Fill(ones, (byte)1);
                scheme = SeedScheme.Plan(ones, Job.MaxDistance, Costs);
                _plainSchemes[letters.Length] = scheme;
            }

            return scheme;
        }

        byte[] choices = new byte[letters.Length];
        for (int i = 0; i < choices.Length; i++)
        {
            choices[i] = (byte)BitOperations.PopCount(letters[i]);
        }

        // A string, because arrays do not compare by their contents.
        string shape = Encoding.Latin1.GetString(choices);
        if (!_ambiguousSchemes.TryGetValue(shape, out scheme))
        {
            scheme = SeedScheme.Plan(choices, Job.MaxDistance, Costs);
            _ambiguousSchemes[shape] = scheme;
        }

        return scheme;
    }
}
