namespace StringIndex.Export;

/// <summary>The remedies for sequences that cannot be written as they are.</summary>
internal abstract record SequenceAdvice : Advice
{
    public sealed record NameTheFormat : SequenceAdvice;

    public sealed record GiveSequences : SequenceAdvice;

    public sealed record WriteFasta : SequenceAdvice;

    public sealed record GiveMatchedRecords : SequenceAdvice;
}
