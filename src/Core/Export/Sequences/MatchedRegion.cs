using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>A match with its flanks, as a sequence that is named for the place where it lies.</summary>
/// <param name="Record">The name of the record that it lies in.</param>
/// <param name="Start">The match's first position, from 1.</param>
/// <param name="Value">The match's letters.</param>
/// <param name="IsReversed">The letters are the reverse complement of the record's.</param>
internal sealed record MatchedRegion(string Record, long Start, string Value, bool IsReversed)
{
    /// <summary>The name of what was looked for.</summary>
    public string? Description { get; init; }

    /// <summary>The flank that is read before the value.</summary>
    public string Before { get; init; } = "";

    public string After { get; init; } = "";

    /// <summary>Asked only for a flank that runs back over a circular record's origin.</summary>
    public Func<long?> RecordLength { get; init; } = static () => null;

    /// <summary>The name is that which samtools faidx gives these letters: "chr1:11-20", or "chr1:11-20/rc".</summary>
    public WholeEntry ToEntry()
    {
        string letters = Before + Value + After;
        long first = Start - (IsReversed ? After : Before).Length;
        if (first < 1)
        {
            // Like a match over the origin, the region starts in the record and ends past it.
            first += RecordLength() ?? 0;
        }

        string name = FormattableString.Invariant($"{Record}:{first}-{first + letters.Length - 1}");
        return TypedEntry.Of(IsReversed ? name + "/rc" : name, Description, letters, quality: null);
    }
}
