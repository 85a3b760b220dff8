using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>BED6: positions from 0 and without the end, and the distance as the score.</summary>
internal sealed class BedWriter(AtomicFile file) : MatchWriter(file)
{
    private const int LongestName = 255;
    private const int HighestScore = 1000;

    protected override void Write(MatchFacts match, string record)
    {
        // Readers take a line that starts with one of these two words for a header.
        string chromosome = record.StartsWith("track", StringComparison.OrdinalIgnoreCase) || record.StartsWith("browser", StringComparison.OrdinalIgnoreCase)
            ? Escape(record, static (letter, at) => at > 0 && !System.Text.Rune.IsWhiteSpace(letter))
            : OneWord(record);
        string name = Escape(match.Name ?? ".", static (letter, _) => letter.Value is > ' ' and <= '~');
        void WritePart((long Start, long End) part) =>
            WriteRow($"{chromosome}\t{part.Start}\t{part.End}\t{name[..Math.Min(name.Length, LongestName)]}\t{Math.Min(match.Distance ?? 0, HighestScore)}\t{StrandSign(match)}");

        if (!match.CrossesOrigin)
        {
            WritePart((match.Start - 1, match.End));
            return;
        }

        // The parts come in the pattern's direction.
        (long, long) before = (match.Start - 1, match.RecordLength), after = (0, match.End - match.RecordLength);
        WritePart(match.IsReverse ? after : before);
        WritePart(match.IsReverse ? before : after);
    }
}
