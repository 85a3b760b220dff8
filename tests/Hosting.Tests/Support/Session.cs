using System.Management.Automation.Runspaces;
using System.Reflection;
using Microsoft.PowerShell;

namespace StringIndex.Hosting.Tests.Support;

/// <summary>A runspace with the module imported, and one pipeline in it.</summary>
internal sealed class Session : IDisposable
{
    /// <summary>Only turns a hang into a failure. No test depends on how long anything takes.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private static readonly string Manifest = Path.GetFullPath(
        typeof(Session).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "ModuleManifest").Value!);

    private readonly ManualResetEventSlim _stopped = new();

    public Session(string script, params (string Name, object Value)[] variables)
    {
        var state = InitialSessionState.CreateDefault2();
        if (OperatingSystem.IsWindows())
        {
            state.ExecutionPolicy = ExecutionPolicy.RemoteSigned;
        }

        state.ImportPSModule(Manifest);
        state.ThrowOnRunspaceOpenError = true;
        state.Commands.Add(new SessionStateCmdletEntry("Watch-Stop", typeof(WatchStopCommand), null));
        state.Variables.Add(new SessionStateVariableEntry("Stopped", _stopped, null));
        state.Variables.Add(variables.Select(variable => new SessionStateVariableEntry(variable.Name, variable.Value, null)));
        Shell = System.Management.Automation.PowerShell.Create(state).AddScript(script);
    }

    public System.Management.Automation.PowerShell Shell { get; }

    public PSDataCollection<PSObject> Output { get; } = [];

    /// <summary>Runs the script to its end, and fails on any error record.</summary>
    public async Task<PSDataCollection<PSObject>> Run()
    {
        await Shell.InvokeAsync<PSObject, PSObject>(null, Output).WaitAsync(Patience);
        Assert.Empty(Shell.Streams.Error);
        return Output;
    }

    /// <summary>
    /// Ctrl+C, for a stream's event handler. It holds the pipeline until the commands have been told to stop, so the
    /// work cannot finish first. The script must end in <c>| Watch-Stop $Stopped</c>.
    /// </summary>
    public void Interrupt()
    {
        if (!_stopped.IsSet)
        {
            Shell.BeginStop(null, null);
            _stopped.Wait(Patience);
        }
    }

    public void Dispose()
    {
        Runspace runspace = Shell.Runspace;
        Shell.Dispose();
        runspace.Dispose();
        Output.Dispose();
        _stopped.Dispose();
    }
}
