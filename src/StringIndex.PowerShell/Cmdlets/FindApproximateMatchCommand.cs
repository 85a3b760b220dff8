using System.Management.Automation;
using StringIndex.Approximate;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>Finds every occurrence of every pattern within an edit or Hamming distance.</summary>
[Cmdlet(VerbsCommon.Find, "ApproximateMatch", DefaultParameterSetName = PathSet)]
[OutputType(typeof(ApproximateMatch), typeof(PatternCount), typeof(FileCount), typeof(bool))]
[OutputType(typeof(SequenceRecord), typeof(string))]
public sealed class FindApproximateMatchCommand : PatternSearchCmdlet
{
    private Pam? _pam;

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int MaxDistance { get; set; } = 1;

    [Parameter]
    public DistanceMetric Metric { get; set; }

    [Parameter]
    [Alias("R", "Re")]
    public MatchReport Report { get; set; }

    [Parameter]
    public SwitchParameter WholeWord { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? WordJoiner { get; set; }

    [Parameter]
    public MatchAnchor Anchor { get; set; }

    [Parameter]
    public SwitchParameter Distinct { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Pam { get; set; }

    [Parameter]
    public PamSide PamSide { get; set; }

    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    public SwitchParameter Wildcard { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int BlockSize { get; set; }

    private protected override bool LacksCircular => !Circular;

    private protected override int CountedBlockSize => BlockSize;

    /// <summary>Giving -Pam implies DNA.</summary>
    private protected override ReadOptions ReadOptions =>
        Pam is null ? base.ReadOptions : base.ReadOptions with { Alphabet = Alphabet.Dna };

    private protected override void Begin()
    {
        NarrowingParameters.CheckAnchor(Anchor, Circular);
        _pam = NarrowingParameters.PamOf(this, hasSide: IsBound(nameof(PamSide)));
        base.Begin();
    }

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
        WholeWord = WholeWord || WordJoiner is not null,
        WordJoiners = WordJoiner ?? "",
        Anchor = Anchor,
        Distinct = Distinct,
        Pam = _pam,
    };
}
