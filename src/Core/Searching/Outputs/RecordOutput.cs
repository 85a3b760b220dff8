using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// The records that have a match, or those that have none, each once: the piped object that the record came from, else
/// a <see cref="SequenceRecord"/> or a line.
/// </summary>
/// <param name="query">Makes the matches that a sequence record carries.</param>
/// <param name="wantsMatch">False for the records without a match.</param>
/// <param name="least">If set, records wait for the last input, since only then is the least distance known.</param>
/// <param name="gate">If set, only each file's first record goes out.</param>
internal class RecordOutput(PatternQuery query, bool wantsMatch, LeastDistances? least, FirstOfFile? gate)
    : SearchOutput
{
    /// <summary>A kept record keeps the batch of its matches alive, so those of sequences are small.</summary>
    private const int MatchesInBatch = 64;

    private const int UsualResults = 128;

    private readonly List<Part> _held = [];

    // What the earlier parts of the current result had.
    private readonly List<PatternMatch> _earlierMatches = [];
    private bool _hadMatch;

    public override bool NeedsTextOrder => true;

    public override bool NeedsAllText => !wantsMatch;

    public override Margins? Widen(Margins margins) => null;

    public override ReadOptions Adjust(ReadOptions options) =>
        (gate?.Adjust(options) ?? options) with { KeepsWholeEntries = true };

    [MethodImpl(Kernel.Hot)]
    public override IEnumerable<object> Shape(Findings findings)
    {
        (TextOrigin origin, long position, long end) = findings.Range!.Value;
        RecordCursor text = findings.Text;
        ReadOnlySpan<Hit> hits = findings.Hits;
        PatternMatch[]? matches = null;
        bool givesRecords = origin.Kind == RecordKind.Sequences
            || origin.PipedItems?.Any(item => item.Record is not null) == true;
        bool decidesAtOnce = least is null && gate is null && origin.PipedItems is null;
        PendingMatches.Scope? pending = null;
        if (wantsMatch && decidesAtOnce && CanDeferMatches(findings))
        {
            pending = new PendingMatches.Scope(query, findings.Patterns, origin);
        }
        else if (least is not null || (wantsMatch && givesRecords))
        {
            matches = Locate(findings);
        }

        // A record that nothing later can change goes in as itself, and any other as a part.
        var results = new List<object>(Math.Min(hits.Length, UsualResults));
        bool hasParts = false;
        int nextHit = 0;
        while (position < end)
        {
            text.MoveTo(position);
            int firstHit = nextHit;
            while (nextHit < hits.Length && hits[nextHit].Start <= text.Last)
            {
                nextHit++;
            }

            bool hasMatch = nextHit > firstHit;
            bool liesInStep = text.First >= findings.Range.Value.From && text.Last < end;
            PipedItem? piped = origin.PipedItemOf(text.Number);
            if (decidesAtOnce && liesInStep)
            {
                if (hasMatch && pending is not null)
                {
                    var record = (SequenceRecord)text.ToObject();
                    record.PendingMatches = new PendingMatches(pending, text, hits[firstHit..nextHit]);
                    results.Add(record);
                }
                else if (hasMatch == wantsMatch)
                {
                    results.Add(WithMatches(text.ToObject(), matches?[firstHit..nextHit]));
                }
            }
            else if (!liesInStep || piped is not null || hasMatch == wantsMatch || (hasMatch && least is not null))
            {
                bool isLast = text.Last < end && piped?.IsLast != false;
                object? result = isLast ? piped?.Value ?? text.ToObject() : null;
                PatternMatch[]? own = pending is null
                    ? matches?[firstHit..nextHit]
                    : Locate(findings with { Hits = hits[firstHit..nextHit] });
                results.Add(new Part(origin, text.Number, hasMatch, own ?? [], result, piped));
                hasParts = true;
            }

            position = text.Last + 1;
            if (wantsMatch && origin.PipedItems is null)
            {
                // Only a record with a hit can be wanted, and none lies between here and the next hit.
                position = nextHit < hits.Length ? hits[nextHit].Start : end;
            }
        }

        // A pooled block's steps follow one another on one thread, so nothing reads its frames after the last.
        if (text is BlockCursor { Block: { IsPooled: true } block } && end == block.Length)
        {
            block.Frames?.Release();
        }

        return hasParts ? Join(results) : results;
    }

    public override IEnumerable<object> Finish()
    {
        foreach (Part whole in _held)
        {
            PatternMatch[] best = [.. whole.Matches.Where(least!.IsLeast)];
            if (Select(whole with { HasMatch = best.Length > 0, Matches = best }) is { } result)
            {
                yield return result;
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static object WithMatches(object result, PatternMatch[]? matches)
    {
        if (result is SequenceRecord record)
        {
            record.Matches = matches;
        }

        return result;
    }

    /// <summary>A record from a file keeps its letters, and in ASCII a hit's bytes are its columns.</summary>
    private bool CanDeferMatches(Findings findings) =>
        !query.Circular && findings.Text is BlockCursor { Block: { Frames: not null, IsAscii: true } };

    [MethodImpl(Kernel.Hot)]
    private PatternMatch[] Locate(Findings findings)
    {
        int most = findings.Range!.Value.Origin.Kind == RecordKind.Sequences ? MatchesInBatch : int.MaxValue;
        var matches = new PatternMatch[findings.Hits.Length];
        int count = 0;
        while (count < matches.Length)
        {
            ReadOnlySpan<Hit> next = findings.Hits.Slice(count, Math.Min(most, matches.Length - count));
            MatchBatch batch = HitLocator.LocateFirst(findings.Text, next, findings.Patterns);
            for (int row = 0; row < batch.Rows.Length; row++)
            {
                matches[count++] = query.CreateMatch(batch, row);
            }
        }

        return matches;
    }

    private IEnumerable<object> Join(List<object> results)
    {
        foreach (object item in results)
        {
            if (item is not Part part)
            {
                yield return item;
                continue;
            }

            if (part.Result is null)
            {
                _hadMatch |= part.HasMatch;
                _earlierMatches.AddRange(part.Matches);
                continue;
            }

            Part whole = part;
            if (_hadMatch)
            {
                whole = part with { HasMatch = true, Matches = [.. _earlierMatches, .. part.Matches] };
                _earlierMatches.Clear();
                _hadMatch = false;
            }

            if (least is not null)
            {
                _held.Add(whole);
            }
            else if (Select(whole) is { } result)
            {
                yield return result;
            }
        }
    }

    /// <summary>The object to write for a whole record, or null if it is not wanted.</summary>
    private object? Select(Part whole)
    {
        if (whole.HasMatch != wantsMatch || gate?.Admits(whole.Origin, whole.Number) == false)
        {
            return null;
        }

        if (wantsMatch && (whole.Piped?.Record ?? whole.Result as SequenceRecord) is { } record)
        {
            PassedMatches.Set(record, whole.Matches);
        }

        return whole.Result;
    }

    /// <summary>
    /// What one step knows of one record. A long record has several steps, and a piped object may have several records.
    /// Only the last of those parts has the <see cref="Result"/>.
    /// </summary>
    /// <remarks>As structs, the parts of a block of short reads would fill a list on the large object heap.</remarks>
    private sealed record Part(
        TextOrigin Origin, long Number, bool HasMatch, PatternMatch[] Matches, object? Result, PipedItem? Piped);
}
