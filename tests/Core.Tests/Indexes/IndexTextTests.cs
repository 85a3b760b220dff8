using System.Text;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Indexes;

public sealed class IndexTextTests : IDisposable
{
    private readonly MemoryArena _memory = new();

    public void Dispose() => _memory.Dispose();

    [Theory]
    [Trait("Category", "Portable")]
    [InlineData(Alphabet.Dna)]
    [InlineData(Alphabet.Text)]
    public void Any_range_gives_back_the_original_letters(Alphabet alphabet)
    {
        string ascii = string.Concat(Enumerable.Range(0, 128).Select(letter => (char)letter));
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            string[] alphabets = [.. RandomText.DnaAlphabets, .. RandomText.TextAlphabets, ascii, "ACGTacgun\0é😀"];
            string[] records = RandomRecords(random, random.Pick(alphabets));
            IndexText text = Build(records, alphabet, random);
            byte[][] letters = [.. records.SelectMany(record => record.EnumerateRunes()
                .Select(letter => Encoding.UTF8.GetBytes(letter.ToString()))
                .Append([TextBlock.Separator]))];
            Assert.Equal(letters.Length, text.Length);
            for (int round = 0; round < 30; round++)
            {
                int start = round == 0 ? 0 : random.Next(letters.Length);
                int count = round == 0 ? letters.Length : random.Next(Math.Min(200, letters.Length - start) + 1);
                byte[] copied = new byte[text.ByteCount(start, count)];
                text.CopyLetters(start, count, copied);
                byte[][] expected = letters[start..(start + count)];
                Assert.True(
                    copied.SequenceEqual(expected.SelectMany(letter => letter)), $"Seed {seed}, {count} from {start}.");
                Assert.Equal(expected.Sum(letter => letter.Length == 4 ? 2 : 1), text.UnitCount(start, count));
            }
        }
    }

    [Fact]
    public void Packed_bases_and_blanks_follow_the_letters()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            string[] records = RandomRecords(random, random.Pick(RandomText.DnaAlphabets));
            var text = (DnaText)Build(records, Alphabet.Dna, random);
            string joined = string.Concat(records.Select(record => record + "$")).ToUpperInvariant().Replace('U', 'T');
            byte[] codes = [.. joined.Select(letter => (byte)"ACGT".IndexOf(letter))];
            byte[] copied = new byte[codes.Length];
            text.CopyCodes(0, copied);
            Assert.Equal(codes, copied);
            for (int start = 0; start < codes.Length; start += random.Next(1, 20))
            {
                byte[] next = [.. codes.Skip(start).Concat(new byte[32]).Take(32)];
                int count = random.Pick([0, 1, 30, 100, 3000]);
                int clear = codes.AsSpan(start).IndexOfAnyExcept(IndexText.Blank);
                Assert.Equal(codes[start], text.CodeAt(start));
                ulong Packed(Func<byte, ulong> bits) => next.Aggregate(0UL, (word, code) => (word << 2) | bits(code));
                Assert.Equal(Packed(code => code == IndexText.Blank ? 0UL : code), text.Bases32(start));
                Assert.Equal(Packed(code => code == IndexText.Blank ? 1UL : 0), text.BlankMask32(start));
                bool hasBlank = codes.AsSpan(start, Math.Min(count, codes.Length - start)).Contains(IndexText.Blank);
                Assert.Equal(hasBlank, text.HasBlank(start, count));
                Assert.Equal(Array.IndexOf(codes, IndexText.Blank, start), text.Blanks.NextSet(start));
                Assert.Equal(clear < 0 ? codes.Length : start + clear, text.Blanks.NextClear(start));
            }
        }
    }

    [Theory]
    [InlineData("ACGT", 0.26)]
    [InlineData("ACGTacgt", 0.39)]
    [InlineData("ACGU", 0.39)]
    public void Dna_is_stored_compactly(string letters, double bytesPerBase)
    {
        var random = new Random(1);
        string record = new string(random.GetItems<char>(letters, 900_000)) + new string('N', 100_000);
        IndexText text = Build([record], Alphabet.Dna, random);

        Assert.InRange((double)_memory.SizeInBytes / text.Length, 0.25, bytesPerBase);
    }

    [Theory]
    [InlineData(126, false)]
    [InlineData(127, true)]
    public void Codes_are_shared_only_when_they_run_out(int wideLetters, bool isLossy)
    {
        IEnumerable<int> characters = Enumerable.Range(0x4E00, wideLetters).Concat(Enumerable.Range(0, 128));
        string letters = string.Concat(characters.Select(char.ConvertFromUtf32));

        IndexText text = Build([letters], Alphabet.Text, new Random(1), caseSensitive: true);

        Assert.Equal((254, isLossy), (text.CodeCount, text.IsLossy));
        IEnumerable<byte> codes = Enumerable.Range(0, letters.Length).Select(position => text.CodeAt(position));
        Assert.Equal(254, codes.Distinct().Count());
    }

    [Theory]
    [InlineData(Alphabet.Dna)]
    [InlineData(Alphabet.Text)]
    public void A_copied_prefix_with_more_records_equals_a_text_built_at_once(Alphabet alphabet)
    {
        for (int seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            SequenceRecord[] records =
                [.. RandomRecords(random, "ACGTacNé").Select((letters, i) => Sequences.Named($"r{i}", letters))];
            int last = random.Next(records.Length), kept = random.Next(records[last].Length + 1);
            var more = new RecordSource([Sequences.Named("more", "GATTACAß")]);
            IndexTextBuilder whole = NewBuilder(alphabet, random);
            IndexTextBuilder copy = NewBuilder(alphabet, random);
            IndexTextBuilder direct = NewBuilder(alphabet, random);
            whole.Add(new RecordSource(records));
            IndexText text = whole.Build();

            copy.AddPrefix(text, text.Records.StartOf(last) + kept + (kept == records[last].Length ? 1 : 0));
            copy.Add(more);
            int cutRecords = kept == 0 && records[last].Length > 0 ? 0 : 1;
            SequenceRecord shortened = Sequences.Named($"r{last}", records[last].Sequence[..kept]);
            direct.Add(new RecordSource([.. records[..last], .. Enumerable.Repeat(shortened, cutRecords)]));
            direct.Add(more);

            Assert.Equal(
                IndexUnderTest.Serialize(new PlainIndex(direct.Build(), _memory, 1)),
                IndexUnderTest.Serialize(new PlainIndex(copy.Build(), _memory, 1)));
        }
    }

    [Fact]
    public void Empty_records_fit_any_alphabet_and_other_mixtures_are_refused()
    {
        IndexTextBuilder builder = NewBuilder(Alphabet.Auto, new Random(1));
        builder.Add(new StringSource(["", ""]));
        builder.Add(new RecordSource([Sequences.Named("dna", "ACGTACGT")]));
        builder.Add(new StringSource([""]));

        var words = new StringSource(["words"]);
        StringIndexException error = Assert.Throws<StringIndexException>(() => builder.Add(words));
        Assert.Equal("MixedAlphabets", error.ErrorId);
        IndexText text = builder.Build();
        Assert.Equal(
            (Alphabet.Dna, 12L, 4L, (byte)1), (text.Rules.Alphabet, text.Length, text.Records.Count, text.CodeAt(3)));
    }

    /// <summary>Lengths around a block of flags, and runs that fill whole blocks.</summary>
    private static string[] RandomRecords(Random random, string letters) =>
    [
        .. Enumerable.Range(0, random.Next(1, 5)).Select(_ =>
            random.Repetitive(letters, random.Pick([0, 1, 63, 2047, 2048, 3000]))
            + new string(random.Pick(['N', 'n', 'a', '-']), random.Pick([0, 0, 4200]))),
    ];

    private IndexTextBuilder NewBuilder(Alphabet alphabet, Random random, bool caseSensitive = false) => new(
        _memory,
        new ReadOptions { Alphabet = alphabet, BlockSize = random.Pick([16, 1000, 1 << 16]) },
        caseSensitive,
        new Execution { Width = random.Pick(Enum.GetValues<VectorWidth>()) },
        new RecordingReporter());

    private IndexText Build(string[] records, Alphabet alphabet, Random random, bool caseSensitive = false)
    {
        IndexTextBuilder builder = NewBuilder(alphabet, random, caseSensitive);
        builder.Add(random.Next(2) == 0
            ? new StringSource(records)
            : new RecordSource([.. records.Select(record => Sequences.Named("r", record))]));
        return builder.Build();
    }
}
