using StringIndex.Primitives;

namespace StringIndex.Tests.Support;

internal sealed class RecordingReporter : IReporter
{
    public List<StringIndexException> Errors { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>One entry for each of <see cref="Warnings"/>.</summary>
    public List<Advice?> WarningAdvice { get; } = [];

    /// <summary>Each is also among <see cref="Warnings"/>.</summary>
    public List<Doubt> Doubts { get; } = [];

    public List<string> VerboseMessages { get; } = [];

    public List<(string Status, double? Fraction)> Progresses { get; } = [];

    public void Error(StringIndexException error) => Errors.Add(error);

    public void Warning(string message, Advice? advice = null)
    {
        Warnings.Add(message);
        WarningAdvice.Add(advice);
    }

    public void Doubt(Doubt doubt)
    {
        Doubts.Add(doubt);
        Warning(doubt.Message, doubt.Advice);
    }

    public void Verbose(string message) => VerboseMessages.Add(message);

    public void Progress(string status, double? fraction) => Progresses.Add((status, fraction));
}
