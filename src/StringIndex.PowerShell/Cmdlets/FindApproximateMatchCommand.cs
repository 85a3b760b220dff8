using System.Management.Automation;
using StringIndex.Approximate;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>Finds every occurrence of every pattern within an edit or Hamming distance.</summary>
[Cmdlet(VerbsCommon.Find, "ApproximateMatch", DefaultParameterSetName = PathSet)]
[OutputType(typeof(ApproximateMatch), typeof(PatternCount), typeof(bool))]
public sealed class FindApproximateMatchCommand : PatternSearchCmdlet
{
    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int MaxDistance { get; set; } = 1;

    [Parameter]
    public DistanceMetric Metric { get; set; }

    [Parameter]
    public MatchReport Report { get; set; }

    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    public SwitchParameter Wildcard { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int BlockSize { get; set; }

    private protected override int CountedBlockSize => BlockSize;

    private protected override PatternQuery CreateQuery(Pattern[] patterns) => new ApproximateQuery
    {
        Patterns = patterns,
        CaseSensitive = CaseSensitive,
        Strands = Strand,
        Circular = Circular,
        Wildcard = Wildcard,
        MaxDistance = MaxDistance,
        Metric = Metric,
        Report = Report,
    };
}
