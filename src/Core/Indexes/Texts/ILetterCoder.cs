namespace StringIndex.Indexes;

/// <summary>Makes the letters of one kind of <see cref="IndexText"/>.</summary>
internal interface ILetterCoder
{
    int CodeCount { get; }

    long SizeInBytes { get; }

    /// <summary>The further memory while its largest list is copied into more room.</summary>
    long BytesToGrow { get; }

    /// <summary>Adds ASCII letters and separators.</summary>
    void AddAscii(ReadOnlySpan<byte> letters);

    /// <summary>Adds a character beyond ASCII.</summary>
    void Add(System.Text.Rune letter);

    IndexText Build(TextFrame frame);

    /// <summary>Lets more letters follow <see cref="Build"/>. The text that it gave must not be read again.</summary>
    void Reopen();
}
