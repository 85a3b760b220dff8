namespace StringIndex.Primitives;

/// <summary>A guess about one input that could hide a match.</summary>
/// <param name="Path">The input, as the user should see it named.</param>
/// <param name="Cause">The rest of a sentence that starts with the input's name: "is read as DNA."</param>
/// <param name="Advice">What finds the match if the guess is wrong.</param>
internal sealed record Doubt(string Path, string Cause, Advice? Advice = null)
{
    /// <summary>Doubts of one group are counted together. Set it when the cause holds a detail of its input.</summary>
    public string Group { get; init; } = Cause;

    public string Message => $"'{Path}' {Cause}";
}
