using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Indexes.Vpac;

namespace StringIndex.PowerShell;

/// <summary>Builds a vantage-point tree with alliance cuts.</summary>
[Cmdlet(VerbsCommon.New, "VpacTree", DefaultParameterSetName = PathSet)]
[OutputType(typeof(VpacTree))]
public sealed class NewVpacTreeCommand : NewIndexCmdlet
{
    [Parameter]
    [ValidateRange(1, VpacRecipe.LongestWindow)]
    public int WindowLength { get; set; }

    [Parameter]
    public SwitchParameter NoAllianceCut { get; set; }

    [Parameter]
    public int Seed { get; set; }

    private protected override IndexRecipe CreateRecipe() =>
        new VpacRecipe(IsBound(nameof(WindowLength)) ? WindowLength : null, !NoAllianceCut, Seed);
}
