namespace StringIndex.Reading;

/// <summary>What a search leaves in a <see cref="SequenceRecord"/>, to make its matches when they are read.</summary>
internal interface IPendingMatches
{
    /// <param name="name">The record's.</param>
    /// <param name="entry">Holds the record's letters. It must not change, since the matches keep it.</param>
    /// <param name="start">Where in it they start.</param>
    /// <param name="length">How many they are.</param>
    IReadOnlyList<object> ToObjects(string name, byte[] entry, int start, int length);
}
