using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>A cmdlet that writes one index to one file.</summary>
public abstract class IndexExportCmdlet : ExportCmdlet
{
    private bool _hasIndex;

    private protected IndexExportCmdlet()
    {
    }

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [OpenIndex]
    public TextIndex Index { get; set; } = null!;

    /// <summary>What -WhatIf says would be done to the index.</summary>
    private protected abstract string Verb { get; }

    private protected abstract void Export();

    private protected override void Process()
    {
        if (_hasIndex)
        {
            throw new StringIndexException(
                "MultipleIndexes", ErrorKind.InvalidArgument, $"A file holds one index, so only the first went to '{FullPath}'. Export each to a path of its own.", Index);
        }

        _hasIndex = true;
        if (ShouldProcess(FullPath, $"{Verb} the {Index.Kind} index"))
        {
            Export();
            PassFileOn();
        }
    }
}
