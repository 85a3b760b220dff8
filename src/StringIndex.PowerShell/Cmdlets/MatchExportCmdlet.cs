using System.Collections;
using System.Management.Automation;
using StringIndex.Export;

namespace StringIndex.PowerShell;

/// <summary>A cmdlet that writes matches to one file. Each reason to refuse some is one error, however many they are.</summary>
public abstract class MatchExportCmdlet : ExportCmdlet
{
    private readonly HashSet<string> _reasons = [];
    private bool _isWanted;
    private long _taken;
    private long _refused;

    private protected MatchExportCmdlet()
    {
    }

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    private protected abstract void Add(MatchFacts match);

    private protected abstract void Finish();

    private protected override void Begin()
    {
        base.Begin();
        _isWanted = ShouldProcess(FullPath, "Write the matches");
    }

    private protected override void Process()
    {
        foreach (object? item in InputObject?.BaseObject as IList ?? (object?[])[InputObject])
        {
            if (_isWanted && item is not null)
            {
                Take(item);
            }
        }
    }

    private protected override void End()
    {
        if (_refused > 0)
        {
            Reporter.Warning(_taken > 0 ? $"{_refused:N0} of {_refused + _taken:N0} matches are not in '{FullPath}'." : $"No match could be written, so '{FullPath}' is as it was.");
        }

        if (_isWanted && (_taken > 0 || _refused == 0))
        {
            Finish();
            PassFileOn();
        }
    }

    private void Take(object item)
    {
        try
        {
            Add(Arguments.Unwrap(item) is StringMatch match ? MatchFacts.Of(match) : new MatchProperties(PSObject.AsPSObject(item)));
            _taken++;
        }
        catch (StringIndexException error) when (error.Kind == ErrorKind.InvalidData)
        {
            _refused++;
            if (_reasons.Add(error.Message))
            {
                Reporter.Error(new StringIndexException(error.ErrorId, error.Kind, error.Message, item));
            }
        }
    }
}
