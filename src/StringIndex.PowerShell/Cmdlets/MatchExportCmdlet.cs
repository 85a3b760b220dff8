using System.Collections;
using System.Management.Automation;
using StringIndex.Export;

namespace StringIndex.PowerShell;

/// <summary>A cmdlet that writes matches to one file. Each reason to refuse matches is reported once.</summary>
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
        _isWanted = ShouldWrite("Write the matches");
    }

    private protected override void Process()
    {
        if (!_isWanted)
        {
            return;
        }

        // -InputObject may be given a whole array.
        IList items = InputObject?.BaseObject as IList ?? new object?[] { InputObject };
        foreach (object? item in items)
        {
            if (item is not null)
            {
                Take(item);
            }
        }
    }

    private protected override void End()
    {
        if (!_isWanted)
        {
            return;
        }

        // An empty file says that there are no matches, so it is written only when that is known.
        bool writes = _taken > 0 || (_refused == 0 && !HasUpstreamFault);

        // The warnings come first, so that -WarningAction Stop keeps the old file.
        WarnOfUpstreamFault(writes);
        if (_refused > 0)
        {
            Reporter.Warning(writes
                ? $"{_refused:N0} of {_refused + _taken:N0} matches are not in '{FullPath}'."
                : $"No match could be written, so '{FullPath}' is as it was.");
        }

        if (writes)
        {
            Finish();
            PassFileOn();
        }
    }

    private void Take(object item)
    {
        try
        {
            MatchFacts facts = Arguments.Unwrap(item) is StringMatch match
                ? MatchFacts.Of(match)
                : new MatchProperties(PSObject.AsPSObject(item));
            Add(facts);
            _taken++;
        }
        catch (StringIndexException error) when (error.Kind == ErrorKind.InvalidData)
        {
            _refused++;
            if (_reasons.Add(error.Message))
            {
                Reporter.Error(new StringIndexException(error.ErrorId, error.Kind, error.Message, item)
                {
                    Advice = error.Advice,
                });
            }
        }
    }
}
