using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>Makes a <see cref="ByteText"/>.</summary>
internal sealed class ByteCoder(MemoryArena memory, LetterRules rules) : ILetterCoder
{
    private readonly LargeList<byte> _codes = new(memory);
    private readonly LargeList<byte> _letters = new(memory);
    private readonly LargeList<long> _offsets = new(memory);
    private readonly CodeBook _book = new();

    /// <summary>The code of each ASCII letter met so far, as written, and the blank for the separator.</summary>
    private readonly byte[] _codeOfByte =
        [.. Enumerable.Repeat(IndexText.Absent, TextBlock.Separator), IndexText.Blank];

    public int CodeCount => _book.CodeCount;

    public long SizeInBytes => _codes.SizeInBytes + _letters.SizeInBytes + _offsets.SizeInBytes;

    public long BytesToGrow => _letters.SizeInBytes;

    [MethodImpl(Kernel.Hot)]
    public void AddAscii(ReadOnlySpan<byte> letters)
    {
        _letters.Add(letters);
        Span<byte> codes = _codes.Append(letters.Length);
        byte[] known = _codeOfByte;
        for (int i = 0; i < letters.Length; i++)
        {
            byte code = known[letters[i]];
            if (code == IndexText.Absent)
            {
                code = _book.GetOrAdd(rules.Normalize(letters[i]));
                known[letters[i]] = code;
            }

            codes[i] = code;
        }
    }

    [MethodImpl(Kernel.Hot)]
    public void Add(Rune letter)
    {
        AddOffsets();
        letter.EncodeToUtf8(_letters.Append(letter.Utf8SequenceLength));
        _codes.Add(_book.GetOrAdd(rules.Normalize(letter.Value)));
    }

    public IndexText Build(TextFrame frame)
    {
        if (!frame.IsAscii)
        {
            AddOffsets();
        }

        _book.Seal(memory);
        return new ByteText(frame, _codes.ToArray(), _book, _letters.ToArray(), _offsets.ToArray());
    }

    public void Reopen()
    {
        // Building left nothing in the lists that later letters would change.
    }

    /// <summary>Catches up to the current position; everything since the last call was one byte a character.</summary>
    [MethodImpl(Kernel.Inline)]
    private void AddOffsets()
    {
        while (_offsets.Count * ByteText.OffsetStep <= _codes.Count)
        {
            long position = _offsets.Count * ByteText.OffsetStep;
            long extraBytes = _letters.Count - _codes.Count;
            _offsets.Add(position + extraBytes);
        }
    }
}
