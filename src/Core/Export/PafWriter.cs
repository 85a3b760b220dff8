using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>PAF, with the pattern as the query, and the tags NM and cg.</summary>
internal sealed class PafWriter(AtomicFile file) : MatchWriter(file)
{
    protected override void Write(MatchFacts match, string record)
    {
        if (match.CrossesOrigin)
        {
            throw MatchFacts.NotHeld("PAF cannot hold a match over a circular record's origin. Use BED, GFF or SAM.");
        }

        string name = OneWord(match.Name ?? throw MatchFacts.NotHeld("PAF needs the query's name. Give the query as a FASTA file or a sequence record."));
        SequenceAlignment alignment = SequenceAlignment.Of(match, "PAF");
        (long start, long end, long total) = match.Query;
        WriteRow(
            $"{name}\t{total}\t{start - 1}\t{end}\t{(match.IsReverse ? '-' : '+')}\t{OneWord(record)}\t{match.RecordLength}\t{match.Start - 1}\t{match.End}\t{alignment.Columns - alignment.Differences}\t{alignment.Columns}\t255\tNM:i:{alignment.Differences}\tcg:Z:{alignment.Cigar}");
    }
}
