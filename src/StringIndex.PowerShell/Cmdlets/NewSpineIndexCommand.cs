using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Indexes.Spine;

namespace StringIndex.PowerShell;

/// <summary>Builds a SPINE index.</summary>
[Cmdlet(VerbsCommon.New, "SpineIndex", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SpineIndex))]
public sealed class NewSpineIndexCommand : NewIndexCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Destination { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override (string? Path, bool Force)? Target => (Destination, Force);

    private protected override IndexRecipe CreateRecipe() => new SpineRecipe();
}
