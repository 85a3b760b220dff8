namespace StringIndex.Reading;

/// <summary>Gives runs of BGZF members, each of which states its length. Other gzip has no parts.</summary>
internal sealed class BgzfSplitter(StoredBytes stored, int partLength) : Splitter
{
    public override StoredPart? Next()
    {
        // A stated length is trusted only if another member starts there, so the last one is left to the rest.
        long end = Restart;
        int length = MemberLengthAt(end);
        while (length > 0 && end - Restart < partLength && MemberLengthAt(end + length) is > 0 and int next)
        {
            end += length;
            length = next;
        }

        if (end == Restart)
        {
            return null;
        }

        var part = new StoredPart(Restart, end) { After = Bgzf.ClosingMember.ToArray() };
        Restart = end;
        return part;
    }

    private int MemberLengthAt(long position) => Bgzf.MemberLength(stored.Peek(position, Bgzf.HeaderLength));
}
