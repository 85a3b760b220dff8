using System.Globalization;
using System.Management.Automation;
using System.Runtime.CompilerServices;
using StringIndex.Export;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// Reads the objects that are written as sequences: records and matches, their copies from remoting, CSV or JSON, and
/// hand-made objects. One that cannot be read throws.
/// </summary>
internal static class SequenceObjects
{
    [MethodImpl(Kernel.Inline)]
    public static WholeEntry EntryOf(object item, bool needsQuality) => item switch
    {
        SequenceRecord { IsFromFile: true } record => record.Whole,
        StringMatch match => RegionOf(match).ToEntry(),
        _ => EntryOf(new NamedValues(item), needsQuality),
    };

    /// <summary>The name of the pattern that the object is filed under, or null for a tie.</summary>
    [MethodImpl(Kernel.Inline)]
    public static string? PatternNameOf(object item) => item switch
    {
        SequenceRecord { Matches: { Count: > 0 } matches } => ClosestPattern.NameAmong(matches),
        PatternMatch match => match.PatternName,
        _ when PassedMatches.Of(item) is { Count: > 0 } matches => ClosestPattern.NameAmong(matches),
        _ => PatternNameOf(new NamedValues(item)),
    };

    /// <summary>The file that a record or a match was read from, unless it is a copy.</summary>
    [MethodImpl(Kernel.Inline)]
    public static string? PathOf(object item) => (item as SequenceRecord)?.Path ?? (item as StringMatch)?.Path;

    private static WholeEntry EntryOf(NamedValues values, bool needsQuality)
    {
        if (values.Has("Name") && values.Has("Sequence"))
        {
            // CSV turns a missing quality into an empty one, which only an empty sequence can have.
            string sequence = values.TextOf("Sequence") ?? "";
            string? quality = needsQuality ? values.TextOf("Quality") ?? (sequence.Length == 0 ? "" : null) : null;
            return TypedEntry.Of(values.TextOf("Name") ?? "", values.TextOf("Description"), sequence, quality);
        }

        if (values.TextOf("Value") is { } value && NumberOf(values, "Start") is long start)
        {
            return RegionOf(values, start, value).ToEntry();
        }

        throw SequenceErrors.NotExportable(
            "A piped object is neither a named sequence nor a match.", new SequenceAdvice.GiveSequences());
    }

    private static string? PatternNameOf(NamedValues values)
    {
        // Select-Object keeps a record's matches as they are. Remoting and files keep only their text.
        object[] matches = [.. ListOf(values["Matches"]).OfType<PatternMatch>()];
        if (matches.Length > 0)
        {
            return ClosestPattern.NameAmong(matches);
        }

        return values.TextOf("PatternName") ?? throw SequenceErrors.NotExportable(
            "A piped object has no match, so no pattern name can replace {name}.",
            new SequenceAdvice.GiveMatchedRecords());
    }

    private static MatchedRegion RegionOf(StringMatch match)
    {
        var found = match as PatternMatch;
        bool isReversed = found?.Strand == Strand.Reverse;

        // In text the context is whole lines, which are no flanks.
        MatchContext? flanks = match.Record is null ? null : found?.Context;
        return new MatchedRegion(match.Record ?? LineName(match.LineNumber), match.Start, match.Value, isReversed)
        {
            Description = found?.PatternName ?? (match as MaximalMatch)?.QueryRecord,
            Before = string.Concat(flanks?.PreContext ?? []),
            After = string.Concat(flanks?.PostContext ?? []),
            RecordLength = () => match.RecordLength,
        };
    }

    private static MatchedRegion RegionOf(NamedValues match, long start, string value)
    {
        // JSON holds the strand as its number. A maximal match's value is always the forward strand's.
        bool isReversed = match.TextOf("Strand") is nameof(Strand.Reverse) or "1" && !match.Has("QueryStart");
        long? line = NumberOf(match, "LineNumber");
        (string before, string after) = line is null ? FlanksOf(match["Context"]) : ("", "");
        return new MatchedRegion(match.TextOf("Record") ?? LineName(line), start, value, isReversed)
        {
            Description = match.TextOf("PatternName") ?? match.TextOf("QueryRecord"),
            Before = before,
            After = after,
            RecordLength = () => NumberOf(match, "RecordLength"),
        };
    }

    /// <summary>
    /// A copy of a context has its two properties, or is its text, with an ellipsis between the sides.
    /// </summary>
    private static (string Before, string After) FlanksOf(object? context)
    {
        if (context is not null && new NamedValues(context) is var sides && sides.Has("PreContext"))
        {
            return (sides.TextOf("PreContext") ?? "", sides.TextOf("PostContext") ?? "");
        }

        return Arguments.ToText(context).Split('…', StringSplitOptions.TrimEntries) is [string before, string after]
            ? (before, after)
            : ("", "");
    }

    private static IEnumerable<object?> ListOf(object? value) =>
        (LanguagePrimitives.GetEnumerable(value)?.Cast<object?>() ?? [value]).Select(Arguments.Unwrap);

    private static string LineName(long? number) => FormattableString.Invariant($"line{number}");

    private static long? NumberOf(NamedValues values, string name) =>
        long.TryParse(values.TextOf(name), CultureInfo.InvariantCulture, out long number) ? number : null;
}
