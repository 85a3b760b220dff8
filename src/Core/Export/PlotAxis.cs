using System.Text.RegularExpressions;

namespace StringIndex.Export;

/// <summary>
/// One side of a dot plot: the records that have matches, end to end in natural order of their paths and names.
/// Matches tell nothing of the other records, so the title says that those are left out.
/// </summary>
internal sealed partial class PlotAxis(string side)
{
    private const int MostTickSteps = 7;

    private readonly OrderedDictionary<RecordKey, long> _offsets = [];
    private bool _hasLines;

    public long Length { get; private set; }

    public IEnumerable<(string Name, long Offset, long Length)> Records =>
        _offsets.OrderBy(record => record.Value).Select(record => (record.Key.Name, record.Value, record.Key.Length));

    public string Title
    {
        get
        {
            string?[] paths = [.. _offsets.Keys.Select(record => record.Path).OfType<string>().Distinct()];
            string source = paths switch
            {
                [] => side,
                [var path] => $"{side}: {Path.GetFileName(path)}",
                _ => FormattableString.Invariant($"{side}: {paths.Length} files"),
            };
            return $"{source} ({(_hasLines ? "lines" : "records")} without a match are left out)";
        }
    }

    /// <summary>Adds a sequence or, without a name, a line. Gives its number for <see cref="PositionOf"/>.</summary>
    public int Add(string? path, string? name, long? lineNumber, long length)
    {
        _hasLines |= name is null;
        _offsets.TryAdd(new RecordKey(path, name ?? $"line {lineNumber}", length), 0, out int number);
        return number;
    }

    /// <summary>Gives each record its offset, once all have been added.</summary>
    public void Arrange()
    {
        Length = 0;
        RecordKey[] inOrder = [.. _offsets.Keys.OrderBy(NaturalSortKey, StringComparer.Ordinal)];
        foreach (RecordKey record in inOrder)
        {
            _offsets[record] = Length;
            Length += record.Length;
        }
    }

    public long PositionOf(int record, long position) => _offsets.GetAt(record).Value + position;

    /// <summary>Where a position falls if the axis is <paramref name="size"/> long.</summary>
    public int Scale(long position, int size)
    {
        double scaled = (double)position * size / Math.Max(1, Length);
        return (int)Math.Clamp(Math.Round(scaled), 0, size);
    }

    /// <summary>At most eight round positions.</summary>
    public IEnumerable<(long Position, string Label)> Ticks()
    {
        (double unit, string suffix) = Length switch
        {
            >= 2_000_000_000 => (1e9, " G"),
            >= 2_000_000 => (1e6, " M"),
            >= 2_000 => (1e3, " k"),
            _ => (1, ""),
        };

        yield return (0, "0");
        long step = TickStep();
        for (long position = step; position <= Length; position += step)
        {
            yield return (position, FormattableString.Invariant($"{position / unit:0.#}{suffix}"));
        }
    }

    /// <summary>Pads each number with zeros, so that chr2 sorts before chr10.</summary>
    private static string NaturalSortKey(RecordKey record) =>
        Digits().Replace($"{record.Path}\0{record.Name}", digits => digits.Value.PadLeft(20, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    /// <summary>The first of 1, 2, 5, 10, 20, 50 and so on that spans the axis in few enough steps.</summary>
    private long TickStep()
    {
        for (long power = 1; ; power *= 10)
        {
            foreach (int factor in (ReadOnlySpan<int>)[1, 2, 5])
            {
                if (MostTickSteps * factor * power >= Length)
                {
                    return factor * power;
                }
            }
        }
    }

    private readonly record struct RecordKey(string? Path, string Name, long Length);
}
