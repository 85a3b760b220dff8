using System.Management.Automation;
using System.Management.Automation.Language;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// PowerShell keeps the spelling of a number that is an argument by itself, but not of one in a list. There 0x10
/// becomes 16, 1.10 becomes 1.1 and 007 becomes 7, and only the command's text still shows what was meant.
/// </summary>
internal static class TypedNumbers
{
    public static void WarnOfLostSpellings(InvocationInfo call, List<Pattern> patterns, IReporter reporter)
    {
        // The reference assembly lacks this property.
        string statement = PSObject.AsPSObject(call).Properties["Statement"]?.Value as string ?? call.Line;
        Parser.ParseInput(statement, out Token[] tokens, out _);
        HashSet<string> texts = [.. patterns.Select(pattern => pattern.Text)];
        foreach (NumberToken number in tokens.OfType<NumberToken>())
        {
            string searched = Arguments.ToText(number.Value);
            if (texts.Contains(searched) && !texts.Contains(number.Text))
            {
                reporter.Warning($"PowerShell read {number.Text} as a number, so the pattern is '{searched}'. "
                    + $"To search for it as you typed it, put it in quotes: '{number.Text}'.");
            }
        }
    }
}
