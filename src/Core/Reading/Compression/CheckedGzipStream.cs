using System.IO.Compression;

namespace StringIndex.Reading;

/// <summary>
/// <see cref="GZipStream"/> checks each trailer that it reaches, but is silent when the file ends before one, or
/// when what follows one is no gzip. So at the end it is fed one more, known member: that decodes only if the last
/// trailer was whole.
/// </summary>
internal sealed class CheckedGzipStream : ForwardStream
{
    private readonly Feed _feed;
    private readonly GZipStream _gzip;
    private readonly LookaheadStream _stored;
    private readonly Action _noteOtherBytes;

    public CheckedGzipStream(LookaheadStream stored, Action noteOtherBytes)
    {
        _stored = stored;
        _noteOtherBytes = noteOtherBytes;
        _feed = new Feed(stored);
        _gzip = new GZipStream(_feed, CompressionMode.Decompress);
    }

    private static ReadOnlySpan<byte> ProbeText => "whole"u8;

    /// <summary>A header, <see cref="ProbeText"/> as a stored block, its CRC-32 and its length.</summary>
    private static ReadOnlySpan<byte> Probe =>
    [
        0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF,
        1, 5, 0, 0xFA, 0xFF, 0x77, 0x68, 0x6F, 0x6C, 0x65,
        0x4F, 0x29, 0x59, 0xC4, 5, 0, 0, 0,
    ];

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
            _stored.Dispose();
        }

        base.Dispose(disposing);
    }

    private void CheckEnd()
    {
        if (!_feed.HasRunOut)
        {
            if (_feed.BreaksOffBgzf)
            {
                throw new InvalidDataException("BGZF data is followed by other bytes before its closing member.");
            }

            if (!_feed.IsRestPadding())
            {
                _noteOtherBytes();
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
            int length = _gzip.ReadAtLeast(text, text.Length, throwOnEndOfStream: false);
            return text[..length].SequenceEqual(ProbeText);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>Gives the decoder the stored bytes, and remembers enough to tell why it stopped.</summary>
    private sealed class Feed(LookaheadStream stored) : ForwardStream
    {
        private long _leftInMember;
        private bool _gaveOnlyZeros;

        public bool HasRunOut { get; private set; }

        public bool IsProbeNext { get; set; }

        /// <summary>BGZF closes with an empty member, which shows up a file cut between two members.</summary>
        public bool LacksBgzfEnd { get; private set; }

        /// <summary>Something else stands where BGZF's next member should.</summary>
        public bool BreaksOffBgzf { get; private set; }

        public bool IsRestPadding() => _gaveOnlyZeros && !stored.SkipZeros();

        public override int Read(Span<byte> buffer)
        {
            if (IsProbeNext)
            {
                IsProbeNext = false;
                Probe.CopyTo(buffer);
                return Probe.Length;
            }

            ReadOnlySpan<byte> next = stored.Peek(Bgzf.HeaderLength);
            HasRunOut = next.IsEmpty;
            if (_leftInMember == 0 && !HasRunOut)
            {
                StartMember(next);
            }

            // Closing zeros are given apart, so that a decoder which stops within them has met only padding.
            next = next[..(int)Math.Min(Math.Min(next.Length, buffer.Length), _leftInMember)];
            int last = next.LastIndexOfAnyExcept((byte)0);
            _gaveOnlyZeros = last < 0;
            next = _gaveOnlyZeros ? next : next[..(last + 1)];
            next.CopyTo(buffer);
            stored.Skip(next.Length);
            _leftInMember -= next.Length;
            return next.Length;
        }

        /// <summary>Only BGZF states a member's length. Other gzip is fed as if it were one endless member.</summary>
        private void StartMember(ReadOnlySpan<byte> header)
        {
            int length = Bgzf.MemberLength(header);
            bool isBgzf = length > 0;
            _leftInMember = isBgzf ? length : long.MaxValue;
            BreaksOffBgzf = LacksBgzfEnd && !isBgzf;
            LacksBgzfEnd = isBgzf && _leftInMember != Bgzf.ClosingMember.Length;
        }
    }
}
