using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Unicode;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Searches short sources in memory on the caller's thread. They come from the pipeline one at a time, and setting up
/// threads and windows would take many times as long as the search.
/// </summary>
/// <param name="search">Whose results these are.</param>
/// <param name="options">How every source is read.</param>
/// <param name="compile">Gives the scan for a block, or null if it need not be searched.</param>
[SuppressMessage("Design", "CA1001", Justification = "The hits' one array is left to the garbage collector.")]
internal sealed class ShortScan(
    PatternSearch search, ReadOptions options, Func<TextSource, TextBlock, CompiledScan?> compile)
{
    private const int LongestSource = 1 << 14;
    private const int MostHits = 1 << 14;

    /// <summary>Piped lines come by the million, so a shorter one gets no progress and no buffer of its own.</summary>
    private const int LongestLine = 1 << 10;

    private static readonly StringSource AnyStrings = new([]);

    private readonly bool _isPlain =
        !search.Query.Circular && options.Format is not (InputFormat.Binary or InputFormat.Document);

    private readonly HitBuffer _hits = new(MostHits);

    /// <summary>A UTF-16 unit takes three bytes at most.</summary>
    private readonly byte[] _line = new byte[(3 * LongestLine) + TextBlock.Padding];

    /// <summary>By their length, cursors for the ASCII lines that <see cref="_line"/> has held.</summary>
    private readonly LineCursor?[] _asciiLines = new LineCursor?[LongestLine];
    private (Alphabet Alphabet, CompiledScan? Scan) _last;

    public ReadOptions Options => options;

    private bool CanScan => _isPlain && !search.IsSettled;

    private bool HasHits => _hits.Count > 0 || _hits.Overflowed;

    /// <summary>The results that can be written now, or null if the source must go the usual way.</summary>
    public IEnumerable<object>? TryRun(TextSource source)
    {
        if (!CanScan || source.ReadIfShort(LongestSource, options) is not { } block)
        {
            return null;
        }

        CompiledScan? scan = Scan(source, block);

        // A record without a hit may be the last of a piped object whose earlier ones, in another source, had some.
        IEnumerable<object>? results = HasHits || search.Output.NeedsAllText || source is RecordSource
            ? Shape(scan, new BlockCursor(block, isUnrolled: false))
            : [];
        TextBlock.ReturnBuffer(block.Buffer);
        return results;
    }

    /// <summary>Likewise for one string, and without any allocation if it has no hit.</summary>
    /// <param name="text">The record.</param>
    /// <param name="ordinal">Its matches' line number.</param>
    /// <param name="piped">What it was piped as, if the call gives that back.</param>
    public IEnumerable<object>? TryRun(string text, long ordinal, object? piped)
    {
        if (!CanScan || text.Length >= LongestLine)
        {
            return TryRun(StringSource.OfOne(text, ordinal, piped));
        }

        LineCursor line = ReadLine(text);
        CompiledScan? scan = Scan(AnyStrings, line.Block);
        if (!HasHits && !search.Output.NeedsAllText)
        {
            return [];
        }

        if (piped is null && !search.Output.NeedsAllText)
        {
            line.Ordinal = ordinal;
            return Shape(scan, line);
        }

        // Such an output looks at the block itself, and may keep its origin.
        TextOrigin origin = StringSource.OfOne(text, ordinal, piped).OriginFor(options);
        TextBlock block = line.Block with { Origin = origin, FirstRecordNumber = ordinal };
        return Shape(scan, new BlockCursor(block, isUnrolled: false));
    }

    /// <summary>True if a string is short and has no match, and the output has no use for it.</summary>
    public bool RulesOut(string text)
    {
        if (!CanScan || search.Output.NeedsAllText)
        {
            return search.IsSettled;
        }

        if (text.Length < LongestLine)
        {
            Scan(AnyStrings, ReadLine(text).Block);
            return !HasHits;
        }

        if (new StringSource([text]).ReadIfShort(LongestSource, options) is not { } block)
        {
            return false;
        }

        Scan(AnyStrings, block);
        TextBlock.ReturnBuffer(block.Buffer);
        return !HasHits;
    }

    /// <summary>The result is valid until the next call.</summary>
    [MethodImpl(Kernel.Inline)]
    private LineCursor ReadLine(string text)
    {
        Utf8.FromUtf16(text, _line, out _, out int length);
        _line[length] = TextBlock.Separator;
        return length == text.Length
            ? _asciiLines[length] ??= LineOf(length, isAscii: true)
            : LineOf(length, isAscii: false);
    }

    private LineCursor LineOf(int length, bool isAscii) => new(new TextBlock
    {
        Buffer = _line,
        Length = length + 1,
        Origin = AnyStrings.OriginFor(options),
        IsAscii = isAscii,
        FirstRecordNumber = 1,
    });

    [MethodImpl(Kernel.Inline)]
    private CompiledScan? Scan(TextSource source, TextBlock block)
    {
        if (_last.Scan is null || _last.Alphabet != block.Origin.Alphabet)
        {
            _last = (block.Origin.Alphabet, compile(source, block));
        }

        _hits.Clear();
        _hits.Progress = block.Length < LongestLine
            ? ProgressMeter.None
            : new ProgressMeter(search.Reporter, BlockScan.StatusOf(block));
        _last.Scan?.Scanner.Scan(block, 0, block.Length, _hits);
        return _last.Scan;
    }

    /// <summary>Null if there were too many hits.</summary>
    private IEnumerable<object>? Shape(CompiledScan? scan, BlockCursor text)
    {
        if (scan is null)
        {
            return [];
        }

        if (_hits.Overflowed)
        {
            return null;
        }

        SearchOutput output = search.Output;
        IEnumerable<object> results = scan.Pipeline.RunWhole(text, _hits);
        return output.Release(output.NeedsAllText ? results.Concat(output.Flush(mayContinue: true)) : results);
    }

    /// <summary>Of one ASCII line a cursor knows only the length, so it serves all lines of that length.</summary>
    private sealed class LineCursor(TextBlock block) : BlockCursor(block, isUnrolled: false)
    {
        public long Ordinal { get; set; }

        public override long Number => Ordinal;
    }
}
