namespace StringIndex.Reading;

/// <summary>Goes through sequences one after another, and through each one's letters as UTF-8.</summary>
internal interface ISequenceCursor
{
    ReadOnlySpan<byte> Name { get; }

    /// <summary>True only if the letters read so far of the current record are ASCII.</summary>
    bool IsAscii { get; }

    /// <summary>A guess at the bytes still to come, for sizing buffers.</summary>
    long? BytesLeft { get; }

    double? FractionRead { get; }

    /// <summary>Moves to the next record, once the current one has no letters left.</summary>
    bool NextRecord();

    bool HasLetters();

    /// <summary>
    /// When <see cref="HasLetters"/>, copies one or more whole characters to a span of at least four bytes.
    /// </summary>
    int ReadLetters(Span<byte> destination);
}
