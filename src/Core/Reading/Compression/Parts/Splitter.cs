namespace StringIndex.Reading;

/// <summary>
/// Cuts a compressed file into parts without decoding it. It stops at anything out of the ordinary, and judges
/// nothing: the rest goes to one decoder, as a small file does, which finds the faults and the other bytes. This
/// base class is for a format without parts.
/// </summary>
internal class Splitter
{
    /// <summary>Once there are no more parts: where that decoder starts. Text that parts gave may come again.</summary>
    public long Restart { get; protected set; }

    /// <summary>The length of the text in <see cref="Primer"/>.</summary>
    public virtual int PrimerTextLength => 0;

    /// <summary>A tiny whole file. A decoder that has read it takes what follows as it would in mid-file.</summary>
    public virtual byte[] Primer => [];

    /// <summary>Null if the rest is not to be split.</summary>
    public virtual StoredPart? Next() => null;
}
