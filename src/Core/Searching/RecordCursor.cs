using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>Moves forward through a block, and knows the record and the UTF-16 column of where it stands.</summary>
internal struct RecordCursor
{
    public RecordCursor(TextBlock block)
    {
        Block = block;
        RecordEnd = block.Bytes.IndexOf(TextBlock.Separator);
        Column = block.FirstRecordOffset;
    }

    public TextBlock Block { get; }

    public int Offset { get; private set; }

    /// <summary>From 0, in the block.</summary>
    public int RecordIndex { get; private set; }

    public int RecordStart { get; private set; }

    /// <summary>The offset of the record's separator.</summary>
    public int RecordEnd { get; private set; }

    /// <summary>The UTF-16 units of the record before <see cref="Offset"/>.</summary>
    public long Column { get; private set; }

    /// <summary><paramref name="offset"/> is a character border in the block, not before <see cref="Offset"/>.</summary>
    [MethodImpl(Kernel.Inline)]
    public void AdvanceTo(int offset)
    {
        if (offset > RecordEnd)
        {
            EnterRecordAt(offset);
        }

        Column += UnitsIn(Offset, offset - Offset);
        Offset = offset;
    }

    [MethodImpl(Kernel.Inline)]
    public readonly int UnitsIn(int start, int length) => Block.IsAscii ? length : Encoding.UTF8.GetCharCount(Block.Buffer, start, length);

    [MethodImpl(Kernel.Hot)]
    private void EnterRecordAt(int offset)
    {
        ReadOnlySpan<byte> bytes = Block.Bytes;
        ReadOnlySpan<byte> passed = bytes[RecordEnd..offset];
        RecordIndex += passed.Count(TextBlock.Separator);
        Offset = RecordStart = RecordEnd + passed.LastIndexOf(TextBlock.Separator) + 1;
        RecordEnd = offset + bytes[offset..].IndexOf(TextBlock.Separator);
        Column = 0;
    }
}
