using StringIndex.Indexes;
using StringIndex.Indexes.Spine;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Storage;

namespace StringIndex;

/// <summary>
/// A horizontally compacted trie with one node a letter. Records can be appended to it, and it holds the index of each
/// of its prefixes.
/// </summary>
public sealed class SpineIndex : TextIndex
{
    private readonly SpineAppender _appender;
    private readonly long[] _nodesByFanOut;
    private readonly long _ribCount;
    private readonly long _extribCount;

    internal SpineIndex(SpineGraph graph, uint largestLabel, MemoryArena memory)
        : base(graph.Text, memory)
    {
        _appender = new SpineAppender(this);
        Graph = graph;
        OwnLargestLabel = largestLabel;
        _nodesByFanOut = new long[(graph.Ribs.Tables.Length / 2) + 1];
        for (int shape = 1; shape < graph.Ribs.Tables.Length; shape++)
        {
            long nodes = graph.Ribs.Tables[shape].Count;
            (int ribs, int extribs) = Math.DivRem(shape, 2);
            _nodesByFanOut[ribs + extribs] += nodes;
            _ribCount += ribs * nodes;
            _extribCount += extribs * nodes;
        }

        _nodesByFanOut[0] = graph.Links.Length - _nodesByFanOut.Sum();
    }

    public override string Kind => SpineRecipe.KindName;

    /// <summary>The root, one node a character, and one for each record's end.</summary>
    public long NodeCount => Latest.Text.Length + 1;

    public long RibCount => ((SpineIndex)Latest)._ribCount;

    public long ExtribCount => ((SpineIndex)Latest)._extribCount;

    /// <summary>The largest label of any link or edge, which is the length of the longest repeat.</summary>
    public long LargestLabel => ((SpineIndex)Latest).OwnLargestLabel;

    internal SpineGraph Graph { get; }

    internal uint OwnLargestLabel { get; }

    /// <summary>Null for a mapped file.</summary>
    internal GrowingSpine? Growing { get; init; }

    /// <summary>Element i is the number of nodes that have i ribs and extribs together.</summary>
    public long[] GetFanOuts()
    {
        long[] nodesByFanOut = ((SpineIndex)Latest)._nodesByFanOut;
        int largestFanOut = Array.FindLastIndex(nodesByFanOut, nodes => nodes != 0);
        return nodesByFanOut[..(largestFanOut + 1)];
    }

    /// <summary>The pattern's first occurrence on the forward strand, or null.</summary>
    public PatternMatch? FindFirst(string pattern) => LookUp(pattern, lookup => lookup.FindFirst());

    /// <summary>
    /// The first occurrence, on the forward strand, of the pattern's longest prefix that occurs; null if none does.
    /// </summary>
    public PatternMatch? FindLongestPrefix(string pattern) => LookUp(pattern, lookup => lookup.FindLongestPrefix());

    /// <summary>
    /// For each character of the query, the length of the longest string that ends with it and occurs on the forward
    /// strand. Ambiguity codes match nothing.
    /// </summary>
    public int[] GetMatchingStatistics(string query) => LookUp(query, lookup => lookup.MatchingStatistics());

    /// <summary>The letters of a record, numbered from 1, as they were written.</summary>
    public string GetText(long recordNumber) => Ask(index =>
    {
        RecordTable records = index.Text.Records;
        RequireWithin(recordNumber, 1, records.Count, "record number");
        long start = records.StartOf(recordNumber - 1);
        return index.Text.ReadString(start, records.EndOf(recordNumber - 1) - start);
    });

    /// <summary>A new index of the first characters, cut out of this one and not built again.</summary>
    public SpineIndex GetPrefix(long length) => Ask(index =>
    {
        RecordTable records = index.Text.Records;
        RequireWithin(length, 0, index.Text.Length - records.Count, "length");

        // The end of each whole record takes a position, but is no character.
        long wholeRecords = 0;
        while (wholeRecords < records.Count && records.EndOf(wholeRecords) - wholeRecords < length)
        {
            wholeRecords++;
        }

        long positions = length + wholeRecords;
        var recipe = new SpineRecipe { Start = index, LastNode = (uint)positions };
        var options = new ReadOptions { Alphabet = Alphabet };
        using var builder = new IndexBuilder(recipe, options, CaseSensitive, new Execution(), SilentReporter.Instance);
        builder.Text.AddPrefix(index.Text, positions);
        var prefix = (SpineIndex)builder.Build();
        prefix.SourceFile = SourceFile;
        return prefix;
    });

    internal static SpineIndex Open(IndexText text, IndexReader reader)
    {
        var store = new SpineArrays(
            reader.Array<LinkRow>("links", text.Length + 1), new LargeList<byte>(reader.Array<byte>("ribs")));
        var ribs = new RibTables<SpineArrays>(
            store,
            new LargeList<ushort>(reader.Array<ushort>("ribPages")),
            reader.Array<RibTable>("ribTables", RibTable.CountFor(text.CodeCount)),
            SpineGraph.RibSizeFor(text));
        var graph = new SpineGraph(
            text,
            ribs,
            new OverflowTable(new LargeList<OverflowEntry>(reader.Array<OverflowEntry>("longLinks"))),
            new OverflowTable(new LargeList<OverflowEntry>(reader.Array<OverflowEntry>("longEdges"))));
        return new SpineIndex(graph, (uint)reader.Number("largestLabel", 0, text.Length), reader.Memory);
    }

    /// <summary>Running searches and a mapped file are left alone, and a stop changes nothing.</summary>
    /// <param name="sources">Gives the new text, knowing how many strings the index already holds.</param>
    /// <param name="options">The alphabet is always the index's.</param>
    /// <param name="memoryLimit">For the longer index.</param>
    /// <param name="execution">The cancellation to obey.</param>
    /// <param name="reporter">For progress and bad inputs.</param>
    internal void Append(
        Func<long, IEnumerable<TextSource>> sources,
        ReadOptions options,
        long memoryLimit,
        Execution execution,
        IReporter reporter) =>
        _appender.Append(sources, options, memoryLimit, execution, reporter);

    internal override IndexPlan Plan(IndexJob job) => new SpinePlan(Graph, job);

    internal override MaximalFinder CreateMaximalFinder(int minimumLength, Execution execution) =>
        new SpineMaximalFinder(Graph, minimumLength, execution.Cancellation);

    internal override void Save(IndexWriter writer)
    {
        writer.Write("links", Graph.Links);
        writer.Write("ribs", Graph.Store.RibPages.Items);
        Graph.SaveSmallTables(writer, OwnLargestLabel);
    }

    internal T Ask<T>(Func<SpineIndex, T> question)
    {
        using IndexLease lease = Lease();
        try
        {
            return question((SpineIndex)lease.Index);
        }
        catch (Exception error) when (SourceFile is { } path && IndexFile.IsFailedCheck(error))
        {
            throw IndexFile.Explain(path, error);
        }
    }

    private protected override void DisposeSpare() => _appender.DisposeSpare();

    private static void RequireWithin(long value, long least, long most, string name)
    {
        if (value < least || value > most)
        {
            string message = $"The {name} must be from {least} to {most}, but is {value}.";
            throw new StringIndexException("ArgumentOutOfRange", ErrorKind.InvalidArgument, message, value);
        }
    }

    private T LookUp<T>(string text, Func<SpineLookup, T> question)
    {
        if (Latest.Text.HasForeignCase)
        {
            // No scan answers these questions. Appending nothing builds the index again, once, with our table.
            long memoryLimit = IndexBuilder.DefaultMemoryLimit();
            Append(_ => [], new ReadOptions(), memoryLimit, new Execution(), SilentReporter.Instance);
        }

        return Ask(index => question(new SpineLookup(index.Graph, text)));
    }
}
