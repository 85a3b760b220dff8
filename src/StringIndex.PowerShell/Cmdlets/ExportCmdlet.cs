using System.Management.Automation;
using System.Text;
using StringIndex.Storage;

namespace StringIndex.PowerShell;

/// <summary>What every cmdlet that writes one file shares.</summary>
public abstract class ExportCmdlet : StringIndexCmdlet
{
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

    private protected AtomicFile Target { get; private set; } = null!;

    /// <summary>A bad path is refused now, before a command earlier in the pipeline has spent its time.</summary>
    private protected override void Begin()
    {
        Target = new AtomicFile(FullPath = new FilePaths(this, Reporter).Literal(Path), Force);
        string extension = System.IO.Path.GetExtension(Path).ToUpperInvariant();
        if (extension is ".GZ" or ".BZ2" or ".XZ" or ".ZST" or ".ZIP" or ".BAM" or ".PNG" or ".JPG" or ".PDF" || (extension == ".SVG" && !WritesSvg))
        {
            Reporter.Warning($"'{Path}' will not hold what its extension says: {MyInvocation.MyCommand.Name} neither compresses nor converts.");
        }
    }

    private protected override void Release() => Target?.Dispose();

    private protected void WriteText(string text)
    {
        Target.Guard(() => Target.Stream.Write(Encoding.UTF8.GetBytes(text)));
        Target.Commit(Cancellation);
    }

    private protected void PassFileOn()
    {
        if (PassThru)
        {
            // From the provider, it has the PSPath that Get-Content and its like bind to.
            WriteObject(InvokeProvider.Item.Get([FullPath], force: true, literalPath: true), enumerateCollection: true);
        }
    }
}
