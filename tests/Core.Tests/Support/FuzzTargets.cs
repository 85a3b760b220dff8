using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Approximate;
using StringIndex.Exact;
using StringIndex.Indexes;
using StringIndex.Maximal;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Scaled;
using StringIndex.Searching;
using StringIndex.Storage;
using StringIndex.Tests.Reading;
using StringIndex.Text;

namespace StringIndex.Tests.Support;

/// <summary>
/// What must hold for any bytes, for the fuzzer and for the seeded tests. A fault is any exception but the module's own errors, an
/// assertion in a kernel, or the end of the process.
/// </summary>
internal static class FuzzTargets
{
    private static readonly Execution OneThread = new() { Threads = 1 };

    /// <summary>Reads the bytes in every way. Whole records and small pieces must give the same letters.</summary>
    public static void ReadFile(byte[] bytes)
    {
        using var file = new TempFile(bytes, bytes.Length % 2 == 0 ? ".txt" : ".csv");
        var reporter = new RecordingReporter();
        IEnumerable<ReadOptions> ways = Enum.GetValues<InputFormat>()
            .Where(format => format != InputFormat.Binary)
            .Select(format => new ReadOptions { Format = format });
        foreach (ReadOptions options in ways.Append(new ReadOptions { Alphabet = Alphabet.Dna }))
        {
            reporter.Errors.Clear();
            string whole = Letters(file.Path, options, reporter);
            string pieces = Letters(file.Path, options with { BlockSize = 61, Overlap = 2, Width = VectorWidth.None }, reporter);
            Require(whole == pieces || reporter.Errors.Count > 0, "The letters depend on the blocks.");
        }

        Require(SequenceFile.Read(file.Path, new ReadOptions(), reporter, default).All(record => (record.Quality ?? record.Sequence).Length == record.Length), "A quality is cut.");
        Require(PatternFile.Read(file.Path, reporter, encoding: null, default).TrueForAll(pattern => pattern.Name.Length > 0 || pattern.Text.Length == 0), "A pattern lacks its name.");
    }

    /// <summary>Mends the checksums, and then opens and searches the file in every way. False if it was refused at once.</summary>
    public static bool OpenIndex(byte[] bytes, IReadOnlyDictionary<string, IndexOpener>? openers = null)
    {
        MendChecksums(bytes);
        using var file = new TempFile(bytes);
        TextIndex? index = null;
        try
        {
            index = IndexFile.Open(file.Path, verify: true, OneThread, new RecordingReporter(), openers);
            SearchInEveryWay(index);
        }
        catch (StringIndexException)
        {
            // An error of the module's own is the right answer to nonsense.
        }
        finally
        {
            index?.Dispose();
        }

        return index is not null;
    }

    private static string Letters(string path, ReadOptions options, IReporter reporter)
    {
        var letters = new StringBuilder();
        foreach (TextBlock block in new FileSource(path).ReadBlocks(options, reporter, default).TakeWhile(_ => letters.Length < 1 << 20))
        {
            Require(block.Bytes[^1] == TextBlock.Separator && block.Length + TextBlock.Padding <= block.Buffer.Length, "A block lacks its end.");
            Require(block.Names is null || block.Names.Count == block.Bytes.Count(TextBlock.Separator), "A record lacks its name.");
            foreach (Range record in block.Bytes.Split(TextBlock.Separator))
            {
                Require(block.IsAscii ? Ascii.IsValid(block.Bytes[record]) : System.Text.Unicode.Utf8.IsValid(block.Bytes[record]), "A record is no valid text.");
            }

            letters.Append(Encoding.Latin1.GetString(block.Bytes[..^block.RepeatedLength]));
            TextBlock.ReturnBuffer(block.Buffer);
        }

        return letters.ToString(0, Math.Min(letters.Length, 1 << 20));
    }

    private static void SearchInEveryWay(TextIndex index)
    {
        Pattern[] patterns = [new("ACG"), new("GAATTC"), new("GTACNTACGTAC"), new("Müller"), new(string.Concat(Enumerable.Repeat("ACGT", 6))), new(string.Concat(Enumerable.Repeat("ACGT", 9)))];
        PatternQuery[] queries =
        [
            new ExactQuery { Patterns = patterns },
            new ExactQuery { Patterns = patterns, WholeWord = true },
            new ExactQuery { Patterns = patterns, Circular = true },
            new ApproximateQuery { Patterns = patterns, Metric = DistanceMetric.Hamming },
            new ApproximateQuery { Patterns = patterns },
            new ApproximateQuery { Patterns = patterns, MaxDistance = 2 },
            new ScaledQuery { Patterns = patterns, AllPositions = true },
        ];
        var reporter = new RecordingReporter();
        var maximal = new MaximalSearch(new MaximalQuery([new StringSource(["TTGATTACATGAATTC Müller ACGTACGTACGT"])]) { MinimumLength = 4 }, OneThread, reporter);
        IEnumerable<StringMatch> matches = queries
            .SelectMany(query => InputSearch.Run(new PatternSearch(query, OutputMode.Matches, OneThread, reporter), [new IndexSource(index)], new ReadOptions(), null))
            .SelectMany(found => found.Cast<StringMatch>())
            .Concat(maximal.Run([new IndexSource(index)], new ReadOptions(), null));
        Require(matches.All(match => match.Value.Length > 0 && match.RecordLength is not null), "A match is empty.");
        (index as SpineIndex)?.GetMatchingStatistics("GATTACAGAATTC");
        (index as SpineIndex)?.GetPrefix(index.Length / 2).Dispose();
        (index as SpineIndex)?.Append(_ => [new StringSource(["GATTACAGAATTC"])], new ReadOptions(), long.MaxValue, OneThread, reporter);
        Export.IndexGraph.Draw(index);
    }

    private static void MendChecksums(byte[] bytes)
    {
        Span<FileSection> entries = MemoryMarshal.Cast<byte, FileSection>(bytes.AsSpan());
        if (entries.IsEmpty || MemoryMarshal.Read<FileHeader>(bytes).SectionCount >= entries.Length)
        {
            return;
        }

        ref FileHeader header = ref MemoryMarshal.AsRef<FileHeader>(bytes.AsSpan());
        foreach (ref FileSection section in entries.Slice(1, (int)header.SectionCount))
        {
            if ((ulong)section.Offset <= (ulong)bytes.Length && (ulong)section.Size <= (ulong)(bytes.Length - section.Offset))
            {
                section.Checksum = Checksum.OfChunks([.. bytes.AsSpan((int)section.Offset, (int)section.Size).ToArray().Chunk(Checksum.ChunkSize).Select(chunk => Checksum.Of(chunk))]);
            }
        }

        header.Checksum = IndexFormat.ChecksumOfHead(bytes.AsSpan(0, IndexFormat.EntrySize * (1 + (int)header.SectionCount)));
    }

    private static void Require(bool condition, string fault) => _ = condition ? true : throw new InvalidOperationException(fault);
}
