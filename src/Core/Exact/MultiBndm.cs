using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Exact;

/// <summary>
/// m-BNDM, as Shieh, Shyu and Lee describe it in "Exact Multiple String Matching Problem for DNA Alphabet". A window as
/// long as the shortest keyword is read backwards while a bit vector follows every place in every keyword's prefix where
/// the letters read so far occur. When no place is left, the window moves to the longest keyword prefix that it saw.
/// </summary>
/// <remarks>
/// No prefix straddles a 64-bit word, so the words are independent and a step takes a vector of them at a time. A step
/// costs time in proportion to the number of keywords, and at worst every window is read whole and moves by one.
/// </remarks>
internal sealed unsafe class MultiBndm : IKeywordEngine
{
    private const int WordsPerWidestVector = 8;

    private readonly KeywordGroup _group;
    private readonly Execution _execution;
    private readonly SymbolClasses _classes;
    private readonly int _window;
    private readonly int _prefixesPerWord;
    private readonly int _words;

    /// <summary>In each prefix's field, the top bit stands for its first letter.</summary>
    private readonly ulong _firstLetters;

    /// <summary>A row of words for each class: where in the prefixes it occurs.</summary>
    private readonly ulong[] _places;

    [MethodImpl(Kernel.Hot)]
    public MultiBndm(KeywordGroup group, Execution execution)
    {
        _group = group;
        _execution = execution;
        _classes = new SymbolClasses(group);
        _window = Math.Min(64, group.Keywords.MinLength);
        _prefixesPerWord = 64 / _window;
        _words = (((group.Members.Length - 1) / _prefixesPerWord / WordsPerWidestVector) + 1) * WordsPerWidestVector;
        _places = new ulong[(long)_classes.Count * _words];
        for (int field = 0; field < _prefixesPerWord; field++)
        {
            _firstLetters |= 1UL << (((field + 1) * _window) - 1);
        }

        for (int i = 0; i < group.Members.Length; i++)
        {
            (int word, int field) = Math.DivRem(i, _prefixesPerWord);
            ReadOnlySpan<byte> keyword = group.Keywords[group.Members[i]];
            for (int letter = 0; letter < _window; letter++)
            {
                // The classes of A, C, G and T are 0 to 3, the same as their bits in a set.
                for (int bits = group.IsDna ? keyword[letter] : 1; bits != 0; bits &= bits - 1)
                {
                    long row = group.IsDna ? BitOperations.TrailingZeroCount(bits) : _classes.OfTextByte[keyword[letter]];
                    _places[(row * _words) + word] |= 1UL << (((field + 1) * _window) - 1 - letter);
                }
            }
        }
    }

    public string Name => nameof(MultiBndm);

    [MethodImpl(Kernel.Hot)]
    public void Scan(ref KeywordScan scan)
    {
        ReadOnlySpan<byte> classOfByte = _classes.OfTextByte;
        int usedWords = ((_group.Members.Length - 1) / _prefixesPerWord) + 1;
        VectorWidth width = usedWords > 1 ? _execution.Width : VectorWidth.None;
        fixed (ulong* places = _places, state = new ulong[_words])
        {
            for (int start = scan.From, shift; start < scan.To && start <= scan.Length - _window; start += shift)
            {
                _execution.Cancellation.ThrowIfCancellationRequested();
                shift = _window;
                for (int letter = _window - 1; letter >= 0; letter--)
                {
                    ulong* row = places + ((long)classOfByte[scan.Text[start + letter]] * _words);
                    bool isFirst = letter == _window - 1;
                    ulong alive = width switch
                    {
                        VectorWidth.Bits512 => Step<Lanes512<ulong>>(state, row, usedWords, isFirst),
                        VectorWidth.Bits256 => Step<Lanes256<ulong>>(state, row, usedWords, isFirst),
                        VectorWidth.Bits128 => Step<Lanes128<ulong>>(state, row, usedWords, isFirst),
                        _ => StepByWords(state, row, usedWords, isFirst),
                    };
                    if ((alive & _firstLetters) != 0 && letter == 0)
                    {
                        CheckTails(new(state, usedWords), start, ref scan);
                    }
                    else if ((alive & _firstLetters) != 0)
                    {
                        shift = letter;
                    }

                    if ((alive & ~_firstLetters) == 0)
                    {
                        break;
                    }
                }
            }
        }
    }

    /// <summary>Reads one more letter. The result is 0 in, and outside, the first-letter bits exactly where the whole state is.</summary>
    [MethodImpl(Kernel.Hot)]
    private ulong Step<TLanes>(ulong* state, ulong* row, int words, bool isFirst)
        where TLanes : unmanaged, ILanes<TLanes, ulong>
    {
        TLanes rest = TLanes.Broadcast(~_firstLetters), anywhere = TLanes.Broadcast(isFirst ? ulong.MaxValue : 0), alive = default;
        for (nint word = 0; word < words; word += TLanes.Count)
        {
            TLanes next = (((TLanes.Load(state + word) & rest) << 1) | anywhere) & TLanes.Load(row + word);
            next.Store(state + word);
            alive |= next;
        }

        return ((alive & rest).IsZero ? 0 : ~_firstLetters) | ((alive & ~rest).IsZero ? 0 : _firstLetters);
    }

    [MethodImpl(Kernel.Inline)]
    private ulong StepByWords(ulong* state, ulong* row, int words, bool isFirst)
    {
        ulong anywhere = isFirst ? ulong.MaxValue : 0, alive = 0;
        for (nint word = 0; word < words; word++)
        {
            alive |= state[word] = (((state[word] & ~_firstLetters) << 1) | anywhere) & row[word];
        }

        return alive;
    }

    /// <summary>After a whole window, the only bits left are those of the prefixes that equal it.</summary>
    [MethodImpl(Kernel.Hot)]
    private void CheckTails(ReadOnlySpan<ulong> state, int start, ref KeywordScan scan)
    {
        for (int word = 0; state[word..].IndexOfAnyExcept(0UL) is >= 0 and int skipped; word++)
        {
            word += skipped;
            for (ulong bits = state[word]; bits != 0; bits &= bits - 1)
            {
                int keyword = _group.Members[(word * _prefixesPerWord) + (BitOperations.TrailingZeroCount(bits) / _window)];
                scan.Check(start, keyword, _group.Keywords.OffsetOf(keyword), _group.Keywords.LengthOf(keyword));
            }
        }
    }
}
