namespace StringIndex.Reading;

/// <summary>The encodings between which a file may change, when several programs have appended to it.</summary>
internal enum ByteLayout
{
    /// <summary>Also any other 8-bit text, which is repaired later.</summary>
    Utf8,
    Utf16LittleEndian,
    Utf16BigEndian,
}
