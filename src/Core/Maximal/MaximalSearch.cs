using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;

namespace StringIndex.Maximal;

/// <summary>One call's search for maximal matches. All its inputs together are the reference.</summary>
internal sealed class MaximalSearch(MaximalQuery query, Execution execution, IReporter reporter)
{
    /// <summary>Asking what is free costs more than a small comparison.</summary>
    private const long AlwaysAllowed = 1 << 25;

    /// <summary>Null until it is needed, and then most of what is free.</summary>
    public long? MemoryLimit { get; set; }

    public SearchCounters Counters { get; } = new();

    /// <summary>The query positions in one piece of work.</summary>
    public int PartLength { get; init; } = 1 << 16;

    /// <param name="references">A lone index answers by its structure, if it can. Anything else is read and sampled.</param>
    /// <param name="options">For the reference and the query, which takes the reference's alphabet.</param>
    /// <param name="caseSensitive">Null if the user did not say, so that an index's own setting holds.</param>
    public IEnumerable<MaximalMatch> Run(IReadOnlyList<TextSource> references, ReadOptions options, bool? caseSensitive) =>
        references is [IndexSource source]
            ? source.Use(execution, reporter, index => Compare(index.Checked(options.Alphabet, caseSensitive).Text, index, options))
            : ReadAndCompare(references, options, caseSensitive);

    private IEnumerable<MaximalMatch> ReadAndCompare(IReadOnlyList<TextSource> references, ReadOptions options, bool? caseSensitive)
    {
        var sound = new List<TextSource>();
        foreach (TextSource reference in references)
        {
            sound.AddRange(reference is not IndexSource source ? [reference] : source.Use<TextSource>(execution, reporter, index =>
            {
                caseSensitive = index.Checked(options.Alphabet, caseSensitive).CaseSensitive;
                return [reference];
            }));
        }

        using var memory = new MemoryArena();
        foreach (MaximalMatch match in Compare(Read(sound, options, caseSensitive == true, memory), null, options))
        {
            yield return match;
        }
    }

    private IndexText Read(IReadOnlyList<TextSource> sources, ReadOptions options, bool caseSensitive, MemoryArena memory)
    {
        IndexTextBuilder builder = null!;
        builder = new IndexTextBuilder(memory, options, caseSensitive, execution, reporter) { Grown = _ => RequireMemory(2 * builder.SizeInBytes) };
        foreach (TextSource source in sources)
        {
            builder.Add(source);
        }

        return builder.Build();
    }

    private IEnumerable<MaximalMatch> Compare(IndexText reference, TextIndex? index, ReadOptions options)
    {
        using var memory = new MemoryArena();
        IndexText queryText = Read(query.Sources, options with { Alphabet = reference.Rules.Alphabet }, reference.Rules.CaseSensitive, memory);
        Strand[] strands = !reference.Rules.IsDna || query.Strands == StrandSelection.Forward ? [Strand.Forward]
            : query.Strands == StrandSelection.Reverse ? [Strand.Reverse]
            : [Strand.Forward, Strand.Reverse];
        TextPair[] pairs = [.. strands.Select(strand => new TextPair(reference, queryText, strand, memory))];
        using MaximalFinder finder = ChooseFinder(reference, index, queryText);
        var output = new MaximalOutput(reference, queryText, strands, query.Unique);
        foreach ((long done, List<CommonRun>[] runs) in OrderedParallel.SelectMany(Parts(queryText), Work, execution))
        {
            reporter.Progress("Comparing", (double)done / queryText.Length);
            foreach (MaximalMatch match in output.Add(runs, done))
            {
                yield return match;
            }
        }

        IEnumerable<(long, List<CommonRun>[])> Work(Part part)
        {
            yield return (part.Done, [.. strands.Select((strand, i) => Find(finder, pairs[i], part, strand, reference, queryText))]);
        }
    }

    private MaximalFinder ChooseFinder(IndexText reference, TextIndex? index, IndexText queryText)
    {
        MaximalFinder? own = index?.CreateMaximalFinder(query.MinimumLength, execution);
        MaximalFinder finder = own ?? new SampledFinder(reference, queryText.Length, query.MinimumLength, execution, reporter, RequireMemory);
        Counters.NoteEngine(finder.Engine);
        Counters.Add(finder.Counter, 0);
        Counters.NoteScanned(own is null ? queryText.Records.Count : 0);
        reporter.Verbose(index is not null && own is null
            ? $"A {index.Kind} index cannot find maximal matches, so its own copy of the text is sampled."
            : $"Comparing as {reference.Rules.Alphabet}, with {finder.Engine}.");
        return finder;
    }

    /// <summary>The texts and the samples lie outside the managed heap, where running out ends the process.</summary>
    private void RequireMemory(long bytes)
    {
        if (bytes > AlwaysAllowed && bytes > (MemoryLimit ??= IndexBuilder.DefaultMemoryLimit()))
        {
            throw new StringIndexException(
                "MemoryLimitExceeded",
                ErrorKind.LimitsExceeded,
                $"The comparison needs at least {IndexErrors.Size(bytes)}, and {IndexErrors.Size(MemoryLimit.Value)} is available. Compare fewer records at a time, or raise -MinimumLength.");
        }
    }

    private IEnumerable<Part> Parts(IndexText queryText)
    {
        var pieces = new List<Piece>();
        long room = PartLength;
        foreach (Stretch stretch in Stretches.Of(queryText, query.MinimumLength))
        {
            for (long from = stretch.Start, to; from < stretch.End; from = to)
            {
                to = Math.Min(stretch.End, from + room);
                pieces.Add(new Piece(stretch, from, to));
                room -= to - from;
                if (room == 0)
                {
                    yield return new Part(pieces, to);
                    (pieces, room) = ([], PartLength);
                }
            }
        }

        yield return new Part(pieces, queryText.Length);
    }

    /// <summary>The part's true matches on one strand, with query positions on the forward one.</summary>
    private List<CommonRun> Find(MaximalFinder finder, TextPair pair, Part part, Strand strand, IndexText reference, IndexText queryText)
    {
        var runs = new List<CommonRun>();
        long length = queryText.Length, work = 0;
        foreach ((Stretch stretch, long from, long to) in part.Pieces)
        {
            work += strand == Strand.Forward
                ? finder.Find(pair, stretch, from, to, runs)
                : finder.Find(pair, new Stretch(length - stretch.End, length - stretch.Start), length - to, length - from, runs);
        }

        Counters.Add(finder.Counter, work);
        for (int i = 0; strand == Strand.Reverse && i < runs.Count; i++)
        {
            runs[i] = runs[i] with { QueryStart = (uint)(length - runs[i].QueryStart - runs[i].Length) };
        }

        runs = reference.IsLossy ? TrueRuns.Of(runs, reference, queryText, strand, query.MinimumLength) : runs;
        if (query.Unique != Uniqueness.None)
        {
            UniqueRuns.Thin(runs);
        }

        return runs;
    }

    private readonly record struct Piece(Stretch Stretch, long From, long To);

    /// <summary>After it, every query position before <paramref name="Done"/> has been searched.</summary>
    private sealed record Part(List<Piece> Pieces, long Done);
}
