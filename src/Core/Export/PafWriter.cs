using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>PAF, with the pattern as the query, and the tags NM and cg.</summary>
internal sealed class PafWriter(AtomicFile file, IReporter reporter) : MatchWriter(file, "PAF", reporter)
{
    private const int UnknownQuality = 255;

    protected override string EscapeRecordName(string record) => NameEscapes.OneWord(record);

    protected override void Write(MatchFacts match, string recordName)
    {
        if (match.CrossesOrigin)
        {
            throw ExportErrors.NotExportable(
                "PAF cannot hold a match over a circular record's origin. Use BED, GFF or SAM.");
        }

        if (match.Name is not { } name)
        {
            throw ExportErrors.NotExportable(
                "PAF needs the query's name. Give the query as a FASTA file or a sequence record.");
        }

        SequenceAlignment alignment = SequenceAlignment.Of(match, "PAF");
        QueryRange query = match.Query;
        char strand = match.IsReverse ? '-' : '+';
        long equalLetters = alignment.Columns - alignment.Differences;
        WriteRow(
            Output,
            NameEscapes.OneWord(name), query.WholeLength, query.Start - 1, query.End, strand,
            recordName, match.RecordLength, match.Start - 1, match.End,
            equalLetters, alignment.Columns, UnknownQuality,
            $"NM:i:{alignment.Differences}", $"cg:Z:{alignment.Cigar}");
    }
}
