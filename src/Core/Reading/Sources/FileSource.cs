using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>A file of lines, FASTA or FASTQ, in any supported compression and encoding, streamed in bounded memory.</summary>
internal sealed class FileSource(string path) : TextSource
{
    public override IEnumerable<TextBlock> ReadBlocks(ReadOptions options, IReporter reporter, CancellationToken cancellation) =>
        Read(options, reporter, cancellation).Select(new CutRecords(() => Read(options, SilentReporter.Instance, cancellation)).Follow);

    private static IBlockReader OpenBlocks(TextWindow window, ReadOptions options, IReporter reporter)
    {
        (InputFormat format, Alphabet alphabet) = ContentSniffer.Resolve(window, options);
        if (options.IsAlphabetImposed && !window.Sample.IsEmpty && ContentSniffer.Resolve(window, options with { Alphabet = Alphabet.Auto }).Alphabet is var own && own != alphabet)
        {
            string cause = $"looks like {own}, but is read as {alphabet}, like the index or the reference.";
            reporter.Doubt(new Doubt(window.Path, cause, new ReadAdvice.ConfirmTheAlphabet(alphabet)));
        }

        // A pipe cannot be read again for a record's length, so its records stay whole.
        return format == InputFormat.Text
            ? new LineBlockReader(window, new TextOrigin(window.Path, RecordKind.Lines, alphabet), options.BlockSize)
            : new SequenceBlockReader(
                SequenceParser.Create(window, format, options.Width),
                new TextOrigin(window.Path, RecordKind.Sequences, alphabet),
                window.FractionRead is null ? options with { Overlap = null } : options);
    }

    private IEnumerable<TextBlock> Read(ReadOptions options, IReporter reporter, CancellationToken cancellation) =>
        FileReading.Read<TextBlock>(path, options, reporter, window => OpenBlocks(window, options, reporter).Next, cancellation);
}
