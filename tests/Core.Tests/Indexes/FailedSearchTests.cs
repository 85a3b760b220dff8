using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Tests.Reading;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Indexes;

public class FailedSearchTests
{
    [Theory]
    [InlineData(typeof(ArgumentOutOfRangeException), false, "InternalError")]
    [InlineData(typeof(OverflowException), false, "InternalError")]
    [InlineData(typeof(ArgumentOutOfRangeException), true, "IndexDamaged")]
    [InlineData(typeof(InvalidDataException), false, "IndexDamaged")]
    public void Only_damage_is_reported_as_damage(Type failure, bool isDamaged, string errorId)
    {
        using TextIndex built = IndexUnderTest.Named("Suffix").Build(Alphabet.Dna, new Random(1).Letters("ACGT", 100_000));
        byte[] saved = IndexUnderTest.Serialize(built);
        if (isDamaged)
        {
            saved[saved.Length / 2] ^= 1;
        }

        using var file = new TempFile(saved);
        using TextIndex index = IndexUnderTest.Open(file.Path, verify: false);
        var reporter = new RecordingReporter();

        Assert.Empty(new IndexSource(index).Use<int>(new Execution(), reporter, _ => throw (Exception)Activator.CreateInstance(failure)!));

        Assert.Equal(errorId, Assert.Single(reporter.Errors).ErrorId);
    }
}
