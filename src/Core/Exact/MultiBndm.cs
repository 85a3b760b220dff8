using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Exact;

/// <summary>
/// m-BNDM. A <i>frame</i> of the text, as long as the shortest keyword, is read backwards while a bit vector follows
/// every place in every keyword's prefix where the letters read so far occur. When no place is left, the frame moves
/// to the longest keyword prefix that it saw. For GATC in the frame CCGA, A and GA occur, GA is a prefix and CGA does
/// not occur, so the frame moves by two.
/// </summary>
/// <remarks>
/// <para>
/// Each prefix has a field of bits within one 64-bit word, so the words are independent and a step takes a vector of
/// them at a time. A step costs time in proportion to the number of keywords, and at worst every frame is read whole
/// and moves by one.
/// </para>
/// <para>Source: Shieh, Shyu and Lee, "Exact Multiple String Matching Problem for DNA Alphabet", section 2.1.</para>
/// </remarks>
internal sealed unsafe class MultiBndm : IKeywordEngine
{
    private const int WordsPerWidestVector = 8;

    private readonly KeywordGroup _group;
    private readonly Execution _execution;
    private readonly SymbolClasses _classes;
    private readonly int _frame;
    private readonly int _prefixesPerWord;
    private readonly int _usedWords;

    /// <summary>The words of a row: those in use, rounded up to whole vectors.</summary>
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
        _frame = Math.Min(64, group.Keywords.MinLength);
        _prefixesPerWord = 64 / _frame;
        _usedWords = ((group.Members.Length - 1) / _prefixesPerWord) + 1;
        _words = (((_usedWords - 1) / WordsPerWidestVector) + 1) * WordsPerWidestVector;
        _places = new ulong[(long)_classes.Count * _words];
        for (int field = 0; field < _prefixesPerWord; field++)
        {
            _firstLetters |= BitOf(field, 0);
        }

        for (int i = 0; i < group.Members.Length; i++)
        {
            (int word, int field) = Math.DivRem(i, _prefixesPerWord);
            ReadOnlySpan<byte> keyword = group.Keywords[group.Members[i]];
            for (int letter = 0; letter < _frame; letter++)
            {
                if (!group.IsDna)
                {
                    long row = _classes.OfTextByte[keyword[letter]];
                    _places[(row * _words) + word] |= BitOf(field, letter);
                    continue;
                }

                // The classes of A, C, G and T are 0 to 3, the same as their bits in a set.
                for (int bases = keyword[letter]; bases != 0; bases &= bases - 1)
                {
                    long row = BitOperations.TrailingZeroCount(bases);
                    _places[(row * _words) + word] |= BitOf(field, letter);
                }
            }
        }
    }

    public string Name => nameof(MultiBndm);

    [MethodImpl(Kernel.Hot)]
    public void Scan(ref KeywordScan scan)
    {
        ReadOnlySpan<byte> classOfByte = _classes.OfTextByte;
        int usedWords = _usedWords;
        VectorWidth width = usedWords > 1 ? _execution.Width : VectorWidth.None;

        // Safe: a frame ends within the text, every class has a row, and the rows and the state are whole vectors.
        fixed (ulong* places = _places)
        fixed (ulong* state = new ulong[_words])
        {
            int start = scan.From;
            while (start < scan.To && start <= scan.Length - _frame)
            {
                _execution.Cancellation.ThrowIfCancellationRequested();
                int shift = _frame;
                for (int letter = _frame - 1; letter >= 0; letter--)
                {
                    ulong* row = places + ((long)classOfByte[scan.Text[start + letter]] * _words);
                    bool isFirst = letter == _frame - 1;
                    ulong alive = width switch
                    {
                        VectorWidth.Bits512 => Step<Lanes512<ulong>>(state, row, usedWords, isFirst),
                        VectorWidth.Bits256 => Step<Lanes256<ulong>>(state, row, usedWords, isFirst),
                        VectorWidth.Bits128 => Step<Lanes128<ulong>>(state, row, usedWords, isFirst),
                        _ => StepByWords(state, row, usedWords, isFirst),
                    };
                    bool hasReadAPrefix = (alive & _firstLetters) != 0;
                    if (hasReadAPrefix && letter == 0)
                    {
                        CheckTails(new(state, usedWords), start, ref scan);
                    }
                    else if (hasReadAPrefix)
                    {
                        shift = letter;
                    }

                    if ((alive & ~_firstLetters) == 0)
                    {
                        break;
                    }
                }

                start += shift;
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private ulong BitOf(int field, int letter) => 1UL << (((field + 1) * _frame) - 1 - letter);

    /// <summary>
    /// Reads one more letter. The result has a first-letter bit if any word of the state has one, and likewise for
    /// the other bits.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private ulong Step<TLanes>(ulong* state, ulong* row, int words, bool isFirst)
        where TLanes : unmanaged, ILanes<TLanes, ulong>
    {
        // A first letter's bit is dropped before the shift, which would carry it into the next field.
        TLanes rest = TLanes.Broadcast(~_firstLetters);
        TLanes anywhere = TLanes.Broadcast(isFirst ? ulong.MaxValue : 0);
        TLanes alive = default;
        for (nint word = 0; word < words; word += TLanes.Count)
        {
            TLanes next = (((TLanes.Load(state + word) & rest) << 1) | anywhere) & TLanes.Load(row + word);
            next.Store(state + word);
            alive |= next;
        }

        ulong laterLetters = (alive & rest).IsZero ? 0 : ~_firstLetters;
        ulong firstLetters = (alive & ~rest).IsZero ? 0 : _firstLetters;
        return laterLetters | firstLetters;
    }

    [MethodImpl(Kernel.Inline)]
    private ulong StepByWords(ulong* state, ulong* row, int words, bool isFirst)
    {
        ulong anywhere = isFirst ? ulong.MaxValue : 0;
        ulong alive = 0;
        for (nint word = 0; word < words; word++)
        {
            ulong next = (((state[word] & ~_firstLetters) << 1) | anywhere) & row[word];
            state[word] = next;
            alive |= next;
        }

        return alive;
    }

    /// <summary>After a whole frame, the only bits left are those of the prefixes that equal it.</summary>
    [MethodImpl(Kernel.Hot)]
    private void CheckTails(ReadOnlySpan<ulong> state, int start, ref KeywordScan scan)
    {
        for (int word = 0; word < state.Length; word++)
        {
            int skipped = state[word..].IndexOfAnyExcept(0UL);
            if (skipped < 0)
            {
                return;
            }

            word += skipped;
            for (ulong bits = state[word]; bits != 0; bits &= bits - 1)
            {
                int field = BitOperations.TrailingZeroCount(bits) / _frame;
                int keyword = _group.Members[(word * _prefixesPerWord) + field];
                scan.Check(start, keyword, _group.Keywords.OffsetOf(keyword), _group.Keywords.LengthOf(keyword));
            }
        }
    }
}
