namespace StringIndex.Reading;

internal static class FeedErrors
{
    public static StringIndexException NoSuchColumn(string path, FeedColumn column, string header) => new(
        "ColumnNotFound",
        ErrorKind.InvalidArgument,
        $"'{path}' has no column '{column.Text}'. Its first row is '{Indicators.Shorten(header)}'.",
        path)
    {
        Advice = new PatternListAdvice.NumberTheColumn(),
    };
}
