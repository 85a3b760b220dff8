namespace StringIndex.Text;

/// <summary>Makes the object that the user sees of a row. There may be fewer fields than titles.</summary>
internal delegate object RowConverter(IReadOnlyList<string> titles, IReadOnlyList<string> fields);

/// <summary>What the rows of one table share.</summary>
internal sealed record TableColumns(IReadOnlyList<string> Titles, RowConverter? Converter);

/// <summary>A row of a table of patterns. Few rows ever match, so its object is made only when asked for.</summary>
internal sealed class TableRow(TableColumns columns, string[] fields)
{
    private object? _object;

    /// <summary>The same object each time; without a converter, the fields.</summary>
    public object ToObject()
    {
        if (_object is null)
        {
            object made = columns.Converter?.Invoke(columns.Titles, fields) ?? fields;
            Interlocked.CompareExchange(ref _object, made, null);
        }

        return _object;
    }
}
