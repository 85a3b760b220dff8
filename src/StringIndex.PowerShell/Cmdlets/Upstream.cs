using System.Collections;
using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>Tells an export whether the calls of this module that feed it have failed, and what they search.</summary>
/// <remarks>
/// PowerShell does not show a cmdlet its pipeline, so the feeders are told by when they run:
/// <list type="bullet">
/// <item>Those before the export in its pipeline have just begun when it begins.</item>
/// <item>Those in a function or a script block before it begin while it runs.</item>
/// <item>
/// If the export is itself in a function, its input comes from an enclosing pipeline, which is still running. That
/// pipeline does not count when the export has a source of its own.
/// </item>
/// </list>
/// A call whose pipeline ended before the export began counts only as a <see cref="ParenthesisedFailure"/>.
/// </remarks>
internal sealed class Upstream
{
    private readonly CmdletCall _call;
    private readonly InvocationInfo _export;
    private readonly List<CmdletCall> _enclosing = [];
    private readonly HashSet<ScriptPlace> _exportAndAfter = [];
    private readonly IList _sessionErrors;
    private readonly object? _lastEarlierError;
    private readonly InvocationInfo? _failedInParentheses;
    private List<CmdletCall> _feeders = [];
    private Action<CmdletCall>? _follow;

    /// <summary>Create it as the export begins. <paramref name="sessionErrors"/> is $Error, newest first.</summary>
    public Upstream(CmdletCall export, IList sessionErrors)
    {
        _call = export;
        _export = export.Invocation;
        _exportAndAfter.Add(ScriptPlace.Of(_export));
        _sessionErrors = sessionErrors;
        _lastEarlierError = sessionErrors.Count > 0 ? sessionErrors[0] : null;
        _failedInParentheses = ParenthesisedFailure.Beside(_export, sessionErrors);
        foreach (CmdletCall call in export.EarlierCalls())
        {
            if (IsBeforeExport(call))
            {
                _feeders.Add(call);
            }
            else if (call.Invocation.HistoryId == _export.HistoryId)
            {
                // Any other is left over from an earlier command line, whose steppable pipeline was never ended.
                _enclosing.Add(call);
            }
        }

        export.OtherCallBegan += AddLaterCall;
    }

    /// <summary>A refused pattern is no fault, because the export accounts for every pattern.</summary>
    public bool ToleratesRefusedPatterns { get; set; }

    /// <summary>The patterns of the nearest enclosing search, which may feed an export in a function.</summary>
    public Pattern[]? EnclosingPatterns =>
        _enclosing.FindLast(call => call is { HasInput: true, Patterns: not null })?.Patterns;

    /// <summary>
    /// From now on, passes on the patterns and the indexes of the searches that feed the export. Both actions run
    /// within the search, where the export cannot write to its streams.
    /// </summary>
    public void FollowSearches(Action<Pattern[]> notePatterns, Action<RecordTable> noteIndex)
    {
        _follow = call =>
        {
            call.SearchStarted += patterns => Pass(call, () => notePatterns(patterns));
            call.IndexOpened += records => Pass(call, () => noteIndex(records));
        };
        _feeders.ForEach(_follow);
    }

    /// <summary>From now on, passes on the path of each file that a call before the export is about to read.</summary>
    public void FollowFiles(Action<string> noteFile)
    {
        _follow = call => call.FileNamed += noteFile;
        _enclosing.ForEach(_follow);
        _feeders.ForEach(_follow);
    }

    /// <summary>What went wrong, as a clause such as "Import-Sequence failed"; null if nothing did.</summary>
    public string? Fault()
    {
        bool hasOwnSource = _feeders.Exists(call => !call.Invocation.ExpectingInput);
        List<CmdletCall> calls = hasOwnSource ? _feeders : [.. _enclosing, .. _feeders];
        InvocationInfo? failed = calls.Find(HasFailed)?.Invocation ?? _failedInParentheses ?? FailureInSessionErrors();
        if (failed is not null)
        {
            return $"{failed.MyCommand.Name} failed";
        }

        // A call without input is no fault if an earlier one had some, and merely found nothing to pass on.
        CmdletCall? idle = calls.Exists(call => call.HasInput)
            ? calls.Find(call => call.SearchedNothing)
            : calls.FirstOrDefault();
        return idle is null ? null : $"{idle.Invocation.MyCommand.Name} had nothing to read";
    }

    private bool HasFailed(CmdletCall call) => ToleratesRefusedPatterns ? call.HasLostInput : call.HasFailed;

    /// <summary>A search whose matches go into another search is not the export's.</summary>
    private void Pass(CmdletCall search, Action note)
    {
        InvocationInfo own = search.Invocation;
        bool feedsAnother = _feeders.Exists(other => other is { Patterns: not null, HasLeft: false }
            && other.Invocation.PipelineLength == own.PipelineLength
            && other.Invocation.PipelinePosition > own.PipelinePosition);
        if (!feedsAnother && !_call.HasLeft)
        {
            note();
        }
    }

    private void AddLaterCall(CmdletCall call)
    {
        if (IsAfterExport(call.Invocation))
        {
            _exportAndAfter.Add(ScriptPlace.Of(call.Invocation));
        }
        else
        {
            ForgetRepeatedOutcomes();
            _feeders.Add(call);
            _follow?.Invoke(call);
        }
    }

    /// <summary>A loop may make millions of calls, each holding its arguments. One of each outcome is enough.</summary>
    private void ForgetRepeatedOutcomes()
    {
        _feeders = [.. _feeders.DistinctBy(OutcomeOf)];

        // A call that still runs has no outcome yet, and so equals no other.
        static object OutcomeOf(CmdletCall call) => call.HasLeft
            ? (call.HasInput, call.HasFailed, call.HasLostInput, call.SearchedNothing, call.Invocation.ExpectingInput)
            : call;
    }

    /// <summary>
    /// Two kinds of failure show only in $Error: that of a call whose arguments could not be bound, so that it never
    /// began, and that of a call in another runspace, as under ForEach-Object -Parallel.
    /// </summary>
    private InvocationInfo? FailureInSessionErrors()
    {
        foreach (object? error in _sessionErrors)
        {
            if (ReferenceEquals(error, _lastEarlierError))
            {
                break;
            }

            ErrorRecord? record = error as ErrorRecord ?? (error as IContainsErrorRecord)?.ErrorRecord;
            if (record?.InvocationInfo is { MyCommand: CmdletInfo command } invocation
                && typeof(StringIndexCmdlet).IsAssignableFrom(command.ImplementingType)
                && !_exportAndAfter.Contains(ScriptPlace.Of(invocation))
                && !IsTolerated(record))
            {
                return invocation;
            }
        }

        return null;
    }

    private bool IsTolerated(ErrorRecord error) =>
        ToleratesRefusedPatterns && CmdletCall.IsRefusedPattern(error.FullyQualifiedErrorId.Split(',')[0]);

    private bool IsBeforeExport(CmdletCall call) =>
        !call.HasInput
        && call.Invocation.PipelineLength == _export.PipelineLength
        && call.Invocation.PipelinePosition < _export.PipelinePosition;

    /// <summary>A nested pipeline may have the same length, so the place in the script must agree too.</summary>
    private bool IsAfterExport(InvocationInfo other) =>
        other.PipelineLength == _export.PipelineLength
        && other.PipelinePosition > _export.PipelinePosition
        && ScriptPlace.Of(other).Follows(ScriptPlace.Of(_export));

    /// <summary>Where a command is written. An error record keeps this, but not the position in the pipeline.</summary>
    private readonly record struct ScriptPlace(string? Script, int Line, int Column)
    {
        public static ScriptPlace Of(InvocationInfo call) =>
            new(call.ScriptName, call.ScriptLineNumber, call.OffsetInLine);

        /// <summary>Also true of the same place, which all commands have in a pipeline that a program built.</summary>
        public bool Follows(ScriptPlace other) =>
            Script == other.Script && (Line, Column).CompareTo((other.Line, other.Column)) >= 0;
    }
}
