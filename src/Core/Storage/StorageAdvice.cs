namespace StringIndex.Storage;

/// <summary>The remedies for a file that cannot be opened as an index, or written.</summary>
internal abstract record StorageAdvice : Advice
{
    public sealed record SearchOrIndexTheFile : StorageAdvice;

    public sealed record AllowReplacing : StorageAdvice;
}
