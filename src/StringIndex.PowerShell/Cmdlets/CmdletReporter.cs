using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Primitives;

namespace StringIndex.PowerShell;

/// <summary>Writes what Core reports to a cmdlet's streams.</summary>
internal sealed class CmdletReporter(PSCmdlet cmdlet) : IReporter, IIndexObserver
{
    // Quick calls show no bar at all, and long ones do not spend their time drawing it.
    private const int MillisecondsBeforeProgress = 500;
    private const int MillisecondsBetweenUpdates = 200;

    private long _nextUpdate = Environment.TickCount64 + MillisecondsBeforeProgress;
    private ProgressRecord? _shown;
    private DoubtDigest? _doubts;

    /// <summary>What an export later in the pipeline learns of this call.</summary>
    public CmdletCall Call { get; } = new();

    public bool HasReportedError => Call.HasFailed;

    public static ErrorRecord ToRecord(StringIndexException error)
    {
        // Scripts read the exception's own message, so the advice goes there and not into the record's details.
        string message = TerminalText.Of(AdviceText.Append(error.Message, error.Advice));
        if (message != error.Message)
        {
            error = new StringIndexException(error.ErrorId, error.Kind, message, error.Target, error.InnerException);
        }

        ErrorCategory category = Enum.Parse<ErrorCategory>(error.Kind.ToString());
        var record = new ErrorRecord(error, error.ErrorId, category, error.Target);

        // Some error views print the target's name. The target itself keeps its true value.
        record.CategoryInfo.TargetName = TerminalText.Of(record.CategoryInfo.TargetName ?? "");
        return record;
    }

    public void Error(StringIndexException error)
    {
        Call.NoteError(error.ErrorId);
        cmdlet.WriteError(ToRecord(error));
    }

    public void Warning(string message, Advice? advice = null) =>
        cmdlet.WriteWarning(TerminalText.Of(AdviceText.Append(message, advice)));

    /// <summary>Warns that the call had no input at all, which keeps a later export from emptying its file.</summary>
    public void NothingSearched(string message, Advice? advice = null)
    {
        Call.SearchedNothing = true;
        Warning(message, advice);
    }

    public void IndexOpened(RecordTable records) => Call.NoteIndex(records);

    public void Doubt(Doubt doubt) => (_doubts ??= new DoubtDigest(this)).Add(doubt);

    public void FinishDoubts() => _doubts?.Finish();

    public void Verbose(string message) => cmdlet.WriteVerbose(TerminalText.Of(message));

    public void Progress(string status, double? fraction)
    {
        if (Environment.TickCount64 < _nextUpdate)
        {
            return;
        }

        _nextUpdate = Environment.TickCount64 + MillisecondsBetweenUpdates;

        // An ID of its own keeps this bar from replacing that of the calling script or of another cmdlet.
        int id = GetHashCode() & int.MaxValue;
        _shown = new ProgressRecord(id, cmdlet.MyInvocation.MyCommand.Name, TerminalText.Of(status));

        // Piped input is measured one object at a time. That one is finished says nothing about the call.
        if (fraction is { } done && (done < 1 || !cmdlet.MyInvocation.ExpectingInput))
        {
            // PowerShell's default view draws the bar without its number. Tenths move even in a job of an hour.
            double percent = Math.Floor(1000 * Math.Clamp(done, 0, 1)) / 10;
            _shown.PercentComplete = (int)percent;
            _shown.StatusDescription = $"{percent:0.0}% {_shown.StatusDescription}";
        }

        cmdlet.WriteProgress(_shown);
    }

    public void CompleteProgress()
    {
        if (_shown is not null)
        {
            cmdlet.WriteProgress(new ProgressRecord(_shown.ActivityId, _shown.Activity, "Done")
            {
                RecordType = ProgressRecordType.Completed,
            });
            _shown = null;
        }
    }
}
