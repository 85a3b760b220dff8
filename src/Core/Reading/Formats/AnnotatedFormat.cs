using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// A format that holds sequences among text that is worth searching too. Its files are read as sequences when the call
/// asks for sequences, and otherwise as lines. To add one, write its parser and list it in <see cref="All"/>.
/// </summary>
/// <param name="Name">As users know it.</param>
/// <param name="Recognizes">Whether a file that starts with this text has the format.</param>
/// <param name="FindSequences">The alphabet of the sequences that these lines show, or null if they show none.</param>
/// <param name="Open">Makes the parser for a file of which nothing has been taken.</param>
internal sealed record AnnotatedFormat(
    string Name,
    Func<ReadOnlySpan<byte>, bool> Recognizes,
    Func<ReadOnlySpan<byte>, Alphabet?> FindSequences,
    Func<ParserInput, SequenceParser> Open)
{
    private static readonly AnnotatedFormat[] All =
    [
        GenBankParser.Format,
        EmblParser.Format,
        Gff3Parser.Format,
    ];

    [MethodImpl(Kernel.Inline)]
    public static AnnotatedFormat? Of(ReadOnlySpan<byte> sample)
    {
        foreach (AnnotatedFormat format in All)
        {
            if (format.Recognizes(sample))
            {
                return format;
            }
        }

        return null;
    }
}
