using System.Management.Automation;
using StringIndex.Exact;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>Finds every exact occurrence of every pattern, overlaps included.</summary>
[Cmdlet(VerbsCommon.Find, "MultiplePattern", DefaultParameterSetName = PathSet)]
[OutputType(typeof(PatternMatch), typeof(PatternCount), typeof(FileCount), typeof(bool))]
[OutputType(typeof(SequenceRecord), typeof(string))]
public sealed class FindMultiplePatternCommand : PatternSearchCmdlet
{
    [Parameter]
    [Alias("W")]
    public SwitchParameter WholeWord { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? WordJoiner { get; set; }

    [Parameter]
    public MatchAnchor Anchor { get; set; }

    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    public SwitchParameter Wildcard { get; set; }

    [Parameter]
    public ExactAlgorithm Algorithm { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int BlockSize { get; set; }

    private protected override bool LacksCircular => !Circular;

    private protected override int CountedBlockSize => BlockSize;

    private protected override void Begin()
    {
        NarrowingParameters.CheckAnchor(Anchor, Circular);
        base.Begin();
    }

    private protected override PatternQuery CreateQuery(Pattern[] patterns) => new ExactQuery
    {
        Patterns = patterns,
        CaseSensitive = CaseSensitive,
        Strands = Strand,
        Circular = Circular,
        Wildcard = Wildcard,
        WholeWord = WholeWord || WordJoiner is not null,
        WordJoiners = WordJoiner ?? "",
        Anchor = Anchor,
        Algorithm = Algorithm,
    };
}
