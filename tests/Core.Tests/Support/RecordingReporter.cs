using StringIndex.Primitives;

namespace StringIndex.Tests.Support;

internal sealed class RecordingReporter : IReporter
{
    public List<StringIndexException> Errors { get; } = [];

    public List<string> Warnings { get; } = [];

    public List<string> VerboseMessages { get; } = [];

    public void Error(StringIndexException error) => Errors.Add(error);

    public void Warning(string message) => Warnings.Add(message);

    public void Verbose(string message) => VerboseMessages.Add(message);

    public void Progress(string status, double? fraction)
    {
    }
}
