using System.Buffers.Binary;
using System.IO.Compression;

namespace StringIndex.Reading;

/// <summary>
/// <see cref="GZipStream"/> checks each trailer that it reaches, but is silent when the file ends before one, or when what
/// follows one is no gzip. So at the end it is fed one more, known member: that decodes only if the last trailer was whole.
/// </summary>
internal sealed class CheckedGzipStream : ForwardStream
{
    private readonly Feed _feed;
    private readonly GZipStream _gzip;

    public CheckedGzipStream(LookaheadStream stored)
    {
        _feed = new Feed(stored);
        _gzip = new GZipStream(_feed, CompressionMode.Decompress);
    }

    private static ReadOnlySpan<byte> ProbeText => "whole"u8;

    /// <summary>A header, <see cref="ProbeText"/> as a stored block, its CRC-32 and its length.</summary>
    private static ReadOnlySpan<byte> Probe =>
        [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF, 1, 5, 0, 0xFA, 0xFF, 0x77, 0x68, 0x6F, 0x6C, 0x65, 0x4F, 0x29, 0x59, 0xC4, 5, 0, 0, 0];

    public override int Read(Span<byte> buffer)
    {
        int read = _gzip.Read(buffer);
        if (read == 0)
        {
            CheckEnd();
        }

        return read;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _gzip.Dispose();
            _feed.Dispose();
        }

        base.Dispose(disposing);
    }

    private void CheckEnd()
    {
        if (!_feed.HasRunOut)
        {
            if (!_feed.IsRestPadding())
            {
                throw new InvalidDataException("A gzip member is followed by bytes that are no gzip.");
            }
        }
        else if (_feed.LacksBgzfEnd || !DecodesProbe())
        {
            throw new EndOfStreamException();
        }
    }

    private bool DecodesProbe()
    {
        _feed.IsProbeNext = true;
        Span<byte> text = stackalloc byte[ProbeText.Length + 1];
        try
        {
            return text[.._gzip.ReadAtLeast(text, text.Length, throwOnEndOfStream: false)].SequenceEqual(ProbeText);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private sealed class Feed(LookaheadStream stored) : ForwardStream
    {
        private const int BgzfHeaderLength = 18;
        private const int BgzfEndLength = 28;

        private long _leftInBlock;
        private bool _gaveOnlyZeros;

        public bool HasRunOut { get; private set; }

        public bool IsProbeNext { get; set; }

        /// <summary>BGZF closes with an empty block, which shows up a file cut between two blocks.</summary>
        public bool LacksBgzfEnd { get; private set; }

        public bool IsRestPadding() => _gaveOnlyZeros && !stored.SkipZeros();

        public override int Read(Span<byte> buffer)
        {
            if (IsProbeNext)
            {
                IsProbeNext = false;
                Probe.CopyTo(buffer);
                return Probe.Length;
            }

            ReadOnlySpan<byte> next = stored.Peek(BgzfHeaderLength);
            HasRunOut = next.IsEmpty;
            if (_leftInBlock == 0 && !HasRunOut)
            {
                bool isBgzf = next is [0x1F, 0x8B, 8, 4, _, _, _, _, _, _, 6, 0, (byte)'B', (byte)'C', 2, 0, _, _, ..];
                _leftInBlock = isBgzf ? BinaryPrimitives.ReadUInt16LittleEndian(next[16..]) + 1 : long.MaxValue;
                LacksBgzfEnd = isBgzf && _leftInBlock != BgzfEndLength;
            }

            // Closing zeros are given apart, so that a decoder which stops within them is known to have met only padding.
            next = next[..(int)Math.Min(Math.Min(next.Length, buffer.Length), _leftInBlock)];
            int last = next.LastIndexOfAnyExcept((byte)0);
            _gaveOnlyZeros = last < 0;
            next = _gaveOnlyZeros ? next : next[..(last + 1)];
            next.CopyTo(buffer);
            stored.Skip(next.Length);
            _leftInBlock -= next.Length;
            return next.Length;
        }
    }
}
