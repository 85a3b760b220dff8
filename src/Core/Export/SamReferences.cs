namespace StringIndex.Export;

/// <summary>The records of SAM's header. SAM knows a record only by its name, so no two may share one.</summary>
internal sealed class SamReferences
{
    private readonly OrderedDictionary<string, Reference> _byName = [];

    /// <summary>Kept for later clashes, so that two assemblies with the same contig names cause one error.</summary>
    private string? _firstClash;

    /// <summary>Notes the match's record under its escaped name, or refuses the match.</summary>
    public void Add(string name, MatchFacts match)
    {
        var reference = new Reference(match.Record!, match.Path, match.RecordLength);
        if (reference.Length > int.MaxValue)
        {
            throw ExportErrors.NotExportable(
                "SAM cannot hold a record of more than 2,147,483,647 bases. Use BED, GFF or PAF.");
        }

        _byName.TryAdd(name, reference);
        Reference known = _byName[name];
        if (Difference(known, reference) is { } difference)
        {
            _firstClash ??= $"Two records {difference} are named '{name}', which SAM cannot tell apart. "
                + "Rename one, or export their matches apart.";
            throw ExportErrors.NotExportable(_firstClash);
        }

        known.IsCircular |= match.CrossesOrigin;
    }

    public void WriteHeaderLines(TextWriter output)
    {
        foreach ((string name, Reference reference) in _byName)
        {
            string topology = reference.IsCircular ? "\tTP:circular" : "";
            output.WriteLine(FormattableString.Invariant($"@SQ\tSN:{name}\tLN:{reference.Length}{topology}"));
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

        return first.Record != second.Record ? "whose names are escaped alike" : null;
    }

    private sealed record Reference(string Record, string? Path, long Length)
    {
        public bool IsCircular { get; set; }
    }
}
