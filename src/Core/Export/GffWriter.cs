using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>GFF3. A match over the origin ends past its record, which a region line then marks as circular.</summary>
internal sealed partial class GffWriter(AtomicFile file, IReporter reporter) : MatchWriter(file, "GFF3", reporter)
{
    private const char Undefined = '.';

    private readonly SequenceAlignment _alignment = new();
    private readonly HashSet<string> _circularRecords = [];
    private long _matchCount;

    protected override RowWriter Start()
    {
        RowWriter output = base.Start();
        output.Add("##gff-version 3"u8).EndRow();
        return output;
    }

    /// <summary>
    /// The specification would escape most punctuation, but bedtools and samtools do not decode it, and published
    /// annotations have names such as HG002#1#chr1 as they are. A leading &gt; would start the FASTA part.
    /// </summary>
    protected override string EscapeRecordName(string record) =>
        NameEscapes.Escape(record, static letter => !Rune.IsWhiteSpace(letter) && letter.Value != '%', notFirst: "#>");

    [MethodImpl(Kernel.Hot)]
    protected override void Write(MatchFacts match, string recordName)
    {
        string? name = match.Name is { } given ? EscapeAttribute(given) : null;
        QueryRange? target = name is null || match.Kind == MatchKind.Amplicon ? null : match.Query;
        _alignment.ReadRuns(match);

        // Nothing below refuses the match.
        if (match.CrossesOrigin && _circularRecords.Add(recordName))
        {
            BeginFeature(recordName, "region", 1, match.RecordLength, score: null, strand: Undefined);
            Output.Add("ID="u8).Add(RegionId(match.Record!)).Add(";Is_circular=true"u8).EndRow();
        }

        _matchCount++;
        BeginFeature(recordName, TypeOf(match), match.Start, match.End, match.Distance, StrandSign(match));
        RowWriter row = Output;
        row.Add("ID=match"u8).Add(_matchCount);
        if (name is not null)
        {
            row.Add(";Name="u8).Add(name);
        }

        if (target is (long start, long end, _))
        {
            // Blanks separate the parts of a target.
            row.Add(";Target="u8).Add(name!.Replace(" ", "%20", StringComparison.Ordinal));
            row.Add(' ').Add(start).Add(' ').Add(end);
        }

        WriteGap();
        row.EndRow();
    }

    /// <summary>A term of the Sequence Ontology.</summary>
    private static string TypeOf(MatchFacts match) => match switch
    {
        { Kind: MatchKind.Amplicon } => "PCR_product",
        { IsDna: true } => "nucleotide_match",
        _ => "match",
    };

    /// <summary>The record's name, with a prefix if that could be the ID of a match or of another region.</summary>
    private static string RegionId(string record) =>
        EscapeAttribute(TakenId().IsMatch(record) ? $"region:{record}" : record);

    private static string EscapeAttribute(string text) =>
        NameEscapes.Escape(text, static letter => letter.Value is not ('%' or ';' or '=' or '&' or ','));

    [GeneratedRegex("^(region:)*match[0-9]+$")]
    private static partial Regex TakenId();

    /// <summary>Writes the columns before the attributes.</summary>
    [MethodImpl(Kernel.Hot)]
    private void BeginFeature(string recordName, string type, long start, long end, long? score, char strand)
    {
        const char Phase = Undefined;
        RowWriter row = Output;
        row.Add(recordName).Tab().Add("StringIndex"u8).Tab().Add(type).Tab().Add(start).Tab().Add(end).Tab();
        if (score is { } value)
        {
            row.Add(value);
        }
        else
        {
            row.Add(Undefined);
        }

        row.Tab().Add(strand).Tab().Add(Phase).Tab();
    }

    /// <summary>
    /// As in figure 3 of the specification, a gap reads along the record from left to right on either strand.
    /// </summary>
    private void WriteGap()
    {
        ReadOnlySpan<AlignmentRun> runs = _alignment.Runs;
        if (runs.Length < 2)
        {
            return;
        }

        for (int i = 0; i < runs.Length; i++)
        {
            Output.Add(i == 0 ? ";Gap="u8 : " "u8).Add(runs[i].Operation).Add(runs[i].Count);
        }
    }
}
