using System.Text;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Reading;

/// <summary>The short way through a tree's small files must give just what the usual way gives.</summary>
public sealed class SmallFileTests : IDisposable
{
    private static readonly byte[][] Parts =
    [
        .. new[]
        {
            "\n", "\n", "\n", "\r\n", "\r", " ", "\t", "a needle", "é😀", "# note", "VOID", "\uFEFF", "\0", "\u0001",
            ">name\n", "@read\nACGT\n+\nIIII\n", "ID   X; 4 BP.\n", "LOCUS  X 4 bp\n", "##gff-version 3\n",
            "c\t.\tgene\t1\t9\t.\t+\t.\tx\n", "%PDF-1.4", "PK\u0003\u0004", "BZh91AY&SY", "n\0e\0e\0d\0l\0e\0",
            "ACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGT\n", "one\ntwo\nthree\nfour\nfive\n",
        }.Select(Encoding.UTF8.GetBytes),
        [0xE9],
        [0xFF],
        [0xC3],
        [0x1F, 0x8B, 8],
    ];

    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void A_file_read_at_once_is_the_block_that_it_would_be_otherwise()
    {
        var random = new Random(1);
        string path = Path.Combine(_folder, "file");
        int readAtOnce = 0;
        for (int trial = 0; trial < 3000; trial++)
        {
            File.WriteAllBytes(path, Content(random));
            var options = new ReadOptions
            {
                Format = random.Pick([InputFormat.Auto, InputFormat.Auto, InputFormat.Text, InputFormat.Fasta]),
                Alphabet = random.Pick([Alphabet.Auto, Alphabet.Auto, Alphabet.Dna]),
            };
            string? listedIn = random.Next(2) == 0 ? _folder + Path.DirectorySeparatorChar : null;
            var source = new FileSource(path) { IsFromTree = true, ListedAsRegularIn = listedIn };
            using var reader = new SmallFileReader(options);
            if (reader.TryRead(source) is not { } block)
            {
                continue;
            }

            readAtOnce++;
            var reporter = new RecordingReporter();
            TextBlock usual = Assert.Single(source.ReadBlocks(options, reporter, default));
            Assert.Equal(usual.Bytes, block.Bytes);
            Assert.Equal(usual.Origin, block.Origin);
            Assert.Equal(usual.IsAscii, block.IsAscii);
            Assert.Empty(reporter.Errors);
            Assert.Empty(reporter.Doubts);
            Assert.Empty(reporter.Warnings);
        }

        Assert.Equal(OperatingSystem.IsLinux() && Environment.Is64BitProcess, readAtOnce > 300);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_tree_gives_the_matches_and_doubts_of_its_files_in_order(int threads)
    {
        var random = new Random(threads);
        for (int number = 0; number < 400; number++)
        {
            int lines = random.Next(50) == 0 ? 3000 : random.Next(4);
            byte[] plain = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("a needle, a NEEDLE\n", lines)));

            // Names repeat from folder to folder, so a name looked up in the wrong one would give other matches.
            string folder = Directory.CreateDirectory(Path.Combine(_folder, $"é{number / 7}")).FullName;
            File.WriteAllBytes(Path.Combine(folder, $"{number % 7}"), random.Next(20) == 0 ? Content(random) : plain);
        }

        List<FileSource> tree = [.. Tree()];
        List<string> named = Search([.. tree.Select(file => new FileSource(file.Path))], threads: 1);

        Assert.True(named.Count > 1000);
        Assert.Equal(named, Search([new SourceSeries(tree)], threads));
    }

    [Fact]
    public void A_small_file_with_more_hits_than_a_step_holds_loses_none()
    {
        const int Letters = 200_000;
        File.WriteAllText(Path.Combine(_folder, "1"), "x");
        File.WriteAllText(Path.Combine(_folder, "2"), new string('x', Letters));
        var query = new ExactQuery { Patterns = [new("x")] };
        var search = new PatternSearch(query, OutputMode.Count, new Execution { Threads = 1 }, new RecordingReporter());
        var tree = new SourceSeries(Tree());

        Assert.Empty(search.Run([tree], new ReadOptions()));
        Assert.Equal(Letters + 1, Assert.Single(search.Counts()).Count);
    }

    [Theory]
    [InlineData("a", 255)]
    [InlineData("é", 127)]
    [InlineData("a😀", 51)]
    public void A_file_with_the_longest_name_is_searched(string letters, int times)
    {
        File.WriteAllText(Path.Combine(_folder, "1"), "none");
        string path = Path.Combine(_folder, string.Concat(Enumerable.Repeat(letters, times)));
        File.WriteAllText(path, "needle");

        Assert.Equal($"{path} 1 1 needle", Search([new SourceSeries(Tree())], threads: 1)[0]);
    }

    [Fact]
    public void A_file_that_is_gone_since_the_listing_is_an_error_and_one_that_grew_is_read_whole()
    {
        string[] paths = [.. "123".Select(name => Path.Combine(_folder, $"{name}"))];
        Array.ForEach(paths, path => File.WriteAllText(path, "none\n"));
        List<FileSource> listed = [.. Tree()];
        File.Delete(paths[1]);
        File.AppendAllText(paths[2], "needle");

        string[] expected = [$"{paths[2]} 2 1 needle", "after 0 doubts and 1 errors"];
        Assert.Equal(expected, Search([new SourceSeries(listed)], threads: 1));
    }

    [Fact]
    public void A_folder_is_listed_as_by_the_runtime()
    {
        string folder = _folder + Path.DirectorySeparatorChar;
        Directory.CreateDirectory(folder + "inner");
        foreach (string name in (string[])[".hidden", "..x", "é😀", .. Enumerable.Range(0, 2000).Select(n => $"{n}")])
        {
            File.WriteAllText(folder + name, "");
        }

        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(folder + "to-file", ".hidden");
            File.CreateSymbolicLink(folder + "to-nothing", "missing");
            File.CreateSymbolicLink(folder + "to-itself", "to-itself");
            Directory.CreateSymbolicLink(folder + "to-folder", "inner");
        }

        List<FolderEntry> ours = [], portable = [];
        FolderListing.Fill(folder, ours);
        FolderListing.FillPortably(folder, portable);

        // The runtime does not tell regular files from other ones.
        Assert.DoesNotContain(ours, entry => entry is { Kind: EntryKind.Regular, Name: ['t', 'o', ..] });
        Assert.Equal(
            portable.ToHashSet(),
            [.. ours.Select(entry => entry.Kind == EntryKind.Regular ? entry with { Kind = EntryKind.Other } : entry)]);
    }

    [Fact]
    public void A_short_word_is_found_at_every_offset()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 5000; trial++)
        {
            byte[] text = Encoding.ASCII.GetBytes(random.Letters("abcdef", random.Next(200)));
            byte[] word = Encoding.ASCII.GetBytes(random.Letters("abcdeg", random.Next(1, 5)));

            Assert.Equal(text.AsSpan().IndexOf(word), ByteKernels.IndexOf(text, word));
        }
    }

    private static byte[] Content(Random random) =>
        [.. Enumerable.Range(0, random.Next(9)).SelectMany(_ => Parts[random.Next(Parts.Length)])];

    private static List<string> Search(List<TextSource> sources, int threads)
    {
        var reporter = new RecordingReporter();
        var query = new ExactQuery { Patterns = [new("needle")] };
        var search = new PatternSearch(query, OutputMode.Matches, new Execution { Threads = threads }, reporter);
        List<string> said = [];
        foreach (PatternMatch match in search.Scan(sources, new ReadOptions { BlockSize = 20_000 }))
        {
            said.Add($"{match.Path} {match.LineNumber} {match.Start} {match.Line}");
            said.Add($"after {reporter.Doubts.Count} doubts and {reporter.Errors.Count} errors");
        }

        return said;
    }

    private IEnumerable<FileSource> Tree() => new FileTree(_ => true, recurses: true, default).FilesIn(_folder);
}
