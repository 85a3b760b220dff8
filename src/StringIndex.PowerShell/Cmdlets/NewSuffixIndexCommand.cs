using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Indexes.Suffix;

namespace StringIndex.PowerShell;

/// <summary>Builds the general-purpose index.</summary>
[Cmdlet(VerbsCommon.New, "SuffixIndex", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SuffixIndex))]
public sealed class NewSuffixIndexCommand : NewIndexCmdlet
{
    private protected override IndexRecipe CreateRecipe() => new SuffixRecipe();
}
