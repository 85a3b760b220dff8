namespace StringIndex.Export;

/// <summary>The remedies for matches that cannot be written as they are.</summary>
internal abstract record ExportAdvice : Advice
{
    public sealed record NameTheFormat : ExportAdvice;

    public sealed record SearchNamedRecords : ExportAdvice;

    public sealed record GiveWholeMatches : ExportAdvice;

    public sealed record GiveMaximalMatches : ExportAdvice;

    public sealed record PipeTheSearchIn : ExportAdvice;

    public sealed record LeaveOutUnmatched : ExportAdvice;
}
