using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Indexes.CacheOblivious;

namespace StringIndex.PowerShell;

/// <summary>Builds an index for approximate search that is laid out for the disk.</summary>
[Cmdlet(VerbsCommon.New, "CacheObliviousIndex", DefaultParameterSetName = PathSet)]
[OutputType(typeof(CacheObliviousIndex))]
public sealed class NewCacheObliviousIndexCommand : NewIndexCmdlet
{
    [Parameter]
    [ValidateRange(0, CacheObliviousRecipe.LargestDistance)]
    public int MaxDistance { get; set; } = 1;

    [Parameter]
    public CacheObliviousLayout Layout { get; set; }

    private protected override IndexRecipe CreateRecipe() => new CacheObliviousRecipe(MaxDistance, Layout);
}
