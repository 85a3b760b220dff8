using System.Management.Automation.Language;

namespace StringIndex.PowerShell;

internal static class Quoting
{
    /// <summary>A text as it must be typed in a command, so that advice can be pasted.</summary>
    public static string Of(string text) => text == "\t"
        ? "\"`t\""
        : $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";
}
