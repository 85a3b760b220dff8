using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

internal static class IndexErrors
{
    public static StringIndexException Disposed(TextIndex index)
    {
        string message = $"The {index.Kind} index has been disposed. Build or import it again.";
        return new("IndexDisposed", ErrorKind.InvalidOperation, message, index);
    }

    public static StringIndexException TextTooLong(string limit, IndexAdvice? advice = null) =>
        new("TextTooLong", ErrorKind.LimitsExceeded, $"An index holds at most {limit}.")
        {
            Advice = advice ?? new IndexAdvice.SplitTheInput(),
        };

    public static StringIndexException StringTooLong(long length)
    {
        string message = $"A match or record of {length:N0} letters does not fit in a string. Split the record.";
        return new("TextTooLong", ErrorKind.LimitsExceeded, message);
    }

    public static StringIndexException MixedAlphabets(TextOrigin first, TextOrigin other)
    {
        string message = $"An index has one alphabet, but {Describe(first)} is {first.Alphabet} "
            + $"and {Describe(other)} is {other.Alphabet}.";
        return new("MixedAlphabets", ErrorKind.InvalidData, message, other.Path)
        {
            Advice = new IndexAdvice.ChooseOneAlphabet(),
        };
    }

    public static StringIndexException AlphabetConflict(TextIndex index, Alphabet asked)
    {
        string message = $"The index was built as {index.Alphabet}, but the search asks for {asked}.";
        return new("IndexAlphabetConflict", ErrorKind.InvalidArgument, message, index)
        {
            Advice = new IndexAdvice.AgreeOnAlphabet(asked),
        };
    }

    public static StringIndexException CaseConflict(TextIndex index)
    {
        string message = index.CaseSensitive
            ? "The index was built to be case-sensitive, so it cannot ignore case."
            : "The index was built to ignore case.";
        return new("IndexCaseConflict", ErrorKind.InvalidArgument, message, index)
        {
            Advice = new IndexAdvice.AgreeOnCase(index.CaseSensitive),
        };
    }

    public static StringIndexException MemoryLimitExceeded(
        string kind, long need, long limit, bool isPartial, IndexAdvice alternative)
    {
        string message = $"The {kind} index needs {Amount(need, isPartial)} to build, and the limit is {Size(limit)}.";
        return new("MemoryLimitExceeded", ErrorKind.LimitsExceeded, message)
        {
            Advice = new IndexAdvice.FitInMemory(alternative),
        };
    }

    /// <summary>It has the ID of a write that fails on a full disk, so that a script handles both as one.</summary>
    public static StringIndexException NoDiskSpace(string path, long need, long free)
    {
        string message = $"'{path}' could not be written, and is as it was. "
            + $"The build needs at least {Size(need)} on its disk, and {Size(free)} is free.";
        return new("WriteFailed", ErrorKind.WriteError, message, path) { Advice = new IndexAdvice.FindDiskSpace() };
    }

    public static StringIndexException ComparisonTooLarge(long need, long available)
    {
        string message = $"The comparison needs at least {Size(need)}, and {Size(available)} is available.";
        return new("MemoryLimitExceeded", ErrorKind.LimitsExceeded, message)
        {
            Advice = new IndexAdvice.CompareLess(),
        };
    }

    public static StringIndexException TooManyHits(Pattern pattern)
    {
        string message = $"Pattern {PatternCatalog.Quote(pattern)} has more than two billion hits, "
            + "which an index cannot put in order.";
        return new("TooManyHits", ErrorKind.LimitsExceeded, message, pattern.Text)
        {
            Advice = new IndexAdvice.ScanTheFiles(),
        };
    }

    public static StringIndexException InvalidIndex(object? value)
    {
        string given = value?.GetType().Name ?? "null";
        string message = $"An index or the path of a saved one is needed, but {given} was given.";
        return new("InvalidIndex", ErrorKind.InvalidArgument, message, value)
        {
            Advice = new IndexAdvice.PassAnIndex(),
        };
    }

    /// <summary>A need of memory, of which only a part may be known.</summary>
    public static string Amount(long bytes, bool isPartial) =>
        isPartial ? $"more than {Size(bytes)}" : $"about {Size(bytes)}";

    /// <summary>In the units of PowerShell's own number suffixes.</summary>
    public static string Size(long bytes) => bytes switch
    {
        < 1L << 10 => FormattableString.Invariant($"{bytes} bytes"),
        < 1L << 20 => FormattableString.Invariant($"{bytes / 1024.0:0.#} KB"),
        < 1L << 30 => FormattableString.Invariant($"{bytes / 1048576.0:0.#} MB"),
        _ => FormattableString.Invariant($"{bytes / 1073741824.0:#,0.#} GB"),
    };

    private static string Describe(TextOrigin origin) =>
        origin.Path is null ? "input from the pipeline" : $"'{origin.Name}'";
}
