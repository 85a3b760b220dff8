namespace StringIndex.Primitives;

/// <summary>A guess about one input that could hide a match.</summary>
/// <param name="Path">The input, as the user should see it named.</param>
/// <param name="Cause">The rest of a sentence that starts with the input's name: "is read as DNA."</param>
/// <param name="Advice">What finds the match if the guess is wrong.</param>
internal sealed record Doubt(string Path, string Cause, Advice? Advice = null)
{
    /// <summary>Doubts of one group are counted together. Set it when the cause holds a detail of its input.</summary>
    public string Group { get; init; } = Cause;

    public DoubtWeight Weight { get; init; }

    public string Message => $"'{Path}' {Cause}";
}

internal enum DoubtWeight
{
    /// <summary>A warning, if it is the input's first.</summary>
    Usual,

    /// <summary>So common that it is only a verbose message.</summary>
    Hint,

    /// <summary>Part of the input is surely not searched, which is a warning even after another.</summary>
    Loss,
}
