using System.Collections;
using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>What every cmdlet shares: stopping on Ctrl+C, reporting, and turning faults into error records.</summary>
public abstract class StringIndexCmdlet : PSCmdlet, IDisposable
{
    // Never disposed, because StopProcessing may come after Dispose, on another thread. It holds no timer or handle.
    private readonly CancellationTokenSource _stopping = new();

    /// <summary>Made once, and not for each of millions of piped objects.</summary>
    private Action? _process;

    private protected StringIndexCmdlet() => Reporter = new CmdletReporter(this);

    private protected CancellationToken Cancellation => _stopping.Token;

    private protected CmdletReporter Reporter { get; }

    /// <summary>$Error, newest first.</summary>
    private protected IList SessionErrors => GetVariableValue("global:Error") as IList ?? Array.Empty<object>();

    public void Dispose()
    {
        Reporter.Call.Leave();
        Release();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing()
    {
        Reporter.Call.Begin(MyInvocation);
        Guard(Begin);
    }

    protected sealed override void ProcessRecord()
    {
        Reporter.Call.NoteInput();
        Guard(_process ??= Process);
    }

    protected sealed override void EndProcessing()
    {
        Guard(End);
        Reporter.FinishDoubts();
        Reporter.CompleteProgress();
    }

    protected sealed override void StopProcessing() => _stopping.Cancel();

    /// <summary>
    /// A <see cref="StringIndexException"/> from this, <see cref="Process"/> or <see cref="End"/> ends the call.
    /// </summary>
    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    /// <summary>Runs however the pipeline ends. It cannot write anything.</summary>
    private protected virtual void Release()
    {
    }

    /// <summary>For work on one input among several: its fault is a non-terminating error.</summary>
    private protected void ReportingFaults(Action work)
    {
        try
        {
            work();
        }
        catch (StringIndexException error)
        {
            Reporter.Error(error);
        }
    }

    private protected void WriteAll<T>(IEnumerable<T> results)
    {
        foreach (T result in results)
        {
            if (result is null || Reporter.Call.Shortcut?.Invoke(result) != true)
            {
                WriteObject(result);
            }
        }
    }

    private protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    private void Guard(Action work)
    {
        try
        {
            work();
        }
        catch (StringIndexException error)
        {
            Terminate(error);
        }
        catch (OutOfMemoryException error)
        {
            const string Message = "There is not enough memory for this call. Split the patterns or the input.";
            Terminate(new StringIndexException("OutOfMemory", ErrorKind.LimitsExceeded, Message, cause: error));
        }
        catch (OperationCanceledException) when (Cancellation.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    /// <summary>In a script block this ends only one statement, so an export after the block still runs.</summary>
    private void Terminate(StringIndexException error)
    {
        Reporter.Call.NoteError(error.ErrorId);
        ThrowTerminatingError(CmdletReporter.ToRecord(error));
    }
}
