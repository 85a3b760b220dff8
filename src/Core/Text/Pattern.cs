namespace StringIndex.Text;

/// <summary>A pattern as the user gave it. An unnamed pattern's name is its text.</summary>
/// <param name="Name">Never empty, unless the text is.</param>
/// <param name="Text">The letters to look for.</param>
/// <param name="Source">The object or <see cref="TableRow"/> that it came from, which equality ignores.</param>
internal readonly record struct Pattern(string Name, string Text, object? Source = null)
{
    public Pattern(string text)
        : this(text, text)
    {
    }

    /// <summary>The text as the user gave it, which differs once its white space is collapsed.</summary>
    public string Written { get => field ?? Text; init; }

    /// <summary>The source as the user gets it back.</summary>
    public object? SourceObject => Source is TableRow row ? row.ToObject() : Source;

    public bool Equals(Pattern other) => Text == other.Text && Name == other.Name;

    public override int GetHashCode() => HashCode.Combine(Name, Text);
}
