using System.Text;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Searching;

public class BinaryFormatTests
{
    private static readonly string[] Alphabets = ["ab", "aAbB _", "a\0\n", "aéÉÿŸ", "ɐⱯкК-", "a中\u6100", "a𐐨𐐀😀"];

    [Fact]
    public void A_scan_agrees_with_brute_force()
    {
        var encodings = new HashSet<string>();
        for (int seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            Rune[] letters = [.. random.Pick(Alphabets).EnumerateRunes()];
            string Word(int longest) =>
                string.Concat(Enumerable.Range(0, random.Next(1, longest + 1)).Select(_ => random.Pick(letters)));

            byte[] Part() => random.Next(4) switch
            {
                0 => Encoding.UTF8.GetBytes(Word(12)),
                1 => Encoding.Unicode.GetBytes(Word(12)),
                2 => [(byte)random.Next(256)],
                _ => [random.Pick<byte>([0, 0xFF, 0x80, 0xD8, 0xC3, 0xF0])],
            };

            byte[] bytes = [1, .. Enumerable.Range(0, random.Next(120)).SelectMany(_ => Part())];
            string[] patterns = [.. Enumerable.Range(0, random.Pick([1, 3, 80])).Select(_ => Word(5)).Distinct()];
            bool hasWildcards = random.Next(4) == 0;
            patterns[0] = hasWildcards ? $"{Word(2)}?{Word(1)}" : patterns[0];
            var query = new ExactQuery
            {
                Patterns = Array.ConvertAll(patterns, pattern => new Pattern(pattern)),
                CaseSensitive = random.Next(2) == 0,
                Wildcard = hasWildcards,
                WholeWord = random.Next(3) == 0,
                Algorithm = random.Pick(Enum.GetValues<ExactAlgorithm>()),
            };
            var execution = new Execution { Width = random.Pick(Enum.GetValues<VectorWidth>()), Threads = 2 };
            var options = new ReadOptions { Format = InputFormat.Binary, BlockSize = random.Pick([1, 61, 4096]) };

            List<Finding> found = Scan(query, bytes, execution, options);
            Assert.True(found.Select(Place).SequenceEqual(found.Select(Place).Order()), $"Seed {seed}: order.");
            Assert.True(Sorted(BruteForce(query, bytes)).SequenceEqual(Sorted(found)), $"Seed {seed}.");
            encodings.UnionWith(found.Select(match => match.Encoding));
        }

        Assert.Equal(["UTF-16LE", "UTF-8"], encodings.Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("\0")]
    [InlineData("é")]
    public void A_window_with_too_many_hits_loses_none(string otherPattern)
    {
        const int Units = 150_000;
        byte[] bytes = Encoding.Unicode.GetBytes(new string('a', Units));
        var query = new ExactQuery { Patterns = [new Pattern("aa"), new Pattern("a"), new Pattern(otherPattern + "x")] };
        List<Finding> found = Scan(query, bytes, new Execution(), new ReadOptions { Format = InputFormat.Binary });
        Assert.Equal((3 * Units) - 1, found.Count);
        Assert.Equal(found.Count, found.Distinct().Count());
    }

    private static (long, long) Place(Finding match) => (match.Start, match.End);

    private static List<Finding> Scan(ExactQuery query, byte[] bytes, Execution execution, ReadOptions options)
    {
        using var file = new TempFile(bytes);
        var search = new PatternSearch(query, OutputMode.Matches, execution, SilentReporter.Instance);
        return [.. search.Scan([new FileSource(file.Path)], options)
            .Select(match => new Finding(match.Start, match.End, match.Pattern, match.Encoding!, match.Value))];
    }

    private static IEnumerable<Finding> BruteForce(ExactQuery query, byte[] bytes)
    {
        var rules = new LetterRules(Alphabet.Text, query.CaseSensitive);
        foreach (bool isWide in new[] { false, true })
        {
            (Rune Letter, int Size)[] at = [.. Enumerable.Range(0, bytes.Length + 1).Select(i => Decode(bytes, i, isWide))];
            foreach (Pattern pattern in query.Patterns)
            {
                for (int start = 0; start < bytes.Length; start++)
                {
                    int end = start;
                    var value = new StringBuilder();
                    bool Takes(Rune letter)
                    {
                        (Rune next, int size) = at[end];
                        end += size;
                        value.Append(next);
                        return size > 0 && (letter.Value == '?' || rules.Matches(letter.Value, next.Value));
                    }

                    if (pattern.Text.EnumerateRunes().All(Takes) && !(query.WholeWord && IsInWord(bytes, start, end, isWide)))
                    {
                        yield return new Finding(start + 1, end, pattern.Text, isWide ? "UTF-16LE" : "UTF-8", value.ToString());
                    }
                }
            }
        }
    }

    /// <summary>The size is 0 where no letter begins.</summary>
    private static (Rune Letter, int Size) Decode(byte[] bytes, int offset, bool isWide)
    {
        ReadOnlySpan<byte> rest = bytes.AsSpan(offset, Math.Min(4, bytes.Length - offset));
        Encoding encoding = isWide ? Encoding.Unicode : Encoding.UTF8;
        Rune.DecodeFromUtf16(encoding.GetString(rest), out Rune letter, out _);
        int size = isWide ? 2 * letter.Utf16SequenceLength : letter.Utf8SequenceLength;
        return (letter, rest.StartsWith(encoding.GetBytes(letter.ToString())) ? size : 0);
    }

    private static bool IsInWord(byte[] bytes, int start, int end, bool isWide)
    {
        if (!isWide)
        {
            return WordCharacters.EndsWithOne(bytes.AsSpan(..start)) || WordCharacters.StartsWithOne(bytes.AsSpan(end..));
        }

        bool IsWordUnit(int offset, int nearest) =>
            offset >= 0
            && offset + 2 <= bytes.Length
            && (bytes[offset + 1] == 0 || bytes[offset + 1] == bytes[nearest + 1])
            && WordCharacters.StartsWithOne(Encoding.Convert(Encoding.Unicode, Encoding.UTF8, bytes, offset, 2));

        bool IsWordPair(int offset, int nearest) =>
            offset >= 0
            && offset + 4 <= bytes.Length
            && (bytes[nearest + 1] & 0xF8) == 0xD8
            && Decode(bytes, offset, isWide: true) is (var letter, 4)
            && Rune.IsLetterOrDigit(letter);

        return IsWordUnit(start - 2, start) || IsWordUnit(end, end - 2) || IsWordPair(start - 4, start) || IsWordPair(end, end - 2);
    }

    private static IEnumerable<string> Sorted(IEnumerable<Finding> matches) =>
        matches.Select(match => match.ToString()).Order(StringComparer.Ordinal);

    private sealed record Finding(long Start, long End, string Pattern, string Encoding, string Value);
}
