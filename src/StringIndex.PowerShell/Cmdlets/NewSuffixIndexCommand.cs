using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Indexes.Suffix;

namespace StringIndex.PowerShell;

/// <summary>Builds the general-purpose index.</summary>
[Cmdlet(VerbsCommon.New, "SuffixIndex", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SuffixIndex))]
public sealed class NewSuffixIndexCommand : NewIndexCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Destination { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override (string? Path, bool Force)? Target => (Destination, Force);

    private protected override IndexRecipe CreateRecipe() => new SuffixRecipe();
}
