using System.Text;

namespace StringIndex.Reading;

/// <summary>What the user has said about a feed. Whatever is null is told from the content.</summary>
internal sealed record FeedOptions
{
    public FeedColumn? Column { get; init; }

    public FeedColumn? NameColumn { get; init; }

    /// <summary>An ASCII character. A blank stands for any run of blanks and tabs.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The titles for a file that has no header row.</summary>
    public IReadOnlyList<string>? Header { get; init; }

    /// <summary>The markers that start a comment. None is empty.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];

    public bool Refang { get; init; }

    public Encoding? Encoding { get; init; }

    public bool AsksForColumns =>
        Column is not null || NameColumn is not null || Delimiter is not null || Header is not null;
}
