using StringIndex.Primitives;

namespace StringIndex.Export;

/// <summary>
/// Other tools find a record by its name alone. This says when they will not, once for each cause in an export.
/// </summary>
internal sealed class RecordNameWarnings(string format, IReporter reporter)
{
    /// <summary>Enough for any assembly's contigs, while a search of millions of reads still streams.</summary>
    private const int MostRemembered = 100_000;

    private readonly Dictionary<string, string> _pathOfRecord = [];
    private bool _hasWarnedOfEscape;
    private bool _hasWarnedOfReaders;
    private bool _hasWarnedOfSharedName;

    /// <summary><paramref name="trouble"/> is what some readers do with the name as it is written.</summary>
    public void Check(string record, string writtenAs, string? path, string? trouble)
    {
        if (writtenAs != record && !_hasWarnedOfEscape)
        {
            _hasWarnedOfEscape = true;
            reporter.Warning(
                $"{format} cannot hold the record name '{record}', so it is written as '{writtenAs}', and others like "
                + "it likewise. Tools that look such records up in the original file will miss them. Rename them.");
        }

        if (trouble is not null && !_hasWarnedOfReaders)
        {
            _hasWarnedOfReaders = true;
            reporter.Warning($"The record name '{writtenAs}' is written, but {trouble}. Rename such records.");
        }

        if (path is not null && !_hasWarnedOfSharedName)
        {
            CheckForSharedName(record, path);
        }
    }

    private void CheckForSharedName(string record, string path)
    {
        if (!_pathOfRecord.TryGetValue(record, out string? firstPath))
        {
            if (_pathOfRecord.Count < MostRemembered)
            {
                _pathOfRecord.Add(record, path);
            }
        }
        else if (firstPath != path)
        {
            _hasWarnedOfSharedName = true;
            reporter.Warning(
                $"Both '{firstPath}' and '{path}' have a record named '{record}', and {format} cannot tell their "
                + "matches apart. Rename one, or export each file's matches by themselves.");
        }
    }
}
