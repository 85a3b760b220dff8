using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Shows a 2bit file as FASTA with one line for each sequence, so that all that reads FASTA reads 2bit. N blocks
/// become N, and mask blocks lower case. It holds the index and the blocks of one sequence, but never its bases.
/// </summary>
internal sealed class TwoBitStream(LookaheadStream stored, string path) : ForwardStream
{
    private const int BasesInByte = 4;

    /// <summary>The four letters of each packed byte, as they lie in memory.</summary>
    private static readonly uint[] Unpacked = MakeTable();

    private readonly TwoBitReader _reader = new(stored, path);
    private readonly ByteList _fasta = new();
    private int _fastaTaken;
    private Queue<(byte[] Name, long Offset)>? _index;
    private (long Length, TwoBitRuns Unknown, TwoBitRuns Masked) _sequence;
    private long _position;
    private StringIndexException? _fault;

    public override int Read(Span<byte> buffer)
    {
        if (_fastaTaken == _fasta.Length)
        {
            _fasta.Clear();
            _fastaTaken = 0;
            DecodeMore();
        }

        int count = Math.Min(buffer.Length, _fasta.Length - _fastaTaken);
        _fasta.Bytes.Slice(_fastaTaken, count).CopyTo(buffer);
        _fastaTaken += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            stored.Dispose();
        }

        base.Dispose(disposing);
    }

    /// <summary>The first base of a byte is in its highest two bits.</summary>
    private static uint[] MakeTable()
    {
        uint[] table = new uint[256];
        Span<byte> letters = MemoryMarshal.AsBytes(table.AsSpan());
        for (int packed = 0; packed < table.Length; packed++)
        {
            for (int place = 0; place < BasesInByte; place++)
            {
                int code = (packed >> (6 - (2 * place))) & 3;
                letters[(BasesInByte * packed) + place] = "TCAG"u8[code];
            }
        }

        return table;
    }

    /// <summary>Adds nothing only at the end of the file.</summary>
    private void DecodeMore()
    {
        if (_fault is not null)
        {
            throw _fault;
        }

        if (_position < _sequence.Length)
        {
            AddBases();
            return;
        }

        try
        {
            StartSequence();
        }
        catch (StringIndexException fault) when (_position > 0)
        {
            // The start of a header shows the FASTA parser that the sequence before the fault is whole.
            _fasta.Add("\n>"u8);
            _fault = fault;
        }
    }

    private void StartSequence()
    {
        _index ??= _reader.ReadIndex();
        if (_index.TryDequeue(out (byte[] Name, long Offset) entry))
        {
            _sequence = _reader.StartSequence(entry.Name, entry.Offset);
            _position = 0;
            AddHeader(entry.Name);
        }
        else
        {
            _reader.RequireEnd();
        }
    }

    private void AddHeader(ReadOnlySpan<byte> name)
    {
        _fasta.Add("\n>"u8);
        foreach (byte letter in name)
        {
            // A line end in a name would turn its rest into bases.
            _fasta.Add([letter < ' ' ? (byte)' ' : letter]);
        }

        _fasta.Add("\n"u8);
    }

    [MethodImpl(Kernel.Hot)]
    private void AddBases()
    {
        long basesLeft = _sequence.Length - _position;
        ReadOnlySpan<byte> packed = _reader.TakeSome((basesLeft + BasesInByte - 1) / BasesInByte);
        Span<byte> bases = _fasta.Reserve(BasesInByte * packed.Length);
        Span<uint> groups = MemoryMarshal.Cast<byte, uint>(bases);
        uint[] unpacked = Unpacked;
        for (int at = 0; at < packed.Length; at++)
        {
            groups[at] = unpacked[packed[at]];
        }

        // A sequence's last byte is padded.
        bases = bases[..(int)Math.Min(BasesInByte * packed.Length, basesLeft)];
        _sequence.Unknown.Apply(bases, _position, run => run.Fill((byte)'N'));
        _sequence.Masked.Apply(bases, _position, run => Ascii.ToLowerInPlace(run, out _));
        _fasta.Advance(bases.Length);
        _position += bases.Length;
    }
}
