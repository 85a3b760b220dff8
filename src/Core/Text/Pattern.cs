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

    public object? Source => SourceOrOriginal is Original original ? original.Source : SourceOrOriginal;

    /// <summary>The text as the user gave it, which differs once its white space is collapsed.</summary>
    public string Written => SourceOrOriginal is Original original ? original.Text : Text;

    /// <summary>The source as the user gets it back.</summary>
    public object? SourceObject => Source is TableRow row ? row.ToObject() : Source;

    /// <summary>One field serves both, since a list may have millions of patterns and few are rewritten.</summary>
    private object? SourceOrOriginal { get; init; } = Source;

    /// <summary>The pattern with other letters to look for. It is still shown as it was written.</summary>
    public Pattern Rewritten(string text) =>
        this with { Text = text, SourceOrOriginal = new Original(Written, Source) };

    public bool Equals(Pattern other) => Text == other.Text && Name == other.Name;

    public override int GetHashCode() => HashCode.Combine(Name, Text);

    private sealed record Original(string Text, object? Source);
}
