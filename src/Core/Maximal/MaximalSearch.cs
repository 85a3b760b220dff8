using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Maximal;

/// <summary>One call's search for maximal matches. All its inputs together are the reference.</summary>
internal sealed class MaximalSearch(MaximalQuery query, Execution execution, IReporter reporter)
{
    /// <summary>Asking what is free costs more than a small comparison.</summary>
    private const long AlwaysAllowed = 1 << 25;

    /// <summary>
    /// Each part meets every match that crosses it, so their number must not grow with a tandem repeat.
    /// </summary>
    private const long MostPartsPerThread = 16;

    private long? _memoryLimit;

    public SearchCounters Counters { get; } = new();

    /// <summary>The fewest query positions that a thread takes at once.</summary>
    public int PartLength { get; init; } = 1 << 16;

    /// <inheritdoc cref="SliceSearch.MatchLimit"/>
    public int MatchLimit { get; init; } = 1 << 19;

    /// <param name="references">A lone index answers by its structure, if it can. Anything else is sampled.</param>
    /// <param name="options">For the reference and the query, which takes the reference's alphabet.</param>
    /// <param name="caseSensitive">Null if the user did not say, so that an index's own setting holds.</param>
    public IEnumerable<MaximalMatch> Run(IReadOnlyList<TextSource> references, ReadOptions options, bool? caseSensitive)
    {
        if (references is not [IndexSource source])
        {
            return ReadAndCompare(references, options, caseSensitive);
        }

        return source.Use(execution, reporter, index =>
        {
            IndexText reference = index.Checked(options.Alphabet, caseSensitive).Text;
            if (reference.HasForeignCase)
            {
                // Its codes come from another case table, so its letters are coded again.
                return ReadAndCompare([reference], options, index.CaseSensitive);
            }

            return Compare(reference, index, options);
        });
    }

    private IEnumerable<MaximalMatch> ReadAndCompare(
        IReadOnlyList<TextSource> references, ReadOptions options, bool? caseSensitive)
    {
        var usable = new List<TextSource>();
        foreach (TextSource reference in references)
        {
            if (reference is not IndexSource source)
            {
                usable.Add(reference);
                continue;
            }

            // The first index settles the case. One that cannot be opened, or conflicts, is reported and gives nothing.
            usable.AddRange(source.Use<TextSource>(execution, reporter, index =>
            {
                caseSensitive = index.Checked(options.Alphabet, caseSensitive).CaseSensitive;
                return [reference];
            }));
        }

        using var memory = new MemoryArena();
        IndexText text = Read(usable, options, caseSensitive == true, memory);
        foreach (MaximalMatch match in Compare(text, index: null, options))
        {
            yield return match;
        }
    }

    private IndexText Read(
        IReadOnlyList<TextSource> sources, ReadOptions options, bool caseSensitive, MemoryArena memory)
    {
        var builder = new IndexTextBuilder(memory, options, caseSensitive, execution, reporter);

        // A list that grows is copied, so for a moment it is there twice.
        builder.Grown = _ => RequireMemory(2 * builder.SizeInBytes);
        foreach (TextSource source in sources)
        {
            builder.Add(source);
        }

        return builder.Build();
    }

    private IEnumerable<MaximalMatch> Compare(IndexText reference, TextIndex? index, ReadOptions options)
    {
        using var memory = new MemoryArena();
        LetterRules rules = reference.Rules;
        IndexText queryText = query.Self
            ? reference
            : Read(query.Sources, options.Imposing(rules.Alphabet), rules.CaseSensitive, memory);
        Strand[] strands = StrandsFor(rules);
        Dictionary<Strand, TextPair> pairs =
            strands.ToDictionary(strand => strand, strand => new TextPair(reference, queryText, strand, memory));
        using MaximalFinder finder = ChooseFinder(reference, index, queryText);

        int minimumLength = query.MinimumLength;
        var search = new SliceSearch(reference, queryText, pairs, finder, minimumLength)
        {
            MatchLimit = MatchLimit,
            EarlierOnly = query.Self,
        };
        var output = new MaximalOutput(reference, queryText, query.Unique);
        long evenShare = queryText.Length / (MostPartsPerThread * execution.Threads);
        long partLength = Math.Max(evenShare, Math.Max(PartLength, minimumLength));
        IEnumerable<List<QuerySlice>> parts = QuerySlice.PartsOf(queryText, strands, minimumLength, partLength);
        var progress = new ProgressMeter(reporter, "Comparing");
        IEnumerable<List<SliceResult>> found =
            OrderedParallel.SelectMany(parts, part => search.Find(part, Counters, progress), execution);
        foreach (List<SliceResult> results in found)
        {
            progress.Show();
            foreach (MaximalMatch match in results.SelectMany(result => output.Add(result.Slice, result.Runs)))
            {
                yield return match;
            }
        }

        foreach (MaximalMatch match in output.Finish())
        {
            yield return match;
        }
    }

    private Strand[] StrandsFor(LetterRules rules)
    {
        if (!rules.IsDna || query.Strands == StrandSelection.Forward)
        {
            return [Strand.Forward];
        }

        return query.Strands == StrandSelection.Reverse ? [Strand.Reverse] : [Strand.Forward, Strand.Reverse];
    }

    private MaximalFinder ChooseFinder(IndexText reference, TextIndex? index, IndexText queryText)
    {
        MaximalFinder? own = index?.CreateMaximalFinder(query.MinimumLength, execution);
        MaximalFinder finder = own
            ?? new SampledFinder(reference, queryText.Length, query.MinimumLength, execution, reporter, RequireMemory);
        Counters.NoteEngine(finder.Engine);
        Counters.Add(finder.Counter, 0);
        Counters.NoteScanned(own is null ? queryText.Records.Count : 0);
        reporter.Verbose(index is not null && own is null
            ? $"A {index.Kind} index cannot find maximal matches, so its copy of the text is compared instead."
            : $"Comparing as {reference.Rules.Alphabet}, with {finder.Engine}.");
        return finder;
    }

    /// <summary>The texts and the samples lie outside the managed heap, where running out ends the process.</summary>
    private void RequireMemory(long bytes)
    {
        if (bytes <= AlwaysAllowed)
        {
            return;
        }

        _memoryLimit ??= IndexBuilder.DefaultMemoryLimit();
        if (bytes > _memoryLimit)
        {
            throw IndexErrors.ComparisonTooLarge(bytes, _memoryLimit.Value);
        }
    }
}
