using System.Management.Automation;
using System.Text;
using StringIndex.Storage;

namespace StringIndex.PowerShell;

/// <summary>What every cmdlet that writes files shares.</summary>
public abstract class ExportCmdlet : StringIndexCmdlet
{
    /// <summary>Extensions that promise a compression or a conversion which few exports do, or none.</summary>
    private static readonly string[] MisleadingExtensions =
        [".GZ", ".BZ2", ".XZ", ".ZST", ".ZIP", ".BAM", ".PNG", ".JPG", ".PDF", ".SVG"];

    private Upstream _upstream = null!;
    private bool _hasWarnedOfFault;

    private protected ExportCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected string FullPath { get; private set; } = "";

    private protected virtual bool WritesSvg => false;

    private protected virtual bool WritesGzip => false;

    private protected AtomicFile Target { get; private set; } = null!;

    private protected Upstream Upstream => _upstream;

    /// <summary>Whether a call of this module that feeds the export has failed, or had nothing to read.</summary>
    private protected bool HasUpstreamFault => _upstream.Fault() is not null;

    /// <summary>A bad path is refused now, before a command earlier in the pipeline has spent its time.</summary>
    private protected override void Begin()
    {
        _upstream = new Upstream(Reporter.Call, SessionErrors);
        FullPath = new FilePaths(this).Literal(Path);
        OpenTarget();

        string extension = System.IO.Path.GetExtension(Path).ToUpperInvariant();
        bool isKept = (extension == ".SVG" && WritesSvg) || (extension == ".GZ" && WritesGzip);
        if (MisleadingExtensions.Contains(extension) && !isKept)
        {
            string command = MyInvocation.MyCommand.Name;
            string limit = WritesGzip ? "compresses only to .gz" : "neither compresses nor converts";
            Reporter.Warning($"'{Path}' will not have the format that its extension suggests: {command} {limit}.");
        }
    }

    private protected virtual void OpenTarget() => Target = new AtomicFile(FullPath, Force);

    private protected override void Release() => Target?.Dispose();

    /// <summary>Asks for -WhatIf and -Confirm.</summary>
    private protected bool ShouldWrite(string action) => ShouldProcess(TerminalText.Of(FullPath), action);

    /// <summary>
    /// Sets the <see cref="CmdletCall.Shortcut"/> of the call before, if only this one sees its output.
    /// </summary>
    private protected void OfferShortcut(Func<object, bool> tryTake)
    {
        if (Reporter.Call.EarlierCalls() is [.., { HasInput: false } feeder]
            && Neighbours.AreJoined(feeder.Invocation, MyInvocation))
        {
            feeder.Shortcut = tryTake;
        }
    }

    /// <summary>If there was a fault upstream, says once what it means for the file.</summary>
    private protected void WarnOfUpstreamFault(bool isWritten)
    {
        if (_hasWarnedOfFault || _upstream.Fault() is not { } fault)
        {
            return;
        }

        _hasWarnedOfFault = true;
        Reporter.Warning(isWritten
            ? $"'{FullPath}' is incomplete, because {fault} earlier in the pipeline."
            : $"Nothing was written and '{FullPath}' is as it was, because {fault} earlier in the pipeline.");
    }

    private protected void WriteText(string text)
    {
        Target.Guard(() => Target.Stream.Write(Encoding.UTF8.GetBytes(text)));
        Target.Commit(Cancellation);
    }

    private protected void PassFileOn() => PassFilesOn([FullPath]);

    private protected void PassFilesOn(string[] paths)
    {
        if (PassThru && paths.Length > 0)
        {
            // From the provider, each has the PSPath that Get-Content and its like bind to.
            WriteAll(InvokeProvider.Item.Get(paths, force: true, literalPath: true));
        }
    }
}
