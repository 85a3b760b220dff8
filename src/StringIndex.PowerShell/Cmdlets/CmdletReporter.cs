using System.Management.Automation;
using StringIndex.Primitives;

namespace StringIndex.PowerShell;

/// <summary>Writes what Core reports to a cmdlet's streams.</summary>
internal sealed class CmdletReporter(PSCmdlet cmdlet) : IReporter
{
    // Quick calls show no bar at all, and long ones do not spend their time drawing it.
    private const int MillisecondsBeforeProgress = 500;
    private const int MillisecondsBetweenUpdates = 200;

    private long _nextUpdate = Environment.TickCount64 + MillisecondsBeforeProgress;
    private ProgressRecord? _shown;
    private DoubtDigest? _doubts;

    public bool HasReportedError { get; private set; }

    public static ErrorRecord ToRecord(StringIndexException error)
    {
        // Scripts read the exception's own message, so the advice goes there and not into the record's details.
        if (error.Advice is not null)
        {
            string message = AdviceText.Append(error.Message, error.Advice);
            error = new StringIndexException(error.ErrorId, error.Kind, message, error.Target, error.InnerException);
        }

        return new ErrorRecord(error, error.ErrorId, Enum.Parse<ErrorCategory>(error.Kind.ToString()), error.Target);
    }

    public void Error(StringIndexException error)
    {
        HasReportedError = true;
        cmdlet.WriteError(ToRecord(error));
    }

    public void Warning(string message, Advice? advice = null) => cmdlet.WriteWarning(AdviceText.Append(message, advice));

    public void Doubt(Doubt doubt) => (_doubts ??= new DoubtDigest(this)).Add(doubt);

    public void FinishDoubts() => _doubts?.Finish();

    public void Verbose(string message) => cmdlet.WriteVerbose(message);

    public void Progress(string status, double? fraction)
    {
        if (Environment.TickCount64 < _nextUpdate)
        {
            return;
        }

        _nextUpdate = Environment.TickCount64 + MillisecondsBetweenUpdates;

        // An ID of its own keeps this bar from replacing that of the calling script or of another cmdlet in the pipeline.
        _shown = new ProgressRecord(GetHashCode() & int.MaxValue, cmdlet.MyInvocation.MyCommand.Name, status)
        {
            PercentComplete = fraction is { } done ? (int)Math.Clamp(100 * done, 0, 100) : -1,
        };
        cmdlet.WriteProgress(_shown);
    }

    public void CompleteProgress()
    {
        if (_shown is not null)
        {
            cmdlet.WriteProgress(new ProgressRecord(_shown.ActivityId, _shown.Activity, "Done") { RecordType = ProgressRecordType.Completed });
            _shown = null;
        }
    }
}
