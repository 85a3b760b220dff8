using StringIndex.Indexes;
using StringIndex.Indexes.Suffix;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex;

/// <summary>The general index: a suffix array with a table of prefixes, for exact and approximate search.</summary>
public sealed class SuffixIndex : TextIndex
{
    internal const string PositionsName = "suffixes";
    internal const string TableName = "prefixes";

    internal SuffixIndex(IndexText text, SortedSuffixes suffixes, MemoryArena memory)
        : base(text, memory)
    {
        Suffixes = suffixes;
        SuffixCount = suffixes.Positions.Length;
    }

    public override string Kind => SuffixRecipe.KindName;

    /// <summary>The suffixes in the array. Those of DNA that start inside a run of N are left out.</summary>
    public long SuffixCount { get; }

    /// <summary>The letters that one lookup in the prefix table resolves.</summary>
    public int PrefixLength => Suffixes.TableLetters;

    internal SortedSuffixes Suffixes { get; }

    internal static SuffixIndex Open(IndexText text, IndexReader reader)
    {
        ReadOnlyArray<uint> positions = reader.Array<uint>(PositionsName);
        ReadOnlyArray<uint> table = reader.Array<uint>(TableName);
        if (reader.IsLargerThanMemory)
        {
            // What the system reads around a page would only push out other pages before it is used.
            reader.ExpectRandomReadsFrom(PositionsName);
        }

        SortedSuffixes suffixes;
        long tableLength;
        if (text is ByteText bytes)
        {
            suffixes = new ByteSuffixes(bytes, positions, table);
            tableLength = BytePrefixTable.LengthFor(bytes);
        }
        else
        {
            suffixes = new DnaSuffixes((DnaText)text, positions, table, DnaSuffixes.TableBasesFor(text.Length));
            tableLength = DnaSuffixes.TableLength(suffixes.TableLetters);
        }

        bool suffixesFit = text is DnaText ? positions.Length <= text.Length : positions.Length == text.Length;
        reader.Require(suffixesFit, "the suffixes do not fit the text");
        bool tableFits = table.Length == tableLength && table[tableLength - 1] == positions.Length;
        reader.Require(tableFits, "the prefix table does not fit the suffixes");
        return new SuffixIndex(text, suffixes, reader.Memory);
    }

    internal override IndexPlan Plan(IndexJob job) => new SuffixPlan(Suffixes, job, Suffixes.CostsOf(job));

    internal override MaximalFinder CreateMaximalFinder(int minimumLength, Execution execution) =>
        new SuffixMaximalFinder(Text, Suffixes, minimumLength, execution.Cancellation);

    internal override void Save(IndexWriter writer)
    {
        writer.Write(PositionsName, Suffixes.Positions);
        writer.Write(TableName, Suffixes.Table);
    }
}
