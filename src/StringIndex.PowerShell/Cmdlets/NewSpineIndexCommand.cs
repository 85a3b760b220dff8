using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Indexes.Spine;

namespace StringIndex.PowerShell;

/// <summary>Builds a SPINE index.</summary>
[Cmdlet(VerbsCommon.New, "SpineIndex", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SpineIndex))]
public sealed class NewSpineIndexCommand : NewIndexCmdlet
{
    private protected override IndexRecipe CreateRecipe() => new SpineRecipe();
}
