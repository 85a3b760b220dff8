namespace StringIndex.Primitives;

/// <summary>
/// For work behind a method call, which has no streams to write to: an error is thrown, and the rest is dropped.
/// </summary>
internal sealed class SilentReporter : IReporter
{
    public static SilentReporter Instance { get; } = new();

    public void Error(StringIndexException error) => throw error;

    public void Warning(string message, Advice? advice = null)
    {
    }

    public void Doubt(Doubt doubt)
    {
    }

    public void Verbose(string message)
    {
    }

    public void Progress(string status, double? fraction)
    {
    }
}
