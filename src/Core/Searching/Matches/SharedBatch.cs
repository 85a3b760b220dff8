using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Puts the matches of piped strings, which come one at a time, into one batch until that is full. A batch for each
/// string would be several times the size of its match. Rows are only added, so a match that is out never changes.
/// </summary>
internal sealed class SharedBatch(PatternQuery query)
{
    private const int MostRows = 256;
    private const int TextPerRow = 128;

    private MatchBatch? _batch;
    private byte[] _text = [];
    private int _rowCount;
    private int _textLength;

    /// <summary>Takes the hits in a block of one string. Null if it needs a batch of its own.</summary>
    public PatternMatch[]? TryAdd(Findings findings)
    {
        RecordCursor text = findings.Text;
        ReadOnlySpan<Hit> hits = findings.Hits;
        text.MoveTo(0);
        ReadOnlySpan<byte> line = text.Read(text.Start, text.End);
        if (hits.Length > MostRows / 4 || line.Length > MostRows * TextPerRow / 4)
        {
            return null;
        }

        MatchBatch batch = WithRoomFor(findings, line.Length);
        line.CopyTo(_text.AsSpan(_textLength));
        var matches = new PatternMatch[hits.Length];
        for (int i = 0; i < hits.Length; i++)
        {
            Hit hit = hits[i];
            batch.Rows[_rowCount] = new MatchRow
            {
                Start = text.ColumnOf(hit.Start) + 1,
                RecordNumber = text.Number,
                Length = (int)text.UnitsIn(hit.Start, hit.End),
                Variant = hit.Variant,
                Distance = hit.Distance,
                OuterRuns = hit.OuterRuns,
                Value = new ByteRange(_textLength + (int)hit.Start, hit.Length),
                Line = new ByteRange(_textLength, line.Length),
            };
            matches[i] = query.CreateMatch(batch, _rowCount);
            _rowCount++;
        }

        _textLength += line.Length;
        return matches;
    }

    private MatchBatch WithRoomFor(Findings findings, int lineLength)
    {
        TextOrigin origin = findings.Text.Origin;
        if (_batch is not null
            && _batch.Patterns == findings.Patterns
            && ReferenceEquals(_batch.PlaceOf(0).Origin, origin)
            && findings.Hits.Length <= _batch.Rows.Length - _rowCount
            && lineLength <= _text.Length - _textLength)
        {
            return _batch;
        }

        // The last batch tells how much text goes with a row. The first is small, since a call may have one string.
        int rows = Math.Clamp(2 * _rowCount, findings.Hits.Length, MostRows);
        int expectedLength = _rowCount == 0 ? 0 : rows * ((_textLength / _rowCount) + 1);
        _text = new byte[Math.Clamp(expectedLength, lineLength, MostRows * TextPerRow)];
        _batch = new MatchBatch(new MatchRow[rows], [new MatchPlace(origin)], _text, findings.Patterns);
        _rowCount = 0;
        _textLength = 0;
        return _batch;
    }
}
