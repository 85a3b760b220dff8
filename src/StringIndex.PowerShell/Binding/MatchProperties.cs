using System.Management.Automation;
using StringIndex.Export;

namespace StringIndex.PowerShell;

/// <summary>A match that is no longer its own type, read by its properties.</summary>
internal sealed class MatchProperties(PSObject match) : MatchFacts
{
    protected override string? Text(string property) =>
        Arguments.PropertyText(match, property) is { Length: > 0 } text ? text : null;
}
