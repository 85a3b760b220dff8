using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Something to search or to index: a file, strings, sequence records or an index's own text.</summary>
internal abstract class TextSource
{
    /// <summary>Its place in the progress of the inputs that were given with it.</summary>
    public Share Share { get; set; } = Share.Whole;

    /// <summary>What can be read side by side. Their blocks, one part after another, are this source's.</summary>
    public virtual IEnumerable<TextSource> Parts => [this];

    /// <summary>
    /// It may be read while earlier sources are, since it shares nothing and never waits for a writer.
    /// </summary>
    public virtual bool CanReadAhead => false;

    /// <summary>
    /// All of the source as one block, if it is in memory and has about so many characters at most. Otherwise null.
    /// </summary>
    public virtual TextBlock? ReadIfShort(int longest, ReadOptions options) => null;

    /// <summary>
    /// Reads lazily; the caller owns each block's buffer. A fault goes to <paramref name="reporter"/> as an error and
    /// ends this source, after the sound records before it.
    /// </summary>
    public abstract IEnumerable<TextBlock> ReadBlocks(
        ReadOptions options, IReporter reporter, CancellationToken cancellation);
}

internal sealed record ReadOptions
{
    public InputFormat Format { get; init; }

    public Alphabet Alphabet { get; init; }

    /// <summary>The alphabet is not the user's choice, so a file that looks like another gets a warning.</summary>
    public bool IsAlphabetImposed { get; init; }

    /// <summary>The call could search records as circular and does not, so one that is marked so gets a hint.</summary>
    public bool HintsAtCircular { get; init; }

    /// <summary>Null to tell the encoding by content.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Tells whether all that is looked for is ASCII. It is asked only when a doubt depends on it.</summary>
    public Func<bool> SeeksOnlyAscii { get; init; } = static () => false;

    /// <summary>
    /// Null keeps every record whole. Otherwise a long sequence may come in sections, each followed by this many
    /// characters of the next.
    /// </summary>
    public int? Overlap { get; init; }

    /// <summary>A sequence's description and qualities are wanted too, to give the record back whole.</summary>
    public bool KeepsWholeEntries { get; init; }

    /// <summary>A file or member without records gives one block of length 0, so that it can be counted.</summary>
    public bool GivesEmptyBlocks { get; init; }

    /// <summary>Tells that the rest of a file or member need not be read. Any thread may ask.</summary>
    public Func<TextOrigin, bool>? IsDoneWith { get; init; }

    /// <summary>Held while a huge line is gathered, so that files read side by side do not each fill memory.</summary>
    public Lock? HugeLineGate { get; init; }

    /// <summary>They help to decode a large compressed file.</summary>
    public SpareThreads? SpareThreads { get; init; }

    /// <summary>The bytes to aim for in a block: with its padding, it stays in a core's second-level cache.</summary>
    public int BlockSize { get; init; } = (1 << 18) - 1024;

    public VectorWidth Width { get; init; } = Execution.HardwareWidth;

    /// <summary>For text that must be read as an index or a reference was.</summary>
    public ReadOptions Imposing(Alphabet alphabet) =>
        this with { Alphabet = alphabet, IsAlphabetImposed = Alphabet == Alphabet.Auto };
}
