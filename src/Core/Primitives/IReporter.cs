namespace StringIndex.Primitives;

/// <summary>
/// Takes what the user should hear while work goes on. Call it only on the thread that it was given to.
/// </summary>
internal interface IReporter
{
    /// <summary>One input or pattern is bad; the rest goes on.</summary>
    void Error(StringIndexException error);

    void Warning(string message, Advice? advice = null);

    /// <summary>
    /// A warning about how one input is read. A sweep may raise thousands, so they are shown in groups.
    /// </summary>
    void Doubt(Doubt doubt);

    void Verbose(string message);

    /// <summary>
    /// Cheap enough to call for every block. <paramref name="fraction"/> is 0 to 1, or null when unknown.
    /// </summary>
    void Progress(string status, double? fraction);
}
