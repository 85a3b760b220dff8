using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>A cmdlet that writes one index to one file.</summary>
public abstract class IndexExportCmdlet : ExportCmdlet
{
    private bool _hasIndex;
    private bool _isWritten;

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
            string message =
                $"A file holds one index, so only the first was written to '{FullPath}'. "
                + "Export each to a path of its own.";
            throw new StringIndexException("MultipleIndexes", ErrorKind.InvalidArgument, message, Index);
        }

        // When a build's whole input has failed, the build still gives an index, but one of nothing.
        if (Index.Length == 0 && HasUpstreamFault)
        {
            return;
        }

        _hasIndex = true;
        if (ShouldWrite($"{Verb} the {Index.Kind} index"))
        {
            // The warning comes first, so that -WarningAction Stop keeps the old file.
            _isWritten = true;
            WarnOfUpstreamFault(_isWritten);
            Export();
            PassFileOn();
        }
    }

    private protected override void End() => WarnOfUpstreamFault(_isWritten);
}
