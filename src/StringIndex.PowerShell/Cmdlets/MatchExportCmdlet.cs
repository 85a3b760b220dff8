using System.Collections;
using System.Management.Automation;
using System.Runtime.CompilerServices;
using StringIndex.Export;
using StringIndex.Primitives;

namespace StringIndex.PowerShell;

/// <summary>A cmdlet that writes matches to one file. Each reason to refuse matches is reported once.</summary>
public abstract class MatchExportCmdlet : ExportCmdlet
{
    private bool _isWanted;

    private protected MatchExportCmdlet() => Queue = new MatchQueue(Add, Reporter);

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    [Alias("I", "In")]
    public PSObject? InputObject { get; set; }

    private protected MatchQueue Queue { get; }

    private protected virtual MatchFacts FactsOf(StringMatch match) => new LiveFacts(match);

    /// <summary>It may run on another thread, and so reports only to the <see cref="Queue"/>.</summary>
    private protected abstract void Add(MatchFacts match);

    /// <summary>Runs after the last match, and is the last chance to report before the old file is replaced.</summary>
    private protected virtual void Prepare()
    {
    }

    private protected abstract void Finish();

    private protected override void Begin()
    {
        base.Begin();
        _isWanted = ShouldWrite("Write the matches");
        if (_isWanted)
        {
            OfferShortcut(TryTakeSilently);
        }
    }

    private protected override void Process()
    {
        if (!_isWanted)
        {
            return;
        }

        if (InputObject?.BaseObject is StringMatch match)
        {
            Queue.Add(FactsOf(match));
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

        Queue.Drain();
        (long taken, long refused) = (Queue.Taken, Queue.Refused);

        // An empty file says that there are no matches, so it is written only when that is known.
        bool writes = taken > 0 || (refused == 0 && !HasUpstreamFault);

        // The warnings come first, so that -WarningAction Stop keeps the old file.
        WarnOfUpstreamFault(writes);
        if (refused > 0)
        {
            Reporter.Warning(writes
                ? $"{refused:N0} of {refused + taken:N0} matches are not in '{FullPath}'."
                : $"No match could be written, so '{FullPath}' is as it was.");
        }

        if (writes)
        {
            Prepare();
            Queue.Drain();
            Finish();
            PassFileOn();
        }
    }

    private protected override void Release()
    {
        Queue.Dispose();
        base.Release();
    }

    /// <summary>
    /// Runs within the command before this one, where the export cannot write to its streams. Reading a pattern that is
    /// a script's own object might need them.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private bool TryTakeSilently(object result) =>
        result is StringMatch match and not PatternMatch { PatternSource: not (null or SequenceRecord) }
        && Queue.TryAddSilently(new LiveFacts(match));

    private void Take(object item) => Queue.Add(Arguments.Unwrap(item) is StringMatch match
        ? FactsOf(match)
        : new MatchProperties(PSObject.AsPSObject(item)));
}
