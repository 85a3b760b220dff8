using System.Management.Automation;
using StringIndex.Indexes;

namespace StringIndex.PowerShell;

/// <summary>A cmdlet that reads text into an index, within a memory limit.</summary>
public abstract class IndexInputCmdlet : TextInputCmdlet
{
    private protected IndexInputCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = PathSet)]
    [SupportsWildcards]
    [OnlyStrings]
    public override string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = LiteralPathSet)]
    [Alias("PSPath", "LP")]
    [OnlyStrings]
    public override string[]? LiteralPath { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = TextSet)]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [AllowNull]
    [OnlyStrings]
    public override string[]? Text { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = PipelineSet)]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [AllowNull]
    [Alias("I", "In")]
    public override PSObject? InputObject { get; set; }

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long MemoryLimit { get; set; }

    private protected long AllowedMemory =>
        IsBound(nameof(MemoryLimit)) ? MemoryLimit : IndexBuilder.DefaultMemoryLimit();
}
