using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>An open file, how to read it, and where to report what does not end the reading.</summary>
internal sealed record ParserInput(TextWindow Window, ReadOptions Options, IReporter Reporter);
