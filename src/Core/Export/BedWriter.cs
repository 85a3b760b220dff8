using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>BED6: positions from 0 and without the end, and the distance as the score.</summary>
internal sealed class BedWriter(AtomicFile file, IReporter reporter) : MatchWriter(file, "BED", reporter)
{
    private const int LongestName = 255;
    private const int HighestScore = 1000;

    /// <summary>A line whose first word is one of these is a header, and no feature.</summary>
    private static readonly string[] HeaderWords = ["track", "browser"];

    protected override string EscapeRecordName(string record) =>
        NameEscapes.OneWord(record, notFirst: HeaderWords.Contains(record) ? "tb" : "#");

    protected override string? TroubleWithName(string recordName)
    {
        string? word = Array.Find(HeaderWords, word => recordName.StartsWith(word, StringComparison.OrdinalIgnoreCase));
        return word is null ? null : $"bedtools intersect skips rows that start with '{word}' in any case";
    }

    [MethodImpl(Kernel.Hot)]
    protected override void Write(MatchFacts match, string recordName)
    {
        if (match.CrossesOrigin)
        {
            WriteAcrossOrigin(match, recordName);
        }
        else
        {
            WriteRange(match, recordName, match.Start - 1, match.End);
        }
    }

    /// <summary>BED has no circular records, so the match takes two rows, in the pattern's direction.</summary>
    private void WriteAcrossOrigin(MatchFacts match, string recordName)
    {
        long recordLength = match.RecordLength;
        if (match.IsReverse)
        {
            WriteRange(match, recordName, 0, match.End - recordLength);
            WriteRange(match, recordName, match.Start - 1, recordLength);
        }
        else
        {
            WriteRange(match, recordName, match.Start - 1, recordLength);
            WriteRange(match, recordName, 0, match.End - recordLength);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void WriteRange(MatchFacts match, string recordName, long start, long end)
    {
        string name = NameEscapes.Escape(match.Name ?? ".", NameEscapes.IsVisibleAscii);
        long score = Math.Min(match.Distance ?? 0, HighestScore);
        RowWriter row = Output;
        row.Add(recordName).Tab().Add(start).Tab().Add(end).Tab();
        row.Add(name.AsSpan(0, Math.Min(name.Length, LongestName))).Tab();
        row.Add(score).Tab().Add(StrandSign(match)).EndRow();
    }
}
