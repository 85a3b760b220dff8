using System.Globalization;
using System.Text;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>GFF3. A match over the origin ends past its record, which a region line then marks as circular.</summary>
internal sealed class GffWriter(AtomicFile file) : MatchWriter(file)
{
    private readonly HashSet<string> _circular = [];
    private long _count;

    protected override StreamWriter Start()
    {
        StreamWriter output = base.Start();
        output.WriteLine("##gff-version 3");
        return output;
    }

    protected override void Write(MatchFacts match, string record)
    {
        string id = Escape(record, static (letter, _) => letter.IsAscii && (Rune.IsLetterOrDigit(letter) || ".:^*$@!+_?-|".Contains((char)letter.Value)));
        var attributes = new StringBuilder();
        if (match.Name is { } name)
        {
            (long start, long end, _) = match.Query;
            attributes.Append(CultureInfo.InvariantCulture, $";Name={Attribute(name)};Target={Attribute(name).Replace(" ", "%20", StringComparison.Ordinal)} {start} {end}");
        }

        if (SequenceAlignment.RunsOf(match.Text(nameof(ApproximateMatch.Cigar)), 0) is { Count: > 1 } runs)
        {
            attributes.Append(";Gap=").AppendJoin(' ', runs.Select(run => FormattableString.Invariant($"{run.Operation}{run.Count}")));
        }

        if (match.CrossesOrigin && _circular.Add(record))
        {
            WriteRow($"{id}\tStringIndex\tregion\t1\t{match.RecordLength}\t.\t.\t.\tID={Attribute(record)};Is_circular=true");
        }

        WriteRow($"{id}\tStringIndex\t{(match.IsDna ? "nucleotide_match" : "match")}\t{match.Start}\t{match.End}\t{(object?)match.Distance ?? '.'}\t{StrandSign(match)}\t.\tID=match{++_count}{attributes}");
    }

    private static string Attribute(string text) => Escape(text, static (letter, _) => letter.Value is not ('%' or ';' or '=' or '&' or ','));
}
