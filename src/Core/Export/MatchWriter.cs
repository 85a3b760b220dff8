using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>Streams matches into a file of tab-separated rows. A match that it refuses leaves no trace there.</summary>
internal abstract class MatchWriter(AtomicFile file, string format, IReporter reporter)
{
    private readonly RecordNameWarnings _nameWarnings = new(format, reporter);

    /// <summary>Matches come in long runs from one record, whose name is escaped and checked once.</summary>
    private (string? Record, string? Path, string Escaped) _lastWritten = (null, null, "");

    protected AtomicFile File => file;

    /// <summary>Opened on first use, so that an export which writes nothing creates nothing.</summary>
    protected RowWriter Output => field ??= Start();

    protected IReporter Reporter => reporter;

    public static MatchWriter Create(MatchFormat format, AtomicFile file, IReporter reporter) => format switch
    {
        MatchFormat.Bed => new BedWriter(file, reporter),
        MatchFormat.Gff => new GffWriter(file, reporter),
        MatchFormat.Sam => new SamWriter(file, reporter),
        _ => new PafWriter(file, reporter),
    };

    public static MatchFormat FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".BED" => MatchFormat.Bed,
        ".GFF" or ".GFF3" => MatchFormat.Gff,
        ".SAM" => MatchFormat.Sam,
        ".PAF" => MatchFormat.Paf,
        _ => throw ExportErrors.UnknownFormat(path),
    };

    [MethodImpl(Kernel.Hot)]
    public void Add(MatchFacts match)
    {
        if (match.Start < 1 || match.Length < 1)
        {
            throw ExportErrors.NotExportable("The Start and End of a piped object are not a valid range.");
        }

        if (match.Record is not { } record)
        {
            throw ExportErrors.NotExportable(
                "The match has no record name, which this format needs: it is in plain text or an unnamed sequence.",
                new ExportAdvice.SearchNamedRecords());
        }

        string? path = match.Path;
        bool isNewRecord = _lastWritten.Record != record || _lastWritten.Path != path;
        string recordName = isNewRecord ? EscapeRecordName(record) : _lastWritten.Escaped;
        Write(match, recordName);
        if (isNewRecord)
        {
            _lastWritten = (record, path, recordName);
            _nameWarnings.Check(record, recordName, path, TroubleWithName(recordName));
        }
    }

    public void Finish(CancellationToken cancellation)
    {
        file.Guard(() =>
        {
            Complete(cancellation);
            Output.Flush();
        });
        file.Commit(cancellation);
    }

    protected static char StrandSign(MatchFacts match) => match.Strand switch
    {
        null => '.',
        Strand.Reverse => '-',
        _ => '+',
    };

    /// <summary>Opens the output, and writes what comes before the first row.</summary>
    protected virtual RowWriter Start()
    {
        Stream stream = Stream.Null;
        file.Guard(() => stream = file.Stream);
        return new RowWriter(file, stream);
    }

    /// <summary>Escapes as little as the format's readers allow, since they look the record up by this name.</summary>
    protected abstract string EscapeRecordName(string record);

    /// <summary>How some readers treat a name that the format holds, as a clause; null if all take it.</summary>
    protected virtual string? TroubleWithName(string recordName) => null;

    /// <summary>Writes the match, or refuses it before writing anything. The name is escaped already.</summary>
    protected abstract void Write(MatchFacts match, string recordName);

    /// <summary>Writes what had to wait for the end of the input.</summary>
    protected virtual void Complete(CancellationToken cancellation)
    {
    }
}
