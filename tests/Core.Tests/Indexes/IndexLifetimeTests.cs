using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Indexes;

public class IndexLifetimeTests
{
    private static readonly string Letters = new Random(1).Letters("ACGT", 3000);

    public static TheoryData<string> Indexes => IndexUnderTest.Names;

    [Theory]
    [MemberData(nameof(Indexes))]
    public void Disposing_during_a_search_frees_the_memory_after_it(string name)
    {
        TextIndex index = IndexUnderTest.Named(name).Build(Alphabet.Dna, Letters);
        Found[] expected = [.. Search(index).Select(Found.From)];
        var matches = new List<PatternMatch>();

        foreach (PatternMatch match in Search(index))
        {
            index.Dispose();
            Assert.True(index.SizeInBytes > 0);
            matches.Add(match);
        }

        Assert.Equal(0, index.SizeInBytes);
        Assert.Equal(expected, matches.Select(Found.From));
        Assert.Equal("IndexDisposed", Assert.Throws<StringIndexException>(() => Search(index).ToList()).ErrorId);
    }

    [Theory]
    [MemberData(nameof(Indexes))]
    public void Several_threads_search_one_index(string name)
    {
        using TextIndex index = IndexUnderTest.Named(name).Build(Alphabet.Dna, Letters);

        ParallelQuery<int> searches = ParallelEnumerable.Range(0, 8).WithDegreeOfParallelism(4);
        Found[][] answers = [.. searches.Select(_ => Search(index).Select(Found.From).ToArray())];

        Assert.All(answers, answer => Assert.Equal(Search(index).Select(Found.From), answer));
    }

    [Fact]
    public void An_arena_that_nobody_disposes_is_freed_when_collected()
    {
        LargeArray<int> array = AbandonedArray();

        GC.Collect();
        GC.WaitForPendingFinalizers();

        Assert.Equal(0, array.Length);
    }

    [Fact]
    public unsafe void An_array_is_zeroed_padded_and_checked_beyond_two_billion_elements()
    {
        const long Length = (1L << 31) + 5;
        using LargeArray<byte> array = LargeArray<byte>.Allocate(Length);
        array[Length - 1] = 7;

        Assert.Equal([0, 7], array.Span(Length - 2, 2).ToArray());
        Assert.Equal(0, array.Pointer[-LargeArray.Padding] | array.Pointer[Length + LargeArray.Padding - 1]);
        Assert.Throws<ArgumentOutOfRangeException>(() => array[Length]);
        Assert.Throws<ArgumentOutOfRangeException>(() => array.Span(Length - 1, 2).Length);
    }

    [Fact]
    public void A_stopped_build_frees_its_arrays()
    {
        var recipe = new StoppedRecipe();

        var stopped = new IndexUnderTest("Stopped", recipe, _ => false);
        Assert.Throws<OperationCanceledException>(() => stopped.Build(Alphabet.Dna, Letters));

        Assert.Equal(0, recipe.Array!.Length);
    }

    [Fact]
    public void An_endless_input_is_refused_as_soon_as_it_needs_too_much()
    {
        IndexRecipe recipe = IndexUnderTest.All[0].Recipe;
        using var builder = new IndexBuilder(recipe, new ReadOptions(), false, new Execution(), new RecordingReporter())
        {
            MemoryLimit = 1 << 20,
        };

        IEnumerable<StringSource> endless = Enumerable.Repeat(new StringSource([Letters]), int.MaxValue);
        StringIndexException error = Assert.Throws<StringIndexException>(() => builder.Add(endless));

        Assert.Equal("MemoryLimitExceeded", error.ErrorId);
        Assert.EndsWith("the limit is 1 MB.", error.Message);
        Assert.Equal(new IndexAdvice.FitInMemory(new IndexAdvice.UseSmallerIndex()), error.Advice);
        Assert.InRange(builder.Text.Shape.Length, 80_000, 100_000);
    }

    private static IEnumerable<PatternMatch> Search(TextIndex index)
    {
        var query = new ExactQuery
        {
            Patterns = [.. Enumerable.Range(0, 40).Select(i => new Pattern(Letters.Substring(50 * i, 3 + i)))],
        };
        var execution = new Execution { Threads = 3 };
        var search = new PatternSearch(query, OutputMode.Matches, execution, new RecordingReporter());
        return new IndexSearch(search, index).Run();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static LargeArray<int> AbandonedArray() => new MemoryArena().Allocate<int>(100);

    private sealed class StoppedRecipe : IndexRecipe
    {
        public LargeArray<int>? Array { get; private set; }

        public override string Kind => "Stopped";

        public override long EstimateBytes(TextShape shape) => 0;

        public override TextIndex Build(IndexText text, IndexBuild build)
        {
            Array = build.Memory.Allocate<int>(text.Length);
            throw new OperationCanceledException();
        }
    }
}
