using System.Collections;
using System.Management.Automation;
using System.Runtime.CompilerServices;

namespace StringIndex.PowerShell;

/// <summary>
/// Finds a call of this module that has just failed inside parentheses of the same statement, as in
/// <c>Find-MultiplePattern (Import-Pattern missing.csv)</c>. It has ended before the commands around it begin, so only
/// $Error knows of it.
/// </summary>
internal static class ParenthesisedFailure
{
    /// <summary>The columns of the commands that have had an error. In a loop's next turn it is old to them.</summary>
    private static readonly ConditionalWeakTable<ErrorRecord, HashSet<int>> Seen = [];

    /// <summary>Call it once, as the command begins. <paramref name="sessionErrors"/> is $Error.</summary>
    public static InvocationInfo? Beside(InvocationInfo command, IList sessionErrors)
    {
        if (sessionErrors is not [ErrorRecord { InvocationInfo: { MyCommand: CmdletInfo cmdlet } failed } error, ..]
            || !typeof(StringIndexCmdlet).IsAssignableFrom(cmdlet.ImplementingType)
            || !SharesStatement(command, failed))
        {
            return null;
        }

        return Seen.GetOrCreateValue(error).Add(command.OffsetInLine) ? failed : null;
    }

    private static bool SharesStatement(InvocationInfo command, InvocationInfo failed)
    {
        string line = command.Line;
        if (failed.HistoryId != command.HistoryId
            || failed.ScriptLineNumber != command.ScriptLineNumber
            || failed.Line != line
            || failed.OffsetInLine == command.OffsetInLine
            || Math.Min(failed.OffsetInLine, command.OffsetInLine) < 1)
        {
            return false;
        }

        int first = Math.Min(failed.OffsetInLine, command.OffsetInLine) - 1;
        int last = Math.Max(failed.OffsetInLine, command.OffsetInLine) - 1;
        bool isInParentheses = line.AsSpan(0, failed.OffsetInLine - 1).TrimEnd().EndsWith('(');
        return isInParentheses && !line.AsSpan(first..last).Contains(';');
    }
}
