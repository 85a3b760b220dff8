using System.Management.Automation;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

/// <summary>Appends records to a SPINE index, all at once. The pipeline brings the records or the index.</summary>
[Cmdlet(VerbsCommon.Add, "SpineText", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SpineIndex))]
public sealed class AddSpineTextCommand : IndexInputCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = PathSet)]
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = LiteralPathSet)]
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = TextSet)]
    [Parameter(Mandatory = true, ParameterSetName = PipelineSet)]
    [OpenIndex]
    public SpineIndex Index { get; set; } = null!;

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Process()
    {
        Index.Checked(Alphabet, AskedCase);
        CollectInput();
        if (ParameterSetName != PipelineSet)
        {
            Append();
        }
    }

    private protected override void End()
    {
        if (ParameterSetName == PipelineSet)
        {
            Append();
        }
    }

    private void Append()
    {
        List<TextSource> sources = Inputs.Take();
        Index.Append(NumberedAfter, ReadOptions, AllowedMemory, Execution, Reporter);
        Reporter.CompleteProgress();
        if (PassThru)
        {
            WriteObject(Index);
        }

        // The new strings' ordinals go on from those that the index holds.
        IEnumerable<TextSource> NumberedAfter(long stringsBefore) =>
            sources.Select(source => source is StringSource strings ? strings.After(stringsBefore) : source);
    }
}
