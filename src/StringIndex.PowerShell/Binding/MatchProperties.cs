using System.Management.Automation;
using StringIndex.Export;

namespace StringIndex.PowerShell;

/// <summary>A match that is no longer its own type, read by its properties.</summary>
internal sealed class MatchProperties(PSObject match) : PropertyFacts
{
    public override object Item => match;

    public override string? Quality => QualityOf(match.Properties[nameof(PatternMatch.PatternObject)]?.Value);

    /// <summary>The Quality of the object that a pattern came from, if it has one.</summary>
    public static string? QualityOf(object? source) => Arguments.Unwrap(source) switch
    {
        null => null,
        SequenceRecord record => record.Quality,
        _ => Arguments.PropertyText(source!, nameof(SequenceRecord.Quality)),
    };

    protected override string? Text(string property) =>
        Arguments.PropertyText(match, property) is { Length: > 0 } text ? text : null;
}
