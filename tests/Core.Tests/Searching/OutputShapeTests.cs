using System.Globalization;
using StringIndex.Approximate;
using StringIndex.Exact;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Scaled;
using StringIndex.Searching;
using StringIndex.Tests.Indexes;
using StringIndex.Tests.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Searching;

/// <summary>
/// Context, records, first matches and counts by file, worked out from a brute force's matches and the records
/// themselves, by scanning and through every index.
/// </summary>
public class OutputShapeTests
{
    private const int Seeds = 48;

    public static TheoryData<string> Ways => ["Scan", .. IndexUnderTest.All.Select(index => index.Name)];

    [Theory]
    [MemberData(nameof(Ways))]
    public void Every_shape_agrees_with_its_definition(string way)
    {
        for (int seed = 0; seed < (way == "Scan" ? 6 * Seeds : Seeds); seed++)
        {
            using var problem = new Problem(seed, way);
            problem.CheckContext();
            problem.CheckRecords();
            problem.CheckFirstOfEachFile();
            problem.CheckCounts();
        }
    }

    [Fact]
    public void Records_that_come_one_at_a_time_give_what_they_give_together()
    {
        for (int seed = 0; seed < 2 * Seeds; seed++)
        {
            using var problem = new Problem(seed, "Scan");
            problem.CheckOneAtATime();
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(9000)]
    [InlineData(20_000)]
    public void Matches_of_piped_strings_stay_as_they_were_written(int letters)
    {
        string[] lines = [.. Enumerable.Range(0, 600).Select(i => $"é{i}" + new string('a', i % 200 == 7 ? letters : 1))];
        var query = new ExactQuery { Patterns = [new("a")] };

        List<object> found = RunEach(
            query, new(OutputMode.Matches), lines.Select((line, i) => new StringSource([line], i + 1)), new ReadOptions());

        Assert.Equal(
            from number in Enumerable.Range(1, lines.Length)
            from column in Enumerable.Range(1, lines[number - 1].Length)
            where lines[number - 1][column - 1] == 'a'
            select ((long)number, (long)column, "a"),
            found.Cast<PatternMatch>().Select(match => (match.LineNumber.Value, match.Start, match.Value)));
        Assert.All(
            found.Cast<PatternMatch>().DistinctBy(match => match.LineNumber),
            match => Assert.Equal(lines[match.LineNumber.Value - 1], match.Line));
    }

    [Fact]
    public void A_line_of_many_steps_is_given_once_and_has_its_context()
    {
        string[] lines = ["x", new string('b', 1_200_000), "y", "a" + new string('b', 1_200_000), new('a', 300_000), "z"];
        using var file = new TempFile(string.Join('\n', lines));
        var query = new ExactQuery { Patterns = [new("a")] };
        List<object> Run(OutputRequest request) => RunAll(query, request, [new FileSource(file.Path)], new ReadOptions());

        Assert.Equal(lines[3..5], Run(new OutputRequest(OutputMode.Records)));
        Assert.Equal([.. lines[..3], "z"], Run(new OutputRequest(OutputMode.OtherRecords)));
        List<object> matches = Run(new OutputRequest(OutputMode.Matches) { Context = new ContextSize(2, 2) });
        Assert.Equal(lines[1..3], ((PatternMatch)matches[0]).Context.PreContext);
        Assert.Equal(lines[4..], ((PatternMatch)matches[0]).Context.PostContext);
        Assert.Equal(lines[2..4], ((PatternMatch)matches[^1]).Context.PreContext);
    }

    [Fact]
    public void Without_patterns_no_record_has_a_match()
    {
        var query = new ExactQuery { Patterns = [] };

        List<object> others = RunAll(query, new(OutputMode.OtherRecords), [new StringSource(["a", ""])], new ReadOptions());

        Assert.Equal(["a", ""], others);
    }

    private static List<object> RunAll(
        PatternQuery query, OutputRequest request, List<TextSource> sources, ReadOptions options)
    {
        var reporter = new RecordingReporter();
        var search = new PatternSearch(query, request, new Execution { Threads = 3 }, reporter);
        List<object> results = [.. InputSearch.Run(search, sources, options, null).SelectMany(part => part)];
        results.AddRange(search.Output.Finish());
        Assert.Empty(reporter.Errors);
        return results;
    }

    private static List<object> RunEach(
        PatternQuery query, OutputRequest request, IEnumerable<TextSource> sources, ReadOptions options)
    {
        var search = new PatternSearch(query, request, new Execution(), new RecordingReporter());
        List<object> results =
            [.. sources.SelectMany(source => InputSearch.Run(search, [source], options, null)).SelectMany(part => part)];
        results.AddRange(search.Output.Finish());
        return results;
    }

    private sealed class Problem : IDisposable
    {
        private readonly Random _random;
        private readonly bool _isDna;
        private readonly string[][] _records;
        private readonly TempFile[] _files;
        private readonly PatternQuery _query;
        private readonly ReadOptions _options;
        private readonly TextIndex _index;

        /// <summary>In text order. The record numbers run on through all files.</summary>
        private readonly List<Found> _expected;

        public Problem(int seed, string way)
        {
            _random = new Random(seed);
            _isDna = seed % 2 == 0;
            string letters = _isDna ? _random.Pick(["ACGT", "ACGTacgtN"]) : _random.Pick(["ab ", "abcé😀 "]);
            string[] Records() => [.. Enumerable.Range(0, _random.Pick([0, 1, 4, 12]))
                .Select(_ => _random.Letters(letters, _random.Pick([0, 3, 9, 60])))];
            _records = [Records(), [_random.Letters(letters, 90), .. Records()], Records()];
            _files = [.. _records.Select((records, file) => new TempFile(Content(records, FirstNumberOf(file))))];
            _query = CreateQuery(seed, _isDna ? "ACGT" : letters);
            _options = new ReadOptions
            {
                Format = _isDna ? InputFormat.Fasta : InputFormat.Text,
                Alphabet = _isDna ? Alphabet.Dna : Alphabet.Text,
                BlockSize = _random.Pick([16, 50, 4096]),
            };
            _expected = _query switch
            {
                ExactQuery exact => ExactBruteForce.Find(exact, _options.Alphabet, AllRecords),
                ApproximateQuery approximate =>
                    [.. ApproximateBruteForce.Find(approximate, _options.Alphabet, AllRecords).Select(found => found.Match)],

                // Scaled matches have their own brute-force tests; here only their shapes are in question.
                _ => [.. RunAll(_query, new(OutputMode.Matches), Sources, _options).Cast<PatternMatch>().Select(Place)],
            };
            if (way != "Scan")
            {
                _index = IndexBuilder.Build(
                    IndexUnderTest.Named(way).Recipe, Sources, _options, false, new Execution(), new RecordingReporter());
            }
        }

        private string[] AllRecords => [.. _records.SelectMany(records => records)];

        private List<TextSource> Sources => [.. _files.Select(file => new FileSource(file.Path))];

        public void CheckOneAtATime()
        {
            List<TextSource> sources = [.. AllRecords.Select<string, TextSource>((letters, i) => _isDna
                ? new RecordSource([new SequenceRecord($"r{i}", "", letters, null, null, Alphabet.Dna)])
                : new StringSource([letters], i + 1))];
            OutputRequest[] requests =
            [
                .. Enum.GetValues<OutputMode>().Select(mode => new OutputRequest(mode)),
                new(OutputMode.Matches) { Context = new ContextSize(1, 2) },
            ];
            foreach (OutputRequest request in requests)
            {
                Assert.Equal(
                    RunAll(_query, request, sources, _options).Select(Describe),
                    RunEach(_query, request, sources, _options).Select(Describe));
            }

            static string Describe(object result) => result switch
            {
                PatternMatch match => $"{match} {match.PatternName} {match.Line} {match.RecordLength} {match.Context}",
                SequenceRecord record => $"{record} {record.Sequence} {string.Join(' ', record.Matches ?? [])}",
                PatternCount count => $"{count.PatternName} {count.Count}",
                FileCount count => $"{count.Count}",
                _ => $"{result}",
            };
        }

        public void CheckContext()
        {
            var size = new ContextSize(_random.Pick([0, 1, 3, 70]), _random.Pick([0, 1, 3, 70]));
            IEnumerable<Found> expected = _index is null
                ? _expected
                : _expected.OrderBy(found => found.PatternName, StringComparer.Ordinal);

            List<object> found = Run(new OutputRequest(OutputMode.Matches) { Context = size });

            Assert.Equal(
                expected.Select(match => (match, ContextOf(match, size))),
                found.Cast<PatternMatch>().Select(match => (Place(match), Show(match.Context.PreContext, match.Context.PostContext))));
        }

        public void CheckRecords()
        {
            ILookup<long, Found> byRecord = _expected.ToLookup(match => match.RecordNumber);
            string[] others = [.. AllRecords.Where((_, i) => !byRecord.Contains(i + 1))];

            List<object> records = Run(new OutputRequest(OutputMode.Records));

            Assert.Equal(byRecord.Select(group => AllRecords[group.Key - 1]), records.Select(LettersOf));
            Assert.Equal(others, Run(new OutputRequest(OutputMode.OtherRecords)).Select(LettersOf));
            Assert.Equal([others.Length > 0], Run(new OutputRequest(OutputMode.QuietForOtherRecords)));
            if (_isDna)
            {
                Assert.Equal(_expected, records.SelectMany(record => ((SequenceRecord)record).Matches).Cast<PatternMatch>().Select(Place));
            }
        }

        public void CheckFirstOfEachFile()
        {
            Found[] first = [.. _expected.DistinctBy(match => FileOf(match.RecordNumber))];
            var size = new ContextSize(1, 2);

            List<object> matches = Run(new OutputRequest(OutputMode.Matches) { FirstOfEachFile = true, Context = size });
            List<object> records = Run(new OutputRequest(OutputMode.Records) { FirstOfEachFile = true });

            Assert.Equal(first, matches.Cast<PatternMatch>().Select(Place));
            Assert.Equal(
                first.Select(match => ContextOf(match, size)),
                matches.Cast<PatternMatch>().Select(match => Show(match.Context.PreContext, match.Context.PostContext)));
            Assert.Equal(first.Select(match => AllRecords[match.RecordNumber - 1]), records.Select(LettersOf));
        }

        /// <summary>An index holds records, and so knows nothing of a file without any.</summary>
        public void CheckCounts() => Assert.Equal(
            Enumerable.Range(0, _files.Length)
                .Where(file => _index is null || _records[file].Length > 0)
                .Select(file => (_files[file].Path, _expected.LongCount(match => FileOf(match.RecordNumber) == file))),
            Run(new OutputRequest(OutputMode.CountByFile)).Cast<FileCount>().Select(count => (count.Path, count.Count)));

        public void Dispose()
        {
            _index?.Dispose();
            Array.ForEach(_files, file => file.Dispose());
        }

        private static string LettersOf(object record) => record as string ?? ((SequenceRecord)record).Sequence;

        private static string Show(IEnumerable<string> before, IEnumerable<string> after) =>
            $"{string.Concat(before.Select(line => line + ","))}|{string.Concat(after.Select(line => line + ","))}";

        private static string Complement(string letters) =>
            string.Concat(letters.Reverse().Select(letter => "TGCAtgcaN"["ACGTacgtN".IndexOf(letter)]));

        private List<object> Run(OutputRequest request) =>
            RunAll(_query, request, _index is null ? Sources : [new IndexSource(_index)], _options);

        private PatternQuery CreateQuery(int seed, string letters)
        {
            Pattern[] patterns = [.. Enumerable.Range(0, 3).Select(i => new Pattern($"p{i}", _random.Letters(letters, 3 + i)))];
            bool circular = _random.Next(5) == 0;
            return (seed / 2 % 4) switch
            {
                0 => new ExactQuery { Patterns = patterns, Circular = circular },
                1 => new ApproximateQuery { Patterns = patterns, Circular = circular, Metric = _random.Pick(Enum.GetValues<DistanceMetric>()) },
                2 => new ApproximateQuery { Patterns = patterns, Report = MatchReport.Best },
                _ => new ScaledQuery { Patterns = patterns },
            };
        }

        private string Content(string[] records, int firstNumber) => string.Concat(records.Select((record, i) =>
            _isDna ? string.Create(CultureInfo.InvariantCulture, $">{firstNumber + i}\n{record}\n") : record + "\n"));

        private int FirstNumberOf(int file) => 1 + _records[..file].Sum(records => records.Length);

        private int FileOf(long recordNumber) => Enumerable.Range(0, _records.Length).Last(file => FirstNumberOf(file) <= recordNumber);

        private Found Place(PatternMatch match)
        {
            Found found = Found.From(match);
            int file = Array.FindIndex(_files, file => file.Path == match.Path);
            return _isDna ? found : found with { RecordNumber = found.RecordNumber + FirstNumberOf(file) - 1 };
        }

        private string ContextOf(Found match, ContextSize size)
        {
            if (!_isDna)
            {
                int file = FileOf(match.RecordNumber);
                int line = (int)match.RecordNumber - FirstNumberOf(file);
                return Show(_records[file][..line].TakeLast(size.Before), _records[file][(line + 1)..].Take(size.After));
            }

            string record = AllRecords[match.RecordNumber - 1];
            string left = _query.Circular
                ? (record + record)[(int)match.End..((int)match.Start - 1 + record.Length)]
                : record[..((int)match.Start - 1)];
            string right = _query.Circular ? left : record[(int)match.End..];
            (string before, string after) = match.Strand == Strand.Reverse ? (Complement(right), Complement(left)) : (left, right);
            string[] Listed(IEnumerable<char> letters) => letters.Any() ? [string.Concat(letters)] : [];
            return Show(Listed(before.TakeLast(size.Before)), Listed(after.Take(size.After)));
        }
    }
}
