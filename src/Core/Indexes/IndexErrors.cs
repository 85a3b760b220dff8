using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

internal static class IndexErrors
{
    public static StringIndexException Disposed(TextIndex index) =>
        new("IndexDisposed", ErrorKind.InvalidOperation, $"The {index.Kind} index has been disposed. Build or import it again.", index);

    public static StringIndexException TextTooLong(string limit) =>
        new("TextTooLong", ErrorKind.LimitsExceeded, $"An index holds at most {limit}. Split the input between several indexes, or search it with -Path.");

    public static StringIndexException StringTooLong(long length) =>
        new("TextTooLong", ErrorKind.LimitsExceeded, $"A match or record of {length:N0} letters does not fit in a string. Split the record.");

    public static StringIndexException MixedAlphabets(TextOrigin first, TextOrigin other) =>
        new("MixedAlphabets", ErrorKind.InvalidData,
            $"An index has one alphabet, but {Describe(first)} is {first.Alphabet} and {Describe(other)} is {other.Alphabet}. "
            + "Give -Alphabet to read all input the same way, or build an index for each.",
            other.Path);

    public static StringIndexException AlphabetConflict(TextIndex index, Alphabet asked) =>
        new("IndexAlphabetConflict", ErrorKind.InvalidArgument,
            $"The index was built as {index.Alphabet}, but the search asks for {asked}. "
            + $"Leave out -Alphabet{(asked == Alphabet.Dna ? " and -Strand" : "")}, or build the index with -Alphabet {asked}.",
            index);

    public static StringIndexException CaseConflict(TextIndex index) =>
        new("IndexCaseConflict", ErrorKind.InvalidArgument,
            index.CaseSensitive
                ? "The index was built with -CaseSensitive, so it cannot ignore case. Leave out -CaseSensitive:$false, or build the index without it."
                : "The index was built to ignore case. Leave out -CaseSensitive, or build the index with it.",
            index);

    public static StringIndexException MemoryLimitExceeded(IndexRecipe recipe, long need, long limit, bool isPartial) =>
        new("MemoryLimitExceeded", ErrorKind.LimitsExceeded,
            $"The {recipe.Kind} index needs {(isPartial ? "more than" : "about")} {Size(need)} to build, and the limit is {Size(limit)}. "
            + $"{recipe.Alternative} If the memory is there, raise -MemoryLimit.");

    public static StringIndexException TooManyHits(Pattern pattern) =>
        new("TooManyHits", ErrorKind.LimitsExceeded,
            $"Pattern {PatternCatalog.Quote(pattern)} has more than two billion hits, which an index cannot put in order. Search the files with -Path.", pattern.Text);

    public static StringIndexException InvalidIndex(object? value) =>
        new("InvalidIndex", ErrorKind.InvalidArgument,
            $"-Index takes an index or the path of a saved one, but was given {value?.GetType().Name ?? "$null"}. Make one with New-SuffixIndex or Import-StringIndex.", value);

    /// <summary>In the units of PowerShell's own number suffixes.</summary>
    public static string Size(long bytes) => bytes switch
    {
        < 1L << 10 => FormattableString.Invariant($"{bytes} bytes"),
        < 1L << 20 => FormattableString.Invariant($"{bytes / 1024.0:0.#} KB"),
        < 1L << 30 => FormattableString.Invariant($"{bytes / 1048576.0:0.#} MB"),
        _ => FormattableString.Invariant($"{bytes / 1073741824.0:#,0.#} GB"),
    };

    private static string Describe(TextOrigin origin) => origin.Path is null ? "input from the pipeline" : $"'{origin.Path}'";
}
