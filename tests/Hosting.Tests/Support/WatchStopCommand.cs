namespace StringIndex.Hosting.Tests.Support;

/// <summary>Passes its input on, and signals when it is stopped. PowerShell stops a pipeline's commands from first to last.</summary>
[Cmdlet(VerbsCommon.Watch, "Stop")]
public sealed class WatchStopCommand : Cmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public ManualResetEventSlim Signal { get; set; } = null!;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    protected override void ProcessRecord() => WriteObject(InputObject);

    protected override void StopProcessing() => Signal.Set();
}
