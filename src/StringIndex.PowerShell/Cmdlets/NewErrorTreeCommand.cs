using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Indexes.ErrorTrees;

namespace StringIndex.PowerShell;

/// <summary>Builds a suffix tree with an OT index.</summary>
[Cmdlet(VerbsCommon.New, "ErrorTree", DefaultParameterSetName = PathSet)]
[OutputType(typeof(ErrorTree))]
public sealed class NewErrorTreeCommand : NewIndexCmdlet
{
    [Parameter]
    public ErrorTreeIndexing Indexing { get; set; }

    private protected override IndexRecipe CreateRecipe() => new ErrorTreeRecipe(Indexing);
}
