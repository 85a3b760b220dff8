namespace StringIndex.Indexes.Suffix;

internal sealed class SuffixRecipe : IndexRecipe
{
    public const string KindName = "Suffix";

    public override string Kind => KindName;

    public override IndexAdvice Alternative => new IndexAdvice.IndexFewerFiles();

    public override IDiskRecipe OnDisk { get; } = new SuffixDiskRecipe();

    public override long EstimateBytes(TextShape shape)
    {
        if (shape.Alphabet != Alphabet.Dna)
        {
            return ByteSuffixes.EstimateBytes(shape.Length);
        }

        long tableLength = DnaSuffixes.TableLength(DnaSuffixes.TableBasesFor(shape.Length));
        long scratchBytes = DnaSuffixSort.ScratchBytes(shape.Length, Environment.ProcessorCount);
        return (sizeof(uint) * (shape.Length + tableLength)) + scratchBytes;
    }

    public override TextIndex Build(IndexText text, IndexBuild build)
    {
        SortedSuffixes suffixes = text is DnaText dna
            ? new DnaSuffixSort(dna, build).InMemory()
            : ByteSuffixes.Build((ByteText)text, build);
        return new SuffixIndex(text, suffixes, build.Memory);
    }
}
