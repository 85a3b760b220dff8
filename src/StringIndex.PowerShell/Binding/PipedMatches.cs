using System.Globalization;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// Reads a match that is piped into another search: one of ours or of Select-String, or a copy of one that has been
/// through remoting or a CSV file. So it is known by its properties, and not by its type.
/// </summary>
internal static class PipedMatches
{
    /// <summary>Adds the match's line or, in a sequence, its value. False if the object is no match.</summary>
    public static bool TryAdd(NamedValues match, InputCollector inputs, PipedItem? item)
    {
        if (!match.Has("Line") || !match.Has("LineNumber") || !(match.Has("Pattern") || match.Has("QueryStart")))
        {
            return false;
        }

        if (long.TryParse(match.TextOf("LineNumber"), CultureInfo.InvariantCulture, out long lineNumber))
        {
            // As in Select-String, the new matches keep the file and the number of the line.
            inputs.AddSource(new StringSource([match.TextOf("Line") ?? ""], lineNumber, PathOf(match))
            {
                Entry = EntryOf(match),
                PipedItems = item is null ? null : [item],
            });
            return true;
        }

        if (match.TextOf("Value") is not { } value)
        {
            return false;
        }

        // Positions now count within the value, so it must not pass for the record that it came from.
        string? strand = match.TextOf("Strand");
        bool isReversed = strand == nameof(Strand.Reverse) && match.Has("Pattern");
        string region = $"{match.TextOf("Record")}:{match.TextOf("Start")}-{match.TextOf("End")}";
        string name = isReversed ? $"{region}/rc" : region;
        Alphabet alphabet = strand is null ? Alphabet.Text : Alphabet.Dna;
        var record = new SequenceRecord(name, string.Empty, value, null, PathOf(match), alphabet)
        {
            Entry = EntryOf(match),
        };
        inputs.AddRecord(record, item);
        return true;
    }

    /// <summary>A CSV file has an empty cell for null.</summary>
    public static string? EntryOf(NamedValues values) => values.TextOf("Entry") is { Length: > 0 } entry ? entry : null;

    /// <summary>Select-String gives piped strings the path InputStream.</summary>
    private static string? PathOf(NamedValues match) =>
        match.TextOf("Path") is { } path and not "InputStream" ? path : null;
}
