using System.Management.Automation;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace StringIndex.PowerShell;

/// <summary>
/// Tells whether all that one command writes goes to another, and nobody else sees it. PowerShell does not show a
/// cmdlet its pipeline, and positions alone could be those of two pipelines, so the script's text must prove it.
/// </summary>
internal static class Neighbours
{
    private static readonly string[] WatchingParameters = ["OutVariable", "PipelineVariable", "OutBuffer"];

    /// <summary>Ask as the second command begins. False whenever there is a doubt.</summary>
    public static bool AreJoined(InvocationInfo first, InvocationInfo second)
    {
        if (first.PipelineLength != second.PipelineLength
            || first.PipelinePosition + 1 != second.PipelinePosition
            || first.ScriptName != second.ScriptName
            || Array.Exists(WatchingParameters, first.BoundParameters.ContainsKey))
        {
            return false;
        }

        CallStackFrame? caller = Runspace.DefaultRunspace?.Debugger?.GetCallStack().FirstOrDefault();
        string script = caller?.Position?.StartScriptPosition.GetFullScript() ?? "";
        return OffsetOf(first, script) is int start
            && OffsetOf(second, script) is int end
            && start < end
            && IsCommandAndPipe(script[start..end]);
    }

    /// <summary>Where a command starts in a script; null if it is not written there.</summary>
    private static int? OffsetOf(InvocationInfo command, string script)
    {
        ReadOnlySpan<char> rest = script;
        for (int line = 1; line < command.ScriptLineNumber; line++)
        {
            int end = rest.IndexOfAny('\r', '\n');
            if (end < 0)
            {
                return null;
            }

            rest = rest[end..] is ['\r', '\n', ..] ? rest[(end + 2)..] : rest[(end + 1)..];
        }

        int column = command.OffsetInLine - 1;
        bool isThere = column >= 0
            && column < command.Line.Length
            && rest.StartsWith(command.Line, StringComparison.Ordinal);
        return isThere ? script.Length - rest.Length + column : null;
    }

    private static bool IsCommandAndPipe(string text)
    {
        ScriptBlockAst parsed = Parser.ParseInput(text + "Next", out _, out ParseError[] errors);
        return errors.Length == 0
            && parsed.EndBlock?.Statements is [PipelineAst { PipelineElements: [var first, var second] }]
            && first.Redirections.Count == 0
            && second.Extent.StartOffset == text.Length;
    }
}
