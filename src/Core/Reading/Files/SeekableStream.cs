namespace StringIndex.Reading;

/// <summary>A stream that is only read, at whatever <see cref="Position"/> it is given.</summary>
internal abstract class SeekableStream : ForwardStream
{
    public override bool CanSeek => true;

    public override long Position { get; set; }

    public override long Seek(long offset, SeekOrigin origin)
    {
        long target = offset + origin switch
        {
            SeekOrigin.Begin => 0,
            SeekOrigin.Current => Position,
            _ => Length,
        };
        Position = target >= 0 ? target : throw new InvalidDataException("An offset lies before the file's start.");
        return Position;
    }
}
