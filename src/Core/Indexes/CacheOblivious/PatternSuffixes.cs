using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// Answers the LCP queries of one pattern's suffixes, each from the dictionary and only once. That is the way on demand
/// that the paper's section 3.1 rejects: it may read m² symbols, so it suits a pattern of bounded length m.
/// </summary>
internal class PatternSuffixes<TMeter>(StringDictionary dictionary, TMeter meter)
    where TMeter : struct, IPageMeter
{
    private int[] _symbols = [];
    private PrefixRange?[] _known = [];

    public int Length { get; private set; }

    /// <summary>A letter that matches no symbol of the text, or several, is -1.</summary>
    public ReadOnlySpan<int> Symbols => _symbols.AsSpan(0, Length);

    /// <summary>No suffix that starts before this occurs whole.</summary>
    protected int FirstWhole { get; set; }

    protected StringDictionary Dictionary => dictionary;

    protected TMeter Meter => meter;

    public void Load(ReadOnlySpan<byte> letters, bool reversed = false)
    {
        Length = letters.Length;
        Span<int> symbols = Scratch.Reserve(ref _symbols, Length);
        for (int i = 0; i < letters.Length; i++)
        {
            symbols[i] = dictionary.Text.SymbolOf(letters[reversed ? letters.Length - 1 - i : i]);
        }

        Scratch.Reserve(ref _known, Length + 1).Clear();
        FirstWhole = 0;
    }

    /// <summary>The LCP query of the pattern's suffix at an offset.</summary>
    public PrefixRange LongestPrefixAt(int start) => _known[start] ??= Find(start);

    /// <summary>False if the suffix does not occur. Then no longer one does, which saves their queries.</summary>
    public bool TryGetWhole(int start, out PrefixRange range)
    {
        if (start < FirstWhole)
        {
            range = default;
            return false;
        }

        range = LongestPrefixAt(start);
        if (range.Length == Length - start)
        {
            return true;
        }

        FirstWhole = start + 1;
        return false;
    }

    /// <summary>How far a suffix of the pattern agrees with one of the text.</summary>
    public virtual int SharedWith(int start, long position) => dictionary.Compare(position, Symbols[start..], meter);

    protected virtual PrefixRange Find(int start) => dictionary.Find(Symbols[start..], meter);
}
