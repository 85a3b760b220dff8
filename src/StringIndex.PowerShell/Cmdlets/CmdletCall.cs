using System.Management.Automation;
using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;
using StringIndex.Indexes;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// How one call of a cmdlet of this module has fared. Errors do not travel down a pipeline, and -ErrorAction can hide
/// them altogether, so each runspace lists its running calls, and an export looks there (see <see cref="Upstream"/>).
/// </summary>
internal sealed class CmdletCall
{
    private static readonly ConditionalWeakTable<Runspace, List<CmdletCall>> RunningByRunspace = [];

    /// <summary>Locked for each use, because a stopped pipeline may be disposed on another thread.</summary>
    private List<CmdletCall> _running = [];

    /// <summary>Raised when another call begins in the runspace while this one runs.</summary>
    public event Action<CmdletCall>? OtherCallBegan;

    /// <summary>Raised when the call starts to search, if it has <see cref="Patterns"/>.</summary>
    public event Action<Pattern[]>? SearchStarted;

    public event Action<RecordTable>? IndexOpened;

    public event Action<string>? FileNamed;

    public InvocationInfo Invocation { get; private set; } = null!;

    /// <summary>False while it has only begun, and for good if it reads the pipeline and nothing comes.</summary>
    public bool HasInput { get; private set; }

    public bool HasFailed { get; private set; }

    /// <summary>It had an error other than refusing a pattern.</summary>
    public bool HasLostInput { get; private set; }

    /// <summary>All that it was given, also those that it refused, if it gives their matches. Else null.</summary>
    public Pattern[]? Patterns { get; set; }

    /// <summary>
    /// Set by an export that is the only reader of this call's output. It takes a result without the pipeline, whose
    /// binding costs more than finding and writing a read. A result that it declines must be piped.
    /// </summary>
    public Func<object, bool>? Shortcut { get; set; }

    public bool SearchedNothing { get; set; }

    public bool HasLeft { get; private set; }

    public static bool IsRefusedPattern(string errorId) =>
        errorId is "EmptyPattern" or "InvalidPatternLetter" or "InvalidWildcard" or "DistanceTooLarge";

    public void Begin(InvocationInfo invocation)
    {
        Invocation = invocation;
        if (Runspace.DefaultRunspace is { } runspace)
        {
            _running = RunningByRunspace.GetOrCreateValue(runspace);
        }

        lock (_running)
        {
            foreach (CmdletCall other in _running)
            {
                other.OtherCallBegan?.Invoke(this);
            }

            _running.Add(this);
        }
    }

    public void NoteInput()
    {
        if (!HasInput && Patterns is not null)
        {
            SearchStarted?.Invoke(Patterns);
        }

        HasInput = true;
    }

    public void NoteFile(string path) => FileNamed?.Invoke(path);

    public void NoteIndex(RecordTable records) => IndexOpened?.Invoke(records);

    public void NoteError(string errorId)
    {
        HasFailed = true;
        HasLostInput |= !IsRefusedPattern(errorId);
    }

    /// <summary>The calls that began before this one, and whose pipelines have not ended.</summary>
    public List<CmdletCall> EarlierCalls()
    {
        lock (_running)
        {
            return [.. _running.TakeWhile(call => call != this)];
        }
    }

    public void Leave()
    {
        lock (_running)
        {
            _running.Remove(this);
            HasLeft = true;
        }
    }
}
