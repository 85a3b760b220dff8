using System.Text.RegularExpressions;

namespace StringIndex.Export;

/// <summary>One side of a dot plot: the records that have matches, end to end in natural order of their paths and names.</summary>
internal sealed partial class PlotAxis(string side)
{
    private readonly OrderedDictionary<(string? Path, string Name, long Length), long> _offsets = [];

    public long Length { get; private set; }

    public IEnumerable<(string Name, long Offset, long Length)> Records =>
        _offsets.Select(record => (record.Key.Name, record.Value, record.Key.Length)).OrderBy(record => record.Value);

    public string Title => _offsets.Keys.Select(record => Path.GetFileName(record.Path)).OfType<string>().Distinct().ToArray() switch
    {
        [] => side,
        [var file] => $"{side}: {file}",
        var files => FormattableString.Invariant($"{side}: {files.Length} files"),
    };

    /// <summary>The record's number for <see cref="PositionOf"/>.</summary>
    public int Add(string? path, string name, long length)
    {
        _offsets.TryAdd((path, name, length), 0, out int number);
        return number;
    }

    public void Arrange()
    {
        Length = 0;
        foreach (var record in _offsets.Keys.OrderBy(key => Digits().Replace($"{key.Path}\0{key.Name}", digits => digits.Value.PadLeft(20, '0')), StringComparer.Ordinal).ToArray())
        {
            (_offsets[record], Length) = (Length, Length + record.Length);
        }
    }

    public long PositionOf(int record, long position) => _offsets.GetAt(record).Value + position;

    /// <summary>At most eight round positions.</summary>
    public IEnumerable<(long Position, string Label)> Ticks()
    {
        long step = 1;
        for (int i = 0; 7 * step < Length; i++)
        {
            step = i % 3 == 1 ? step / 2 * 5 : step * 2;
        }

        (double unit, string suffix) = Length >= 2e9 ? (1e9, " G") : Length >= 2e6 ? (1e6, " M") : Length >= 2e3 ? (1e3, " k") : (1, "");
        for (long position = 0; position <= Length; position += step)
        {
            yield return (position, position == 0 ? "0" : FormattableString.Invariant($"{position / unit:0.#}{suffix}"));
        }
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
