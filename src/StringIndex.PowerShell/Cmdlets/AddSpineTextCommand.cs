using System.Management.Automation;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

/// <summary>Appends records to a SPINE index, all at once when the input has ended.</summary>
[Cmdlet(VerbsCommon.Add, "SpineText", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SpineIndex))]
public sealed class AddSpineTextCommand : IndexInputCmdlet
{
    [Parameter(Mandatory = true)]
    public SpineIndex Index { get; set; } = null!;

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin() => Index.Checked(Alphabet, AskedCase);

    private protected override void Process() => CollectInput();

    private protected override void End()
    {
        List<TextSource> sources = Inputs.Take();
        Index.Append(
            stringsBefore => sources.Select(source => source is StringSource strings ? strings.After(stringsBefore) : source),
            ReadOptions, AllowedMemory, Execution, Reporter);
        Reporter.CompleteProgress();
        if (PassThru)
        {
            WriteObject(Index);
        }
    }
}
