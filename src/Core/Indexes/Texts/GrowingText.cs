using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// Codes blocks into the arrays of an <see cref="IndexText"/>. More blocks may follow <see cref="Build"/>, at the cost
/// of their own letters. They go into the same arrays, so the text built before must not be read again.
/// </summary>
internal sealed class GrowingText(MemoryArena memory, Alphabet asked, bool caseSensitive, VectorWidth width)
{
    private readonly RecordTableBuilder _records = new(memory);
    private readonly LargeList<uint> _astral = new(memory);
    private ILetterCoder? _coder;
    private TextOrigin? _firstOrigin;
    private long _length;
    private bool _isAscii = true;
    private bool _isBuilt;

    public TextShape Shape => new(Alphabet, _length, _records.Count, _coder?.CodeCount ?? 0);

    public long SizeInBytes => _records.SizeInBytes + _astral.SizeInBytes + (_coder?.SizeInBytes ?? 0);

    /// <summary>The further memory while the letters are copied into more room.</summary>
    public long BytesToGrow => _coder?.BytesToGrow ?? 0;

    private Alphabet Alphabet => _firstOrigin?.Alphabet ?? (asked == Alphabet.Auto ? Alphabet.Text : asked);

    /// <summary>Takes over the block's buffer.</summary>
    public void Add(TextBlock block)
    {
        CheckAlphabet(block);
        Reopen();
        AddBlock(block);
        TextBlock.ReturnBuffer(block.Buffer);
        if (_length > IndexText.MaxLength)
        {
            string limit = $"{IndexText.MaxLength:N0} characters, counting one for each record's end";
            throw IndexErrors.TextTooLong(limit);
        }
    }

    public IndexText Build()
    {
        Reopen();
        _coder ??= StartCoder();
        _isBuilt = true;
        var rules = new LetterRules(Alphabet, caseSensitive);
        return _coder.Build(new TextFrame(rules, _records.Build(Alphabet), _astral.ToArray(), _isAscii));
    }

    private void Reopen()
    {
        if (_isBuilt)
        {
            _coder!.Reopen();
            _isBuilt = false;
        }
    }

    /// <summary>The first letters fix the alphabet. Empty records fit any.</summary>
    private void CheckAlphabet(TextBlock block)
    {
        bool hasLetters = block.Bytes.ContainsAnyExcept(TextBlock.Separator);
        if (_coder is null)
        {
            _firstOrigin = block.Origin;
            _coder = hasLetters ? StartCoder() : null;
        }
        else if (hasLetters && block.Origin.Alphabet != Alphabet)
        {
            throw IndexErrors.MixedAlphabets(_firstOrigin!, block.Origin);
        }
    }

    private ILetterCoder StartCoder()
    {
        ILetterCoder coder = Alphabet == Alphabet.Dna
            ? new DnaCoder(memory, width)
            : new ByteCoder(memory, new LetterRules(Alphabet, caseSensitive));

        // Only empty records came before the first letter, and each is one position.
        for (long emptyRecord = 0; emptyRecord < _length; emptyRecord++)
        {
            coder.AddAscii([TextBlock.Separator]);
        }

        return coder;
    }

    /// <summary>A record that spans several blocks enters the table with the last of them.</summary>
    [MethodImpl(Kernel.Hot)]
    private void AddBlock(TextBlock block)
    {
        _records.Continue(block.Origin, block.FirstRecordNumber);
        ReadOnlySpan<byte> rest = block.Bytes[..^block.RepeatedLength];
        for (int record = 0; !rest.IsEmpty; record++)
        {
            int separator = rest.IndexOf(TextBlock.Separator);
            int size = separator < 0 ? rest.Length : separator + 1;
            AddLetters(rest[..size], block.IsAscii);
            rest = rest[size..];
            if (separator >= 0)
            {
                _records.Add(_length - 1, block.Names is { } names ? names[record] : []);
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void AddLetters(ReadOnlySpan<byte> utf8, bool isAscii)
    {
        while (!utf8.IsEmpty)
        {
            int firstWide = isAscii ? -1 : utf8.IndexOfAnyInRange((byte)0x80, (byte)(TextBlock.Separator - 1));
            int size = firstWide < 0 ? utf8.Length : firstWide;
            if (size > 0)
            {
                // Without a coder these are the ends of empty records, which StartCoder makes up for.
                _coder?.AddAscii(utf8[..size]);
                _length += size;
            }
            else
            {
                Rune.DecodeFromUtf8(utf8, out Rune letter, out size);
                _coder!.Add(letter);
                if (!letter.IsBmp)
                {
                    _astral.Add((uint)_length);
                }

                _length++;
                _isAscii = false;
            }

            utf8 = utf8[size..];
        }
    }
}
