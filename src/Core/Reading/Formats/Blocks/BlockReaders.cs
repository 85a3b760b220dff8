using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Decides how a file that is searched or indexed becomes blocks, and reports the doubts about that.</summary>
internal static class BlockReaders
{
    public static IBlockReader Open(TextWindow window, ReadOptions options, IReporter reporter)
    {
        if (options.Format == InputFormat.Binary)
        {
            return new BinaryBlockReader(window.File, options, reporter);
        }

        if (options.Format == InputFormat.Document)
        {
            return new DocumentReader(window.File, options, reporter);
        }

        var input = new ParserInput(window, options, reporter);
        bool isEmpty = window.Sample.IsEmpty;
        bool asksForSequences = options.Alphabet is Alphabet.Dna or Alphabet.Protein;
        bool isFormatGuessed = options.Format == InputFormat.Auto && !window.IsTwoBit;

        FormatGuess guess = ContentSniffer.Guess(window, options.Format);
        Doubt? doubt = isFormatGuessed ? FormatDoubts.AtStart(window, guess, asksForSequences) : null;
        doubt = SequenceDoubts.Refine(doubt, window, guess, options);
        SequenceParser? parser = guess.OpenParser(input, asksForSequences);

        Alphabet own = parser?.Alphabet ?? Alphabet.Text;
        Alphabet alphabet = options.Alphabet == Alphabet.Auto ? own : options.Alphabet;
        if (options.IsAlphabetImposed && own != alphabet && !isEmpty)
        {
            string cause = $"looks like {own}, but is read as {alphabet}, like the index or the reference.";
            reporter.Doubt(new Doubt(window.Name, cause, new ReadAdvice.ConfirmTheAlphabet(alphabet)));
        }

        if (doubt is not null)
        {
            reporter.Doubt(doubt);
        }

        if (parser is null)
        {
            var origin = window.OriginOf(RecordKind.Lines, alphabet);
            var lines = new LineBlockReader(window, origin, options.BlockSize);
            return guess.Annotated is null ? lines : new AnnotatedLines(lines, guess.Annotated, input);
        }

        if (doubt is null && !asksForSequences)
        {
            parser.Watch = new GuessWatch(input, own, isFormatGuessed);
        }

        // A pipe cannot be read again for a record's length, so its records stay whole.
        bool isPipe = window.FractionRead is null;
        return new SequenceBlockReader(
            parser,
            window.OriginOf(RecordKind.Sequences, alphabet),
            isPipe ? options with { Overlap = null } : options);
    }
}
