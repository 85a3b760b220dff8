using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Indexes.Scaled;

namespace StringIndex.PowerShell;

/// <summary>Builds an index for scaled matching.</summary>
[Cmdlet(VerbsCommon.New, "ScaledIndex", DefaultParameterSetName = PathSet)]
[OutputType(typeof(ScaledIndex))]
public sealed class NewScaledIndexCommand : NewIndexCmdlet
{
    [Parameter]
    [Alias("R")]
    public ScaleRounding Rounding { get; set; }

    [Parameter]
    public ScaledLayout Layout { get; set; }

    private protected override IndexRecipe CreateRecipe() => new ScaledRecipe(Rounding, Layout);
}
