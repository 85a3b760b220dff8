using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>
/// The records of SAM's header: all those of the indexes searched, and then the others that have matches. SAM knows a
/// record only by its name, so no two may share one.
/// </summary>
internal sealed class SamReferences
{
    private readonly OrderedDictionary<string, Reference> _matched = [];
    private readonly OrderedDictionary<string, Reference> _header = [];
    private readonly List<RecordListing> _listings = [];

    /// <summary>Kept for later clashes, so that two assemblies with the same contig names cause one error.</summary>
    private string? _firstClash;
    private (string? Name, Reference? Reference) _last;
    private RecordListing? _lastListing;

    /// <summary>
    /// Reserved punctuation stays, as aligners leave it: samtools takes it, and would not find an escaped name in the
    /// FASTA file. At the start, * and = would mean no reference and the same reference.
    /// </summary>
    public static string Escape(string record) => NameEscapes.OneWord(record, notFirst: "*=");

    /// <summary>
    /// Notes the records of an index. A loop may open one saved index many times, and it counts once.
    /// </summary>
    public void Add(RecordListing listing)
    {
        if (listing != _lastListing && !_listings.Exists(listing.HasSameRecordsAs))
        {
            _listings.Add(listing);
        }

        _lastListing = listing;
    }

    /// <summary>Notes the match's record under its escaped name, or refuses the match.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Add(string name, MatchFacts match)
    {
        (string record, string? path, long length) = (match.Record!, match.Path, match.RecordLength);
        Reference? known = _last.Name == name ? _last.Reference : null;
        if (known is null || known.Length != length || known.Record != record || known.Path != path)
        {
            known = Admit(name, new Reference(record, path, length));
            _last = (name, known);
        }

        known.IsCircular |= match.CrossesOrigin;
        if (match.Listing is { } listing)
        {
            Add(listing);
        }
    }

    /// <summary>
    /// Settles the header after the last match. Of the records that share a name, the one with matches stands for all,
    /// or else the first.
    /// </summary>
    public void Close(IReporter reporter)
    {
        string? sharedName = null;
        foreach (RecordListing listing in _listings)
        {
            var ownNames = new HashSet<string>();
            foreach ((string record, long length) in listing.Records())
            {
                // SAM has no line for these.
                if (record.Length == 0 || length is 0 or > int.MaxValue)
                {
                    continue;
                }

                string name = Escape(record);
                _header.TryAdd(name, _matched.GetValueOrDefault(name) ?? new Reference(record, Path: null, length));
                if (!ownNames.Add(name) || _header[name].Length != length)
                {
                    sharedName ??= name;
                }
            }
        }

        if (sharedName is not null && _firstClash is null)
        {
            reporter.Warning(
                $"Several records are named '{sharedName}', and SAM's header can list only one of them. Rename them.");
        }

        foreach ((string name, Reference reference) in _matched)
        {
            _header.TryAdd(name, reference);
        }
    }

    public void WriteHeaderLines(RowWriter output)
    {
        foreach ((string name, Reference reference) in _header)
        {
            output.Add("@SQ\tSN:"u8).Add(name).Add("\tLN:"u8).Add(reference.Length);
            output.Add(reference.IsCircular ? "\tTP:circular"u8 : []).EndRow();
        }
    }

    /// <summary>What shows that these are two records; null if they may be one.</summary>
    private static string? Difference(Reference first, Reference second)
    {
        if (first.Length != second.Length)
        {
            return "of different lengths";
        }

        if (first.Path is not null && second.Path is not null && first.Path != second.Path)
        {
            return $"in '{first.Path}' and '{second.Path}'";
        }

        return first.Record != second.Record ? "whose names become equal when escaped" : null;
    }

    /// <summary>The record that has the name, which may be this one.</summary>
    private Reference Admit(string name, Reference reference)
    {
        if (reference.Length > int.MaxValue)
        {
            throw ExportErrors.NotExportable(
                "SAM cannot hold a record of more than 2,147,483,647 bases. Use BED, GFF or PAF.");
        }

        _matched.TryAdd(name, reference);
        Reference known = _matched[name];
        if (Difference(known, reference) is { } difference)
        {
            _firstClash ??= $"Two records {difference} are named '{name}', which SAM cannot tell apart. "
                + "Rename one, or export their matches separately.";
            throw ExportErrors.NotExportable(_firstClash);
        }

        return known;
    }

    private sealed record Reference(string Record, string? Path, long Length)
    {
        public bool IsCircular { get; set; }
    }
}
