using System.Management.Automation;
using StringIndex.Scaled;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>Finds the occurrences of patterns stretched by a real scale of 1 or more.</summary>
[Cmdlet(VerbsCommon.Find, "ScaledMatch", DefaultParameterSetName = PathSet)]
[OutputType(typeof(ScaledMatch), typeof(PatternCount), typeof(FileCount), typeof(bool))]
[OutputType(typeof(SequenceRecord), typeof(string))]
public sealed class FindScaledMatchCommand : PatternSearchCmdlet
{
    [Parameter]
    [Alias("R")]
    public ScaleRounding Rounding { get; set; }

    [Parameter]
    public SwitchParameter AllPositions { get; set; }

    private protected override PatternQuery CreateQuery(Pattern[] patterns) => new ScaledQuery
    {
        Patterns = patterns,
        CaseSensitive = CaseSensitive,
        Strands = Strand,
        Rounding = Rounding,
        AllPositions = AllPositions,
    };
}
