using System.Collections;
using System.Management.Automation;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using StringIndex.Export;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>Writes records, matches and amplicons as FASTA or FASTQ, to one file or to one for each pattern.</summary>
[Cmdlet(VerbsData.Export, "Sequence", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSequenceCommand : ExportCmdlet
{
    private readonly HashSet<string> _reasons = [];
    private SequenceWriter _writer = null!;
    private ExceptionDispatchInfo? _shortcutFault;
    private bool _isWanted;
    private long _written;
    private long _refused;

    /// <summary>Not mandatory, because PowerShell would check that anew for each of millions of reads.</summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SequenceFormat Format { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int LineWidth { get; set; } = 60;

    private protected override bool WritesGzip => true;

    private protected override void OpenTarget()
    {
        SequenceFormat format = IsBound(nameof(Format)) ? Format : SequenceLayout.FormatOf(Path);
        var layout = new SequenceLayout(format, LineWidth);
        _writer = new SequenceWriter((Path, FullPath), layout, Force, Reporter, Cancellation);
    }

    private protected override void Begin()
    {
        if (!MyInvocation.ExpectingInput && !IsBound(nameof(InputObject)))
        {
            throw SequenceErrors.NoInput();
        }

        base.Begin();

        // A record that a script has rebuilt no longer tells which file it came from.
        Upstream.FollowFiles(_writer.NoteSource);
        _isWanted = ShouldWrite("Write the sequences");
        if (_isWanted)
        {
            OfferShortcut(TryTakeSilently);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private protected override void Process()
    {
        _shortcutFault?.Throw();
        object? input = _isWanted ? Arguments.Unwrap(InputObject) : null;
        if (input is not IList items)
        {
            Take(input);
            return;
        }

        // -InputObject may be given a whole array.
        foreach (object? item in items)
        {
            Take(Arguments.Unwrap(item));
        }
    }

    private protected override void End()
    {
        if (!_isWanted)
        {
            return;
        }

        // An empty file says that nothing was found, and a file that was read is not replaced by a part of itself.
        bool isComplete = _refused == 0 && !HasUpstreamFault;
        bool writes = isComplete || (_written > 0 && !_writer.ReplacesItsSource());

        // The warnings come first, so that -WarningAction Stop keeps the old files.
        WarnOfUpstreamFault(writes);
        if (_refused > 0)
        {
            Reporter.Warning(writes
                ? $"{_refused:N0} of {_refused + _written:N0} sequences are not in '{FullPath}'."
                : $"{_refused:N0} of {_refused + _written:N0} sequences were refused, and '{FullPath}' is as it was.");
        }
        else if (writes && _written == 0 && _writer.Splits)
        {
            Reporter.Warning($"No sequence was piped in, so no file was written for '{FullPath}'.");
        }

        if (writes)
        {
            _writer.Finish();
            PassFilesOn([.. _writer.Paths.Order(StringComparer.Ordinal)]);
        }
    }

    private protected override void Release() => _writer?.Dispose();

    [MethodImpl(Kernel.Hot)]
    private void Take(object? item)
    {
        if (item is null || !_writer.AdmitsSource(SequenceObjects.PathOf(item)))
        {
            return;
        }

        try
        {
            WholeEntry entry = SequenceObjects.EntryOf(item, _writer.NeedsQuality);
            _writer.Add(entry, _writer.Splits ? SequenceObjects.PatternNameOf(item) : null);
            _written++;
        }
        catch (StringIndexException refusal) when (refusal.Kind == ErrorKind.InvalidData)
        {
            Refuse(item, refusal);
        }
    }

    /// <summary>
    /// Runs within the command before this one, where the export cannot write to its streams. So it declines a record
    /// that may need a message, and keeps a fault until that record comes down the pipeline.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private bool TryTakeSilently(object result)
    {
        try
        {
            bool isTaken = _written > 0
                && !Cancellation.IsCancellationRequested
                && result is SequenceRecord record
                && _writer.TryAddRoutine(record);
            _written += isTaken ? 1 : 0;
            return isTaken;
        }
        catch (Exception fault) when (fault is StringIndexException or OperationCanceledException)
        {
            _shortcutFault = ExceptionDispatchInfo.Capture(fault);
            return false;
        }
    }

    /// <summary>Each reason is reported once.</summary>
    private void Refuse(object item, StringIndexException refusal)
    {
        _refused++;
        if (_reasons.Add(refusal.Message))
        {
            Reporter.Error(SequenceErrors.About(item, refusal));
        }
    }
}
