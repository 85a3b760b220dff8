using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Tests.Support;
using static StringIndex.Tests.Indexes.IndexUnderTest;

namespace StringIndex.Tests.Indexes.Spine;

public class SpineAppendTests
{
    [Fact]
    public void Every_version_equals_a_build_of_its_text_for_as_long_as_a_search_holds_it()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            Alphabet alphabet = seed % 2 == 0 ? Alphabet.Dna : Alphabet.Text;
            string[] letters = ["ACGT", "acgtuACGT", "N", "R", "ACGTNRé😀", RandomText.TextAlphabets[^1]];
            var records = new List<string>();
            var searches = new List<(IndexLease Lease, byte[] Bytes)>();
            using SpineIndex index = Build(alphabet);
            for (int step = 0; step < 12; step++)
            {
                // Some records end just at the end of a tile of 2,048 positions.
                int toTileEnd = 2047 - (int)((index.NodeCount - 1) % 2048);
                int length = random.Pick([0, 1, random.Next(100), random.Next(3000), toTileEnd]);
                records.Add(random.Letters(random.Pick(letters), length));
                Append(index, records[^1]);

                using SpineIndex whole = Build(alphabet, [.. records]);
                Assert.Equal(Serialize(whole), Serialize(index));
                Assert.All(searches, search => Assert.Equal(search.Bytes, BytesOf(search.Lease.Index)));
                if (searches.Count > 0 && random.Next(3) > 0)
                {
                    searches[0].Lease.Dispose();
                    searches.RemoveAt(0);
                }

                if (random.Next(3) > 0)
                {
                    searches.Add((index.Lease(), Serialize(index)));
                }
            }

            searches.ForEach(search => search.Lease.Dispose());
        }
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    public void Small_appends_make_no_copy_or_one_if_each_meets_a_search(bool isSearched, int arenaCount)
    {
        var random = new Random(1);
        SpineIndex index = Build(Alphabet.Dna, random.Letters("ACGT", 10_000));
        HashSet<MemoryArena> arenas = [index.Memory];
        for (int step = 0; step < 200; step++)
        {
            using IDisposable? search = isSearched ? index.Lease() : null;
            Append(index, random.Letters("ACGT", 100));
            arenas.Add(index.Latest.Memory);
        }

        index.Dispose();

        Assert.Equal(arenaCount, arenas.Count);
        Assert.All(arenas, arena => Assert.Equal(0, arena.SizeInBytes));
    }

    [Fact]
    public async Task Searches_on_another_thread_see_whole_appends()
    {
        var random = new Random(2);
        string[] records = [.. Enumerable.Range(0, 1500).Select(_ => random.Letters("ACGT", 40))];
        using SpineIndex index = Build(Alphabet.Dna, records[0]);

        Task appending = Task.Run(() => Array.ForEach(records[1..], record => Append(index, record)));
        do
        {
            long last = index.RecordCount;
            Assert.Equal(last, index.FindFirst(records[last - 1])!.LineNumber);
        }
        while (!appending.IsCompleted);

        await appending;
        Assert.Equal(records.Length, index.RecordCount);
    }

    [Theory]
    [InlineData(100, "Reading")]
    [InlineData(200_000, "Building")]
    public void A_stop_changes_nothing(int length, string status)
    {
        using SpineIndex index = Build(Alphabet.Dna, "GATTACA");
        byte[] before = Serialize(index);
        using var stopper = new StoppingReporter(status);
        var source = new StringSource([new Random(3).Letters("ACGT", length)]);

        Assert.Throws<OperationCanceledException>(
            () => index.Append(_ => [source], new ReadOptions(), long.MaxValue, stopper.Execution, stopper));

        Assert.Equal(before, Serialize(index));
    }

    private static SpineIndex Build(Alphabet alphabet, params string[] records) =>
        (SpineIndex)Named("Spine").Build(alphabet, records);

    private static void Append(SpineIndex index, string record) =>
        index.Append(
            before => [new StringSource([record], before + 1)],
            new ReadOptions(),
            long.MaxValue,
            new Execution(),
            SilentReporter.Instance);

    /// <summary>Those of this very version, where a save would take the latest.</summary>
    private static byte[] BytesOf(TextIndex version)
    {
        using var writer = new StringIndex.Storage.IndexWriter(version.Kind);
        using var stream = new MemoryStream();
        version.Text.Save(writer);
        version.Save(writer);
        writer.WriteTo(stream, SilentReporter.Instance, default);
        return stream.ToArray();
    }
}
