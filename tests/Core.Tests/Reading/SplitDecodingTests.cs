using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Reading;

/// <summary>One compressed file on several threads, against the single decoder that a small file gets.</summary>
public class SplitDecodingTests
{
    public static TheoryData<string> Kinds => ["gzip", "BGZF", "zstd", "xz", "bzip2"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_sound_file_gives_its_text(string kind)
    {
        var random = new Random(1);
        for (int round = 0; round < RoundsFor(kind) / 4; round++)
        {
            (byte[] stored, byte[] text) = SplitSamples.Make(kind, random);
            using var file = new TempFile(stored);
            ReadResult result = ReadSplit(file, random.Pick([stored.Length / 9, stored.Length / 2]), random.Pick([1, 2, 5]));
            Assert.Equal(ReadResult.Of(text).Records, result.Records);
            Assert.Empty(result.Reporter.Errors);
            Assert.Empty(result.Reporter.Warnings);
        }
    }

    /// <summary>A wrong cut would go unseen elsewhere, since the single decoder then takes over.</summary>
    [Theory]
    [InlineData("BGZF", 1)]
    [InlineData("zstd", 1)]
    [InlineData("xz", 4)]
    [InlineData("bzip2", 4)]
    public void Each_part_decodes_by_itself(string kind, int partsOfAMember)
    {
        var random = new Random(2);
        for (int round = 0; round < 10; round++)
        {
            (byte[] stored, byte[] text) = SplitSamples.Make(kind, random);
            var bytes = new StoredBytes(new MemoryStream(stored));
            Compression compression = Compression.Of(stored);
            Splitter splitter = compression.SplitterOf(bytes, partLength: 1);
            List<byte> decoded = [];
            int parts = 0;
            for (; splitter.Next() is { } part; parts++)
            {
                using var decoder = new PartDecoder(part, bytes, compression, default);
                DecodedChunk chunk = decoder.Decode(1 << 18);
                Assert.Null(decoder.Failure);
                decoded.AddRange(chunk.Buffer.AsSpan(0, chunk.Length));
            }

            // Only padding, or BGZF's closing member, is left to the rest.
            Assert.True(stored[(int)splitter.Restart..] is [] or [0, 0, 0, 0, ..] or { Length: 28 });
            Assert.True(parts >= partsOfAMember);
            Assert.True(text.AsSpan().StartsWith([.. decoded]));
            Assert.True(kind == "xz" || decoded.Count == text.Length);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Cut_and_lengthened_files_give_the_same_faults_and_no_fewer_lines(string kind)
    {
        var random = new Random(3);
        for (int round = 0; round < RoundsFor(kind); round++)
        {
            (byte[] stored, byte[] text) = SplitSamples.Make(kind, random);
            byte[] changed = random.Next(6) switch
            {
                0 => [.. stored, .. "an index or a signature"u8],
                1 => [.. stored, .. new byte[random.Next(1, 9)]],
                2 => [.. stored, .. stored[..random.Next(1, 12)]],
                3 => stored[..^random.Pick([1, 4, 12, 28])],
                _ => stored[..random.Next(stored.Length / 2, stored.Length)],
            };
            (ReadResult single, ReadResult split) = Compare(changed);
            Assert.True(split.Records.Count >= single.Records.Count, $"round {round}");
            Assert.Equal(single.Records, split.Records.Take(single.Records.Count));
            if (split.Reporter.Errors is [{ ErrorId: "TruncatedFile" } error])
            {
                Assert.Contains($"after {changed.Length} bytes", error.Message, StringComparison.Ordinal);
                Assert.Equal(ReadResult.Of(text).Records.Take(split.Records.Count), split.Records);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Damaged_files_give_the_same_faults(string kind)
    {
        var random = new Random(4);
        for (int round = 0; round < RoundsFor(kind); round++)
        {
            byte[] stored = SplitSamples.Make(kind, random).Stored;
            stored[random.Next(Compression.HeadLength, stored.Length)] ^= (byte)(1 << random.Next(8));
            (ReadResult single, ReadResult split) = Compare(stored);
            Assert.True(split.Records.Count >= single.Records.Count, $"round {round}");
            Assert.Equal(single.Records, split.Records.Take(single.Records.Count));
        }
    }

    [Fact]
    public void The_size_of_chunks_costs_no_text_before_a_fault()
    {
        byte[] cut = SplitSamples.Make("bzip2", new Random(6)).Stored[..^40];
        int TextBeforeFault(int chunkSize)
        {
            var bytes = new StoredBytes(new MemoryStream(cut));
            using var decoder = new PartDecoder(new StoredPart(0, cut.Length), bytes, Compression.Of(cut), default);
            int length = 0;
            while (!decoder.HasEnded)
            {
                length += decoder.Decode(chunkSize).Length;
            }

            Assert.IsType<EndOfStreamException>(decoder.Failure.SourceException);
            return length;
        }

        Assert.Equal(TextBeforeFault(1 << 20), TextBeforeFault(20_001));
    }

    [Fact]
    public void Idle_threads_decode_ahead_in_bounded_memory_and_stop_with_the_reader()
    {
        const int MemberLength = 60_000, Members = 2000, Threads = 2;
        byte[] member = SplitSamples.Bgzf(new byte[MemberLength]);
        using var file = new MemoryStream([.. Enumerable.Repeat(member, Members).SelectMany(bytes => bytes)]);
        var spare = new SpareThreads(Threads);
        using (var text = new SplitStream(file, Compression.Of(member), spare, 1 << 18, () => { }, default))
        {
            while (spare.Find() is { } work)
            {
                Assert.True(work.TryStep());
            }

            Assert.False(spare.HasRoom);
            Assert.Equal(0, text.ReadByte());
        }

        Assert.True(spare.HasRoom);
        Assert.Null(spare.Find());
    }

    [Fact]
    public void Cancelling_stops_the_reading()
    {
        using var file = new MemoryStream(SplitSamples.Make("xz", new Random(5)).Stored);
        using var stop = new CancellationTokenSource();
        using var text = new SplitStream(file, Compression.Of(file.ToArray()), new(2), 16, () => { }, stop.Token);
        Assert.Equal('l', text.ReadByte());
        stop.Cancel();
        Assert.Throws<OperationCanceledException>(() => text.CopyTo(Stream.Null));
    }

    /// <summary>A block of bzip2 holds at least 100 kB, so its samples are slow.</summary>
    private static int RoundsFor(string kind) => kind == "bzip2" ? 12 : 80;

    /// <summary>Asserts that faults and warnings agree, and that the number of threads changes nothing.</summary>
    private static (ReadResult Single, ReadResult Split) Compare(byte[] stored)
    {
        int blockSize = Math.Max(8, stored.Length / 8);
        using var file = new TempFile(stored);
        var single = new ReadResult(new FileSource(file.Path), OptionsOf(blockSize));
        ReadResult alone = ReadSplit(file, blockSize, threads: 1), helped = ReadSplit(file, blockSize, threads: 3);
        Assert.Equal(alone.Records, helped.Records);
        Assert.Equal(MessagesOf(alone), MessagesOf(helped));
        Assert.Equal(
            single.Reporter.Errors.Select(error => error.ErrorId),
            helped.Reporter.Errors.Select(error => error.ErrorId));
        if (single.Reporter.Errors.Count == 0)
        {
            Assert.Equal(single.Reporter.Warnings, helped.Reporter.Warnings);
            Assert.Equal(single.Records, helped.Records);
        }

        return (single, helped);
    }

    private static IEnumerable<string> MessagesOf(ReadResult result) =>
        result.Reporter.Errors.Select(error => error.Message).Concat(result.Reporter.Warnings);

    private static ReadOptions OptionsOf(int blockSize) => new() { BlockSize = blockSize, Format = InputFormat.Text };

    /// <summary>One thread of a run reads, which leaves the others spare.</summary>
    private static ReadResult ReadSplit(TempFile file, int blockSize, int threads)
    {
        var spare = new SpareThreads(threads);
        IEnumerable<ReadResult> Read()
        {
            yield return new ReadResult(new FileSource(file.Path), OptionsOf(blockSize) with { SpareThreads = spare });
        }

        var execution = new Execution { Threads = threads };
        return OrderedParallel.Concat<ReadResult>([[Read()]], _ => 0, execution, spare: spare).Single();
    }
}
