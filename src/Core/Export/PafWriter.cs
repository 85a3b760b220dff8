using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>PAF, with the pattern as the query, and the tags NM and cg.</summary>
internal sealed class PafWriter(AtomicFile file, IReporter reporter) : MatchWriter(file, "PAF", reporter)
{
    private const int UnknownQuality = 255;

    private readonly SequenceAlignment _alignment = new();

    protected override string EscapeRecordName(string record) => NameEscapes.OneWord(record);

    [MethodImpl(Kernel.Hot)]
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

        _alignment.Read(match, "PAF");
        QueryRange query = match.Query;
        long recordLength = match.RecordLength;
        long equalLetters = _alignment.Columns - _alignment.Differences;

        // Nothing below refuses the match.
        RowWriter row = Output;
        row.Add(NameEscapes.OneWord(name)).Tab().Add(query.WholeLength).Tab();
        row.Add(query.Start - 1).Tab().Add(query.End).Tab().Add(match.IsReverse ? '-' : '+').Tab();
        row.Add(recordName).Tab().Add(recordLength).Tab().Add(match.Start - 1).Tab().Add(match.End).Tab();
        row.Add(equalLetters).Tab().Add(_alignment.Columns).Tab().Add(UnknownQuality).Tab();
        row.Add("NM:i:"u8).Add(_alignment.Differences).Tab().Add("cg:Z:"u8);
        _alignment.WriteCigar(row);
        row.EndRow();
    }
}
