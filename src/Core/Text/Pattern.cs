namespace StringIndex.Text;

/// <summary>A pattern as the user gave it. An unnamed pattern's name is its text.</summary>
internal readonly record struct Pattern(string Name, string Text)
{
    public Pattern(string text)
        : this(text, text)
    {
    }
}
