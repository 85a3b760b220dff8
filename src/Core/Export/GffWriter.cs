using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>GFF3. A match over the origin ends past its record, which a region line then marks as circular.</summary>
internal sealed partial class GffWriter(AtomicFile file, IReporter reporter) : MatchWriter(file, "GFF3", reporter)
{
    private const string Source = "StringIndex";
    private const char Undefined = '.';

    private readonly HashSet<string> _circularRecords = [];
    private long _matchCount;

    protected override StreamWriter Start()
    {
        StreamWriter output = base.Start();
        output.WriteLine("##gff-version 3");
        return output;
    }

    /// <summary>
    /// The specification would escape most punctuation, but bedtools and samtools do not decode it, and published
    /// annotations have names such as HG002#1#chr1 as they are. A leading &gt; would start the FASTA part.
    /// </summary>
    protected override string EscapeRecordName(string record) =>
        NameEscapes.Escape(record, static letter => !Rune.IsWhiteSpace(letter) && letter.Value != '%', notFirst: "#>");

    protected override void Write(MatchFacts match, string recordName)
    {
        string attributes = AttributesOf(match);
        if (match.CrossesOrigin && _circularRecords.Add(recordName))
        {
            string region = $"ID={RegionId(match.Record!)};Is_circular=true";
            WriteFeature(recordName, "region", 1, match.RecordLength, score: null, strand: Undefined, region);
        }

        _matchCount++;
        attributes = FormattableString.Invariant($"ID=match{_matchCount}{attributes}");
        string type = match.IsDna ? "nucleotide_match" : "match";
        WriteFeature(recordName, type, match.Start, match.End, match.Distance, StrandSign(match), attributes);
    }

    /// <summary>All but the ID, each after a semicolon.</summary>
    private static string AttributesOf(MatchFacts match)
    {
        var attributes = new StringBuilder();
        if (match.Name is not null)
        {
            string name = EscapeAttribute(match.Name);

            // Blanks separate the parts of a target.
            string target = name.Replace(" ", "%20", StringComparison.Ordinal);
            (long start, long end, _) = match.Query;
            attributes.Append(CultureInfo.InvariantCulture, $";Name={name};Target={target} {start} {end}");
        }

        // As in figure 3 of the specification, a gap reads along the record from left to right on either strand.
        List<AlignmentRun> runs = SequenceAlignment.ForwardRunsOf(match);
        if (runs.Count > 1)
        {
            attributes.Append(";Gap=");
            attributes.AppendJoin(' ', runs.Select(run => FormattableString.Invariant($"{run.Operation}{run.Count}")));
        }

        return attributes.ToString();
    }

    /// <summary>The record's name, with a prefix if that could be the ID of a match or of another region.</summary>
    private static string RegionId(string record) =>
        EscapeAttribute(TakenId().IsMatch(record) ? $"region:{record}" : record);

    private static string EscapeAttribute(string text) =>
        NameEscapes.Escape(text, static letter => letter.Value is not ('%' or ';' or '=' or '&' or ','));

    [GeneratedRegex("^(region:)*match[0-9]+$")]
    private static partial Regex TakenId();

    private void WriteFeature(
        string recordName, string type, long start, long end, long? score, char strand, string attributes)
    {
        const char Phase = Undefined;
        WriteRow(Output, recordName, Source, type, start, end, (object?)score ?? Undefined, strand, Phase, attributes);
    }
}
