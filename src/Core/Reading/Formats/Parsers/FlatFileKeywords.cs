using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>The two keywords that give GenBank or EMBL its shape, and what they tell of a file.</summary>
internal sealed class FlatFileKeywords(string formatName, string entry, string letters)
{
    /// <summary>A release file has ten lines of title, and a saved mail or web page has more.</summary>
    private const int MostTitleLines = 50;

    /// <summary>Pasting may indent a keyword a little. Text that continues another line is indented further.</summary>
    private const int DeepestKeyword = 4;

    private readonly byte[] _entry = Encoding.ASCII.GetBytes(entry);
    private readonly byte[] _letters = Encoding.ASCII.GetBytes(letters);

    public string FormatName => formatName;

    /// <summary>Starts an entry's first line.</summary>
    public ReadOnlySpan<byte> Entry => _entry;

    /// <summary>Starts the line above the letters.</summary>
    public ReadOnlySpan<byte> Letters => _letters;

    /// <summary>Returns a line's keyword, which is empty if the line continues another.</summary>
    public static ReadOnlySpan<byte> Split(ReadOnlySpan<byte> line, out ReadOnlySpan<byte> value)
    {
        int indent = line.IndexOfAnyExcept((byte)' ');
        value = Layout.Trim(line[Math.Max(indent, 0)..]);
        return indent > DeepestKeyword ? [] : Layout.TakeWord(ref value);
    }

    /// <summary>Reads "20 bp" or "375 AA." from an entry's first line. Without either, the length is null.</summary>
    public static (long? Length, Alphabet Alphabet) StatedSize(ReadOnlySpan<byte> value)
    {
        ReadOnlySpan<byte> previous = Layout.TakeWord(ref value);
        while (!value.IsEmpty)
        {
            ReadOnlySpan<byte> word = Layout.TakeWord(ref value).TrimEnd(".;"u8);
            bool isProtein = Ascii.EqualsIgnoreCase(word, "aa"u8);
            if ((isProtein || Ascii.EqualsIgnoreCase(word, "bp"u8))
                && long.TryParse(previous, NumberStyles.None, CultureInfo.InvariantCulture, out long length))
            {
                return (length, isProtein ? Alphabet.Protein : Alphabet.Dna);
            }

            previous = word;
        }

        return (null, Alphabet.Dna);
    }

    /// <summary>
    /// True if an entry's first line comes early and above any FASTA header. A table's heading may start with the same
    /// word, so the line must state a length, or be followed by the letters' keyword or by the entry's end.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public bool Recognizes(ReadOnlySpan<byte> sample)
    {
        // Most files are ruled out without a look at their lines.
        return HasWordLikeEntry(sample) && HasEarlyEntry(sample);
    }

    /// <summary>The alphabet of the first entry that starts in these lines, or null.</summary>
    public Alphabet? FindSequences(ReadOnlySpan<byte> lines)
    {
        while (!lines.IsEmpty)
        {
            ReadOnlySpan<byte> line = Layout.TakeLine(ref lines);
            if (Layout.TakeWord(ref line).SequenceEqual(Entry))
            {
                return StatedSize(line).Alphabet;
            }
        }

        return null;
    }

    [MethodImpl(Kernel.Inline)]
    private bool HasWordLikeEntry(ReadOnlySpan<byte> sample)
    {
        int at = 0;
        while (ByteKernels.IndexOf(sample[at..], Entry) is >= 0 and int next)
        {
            at += next;
            if (at == 0 || !Layout.IsVisibleAscii(sample[at - 1]))
            {
                return true;
            }

            at++;
        }

        return false;
    }

    private bool HasEarlyEntry(ReadOnlySpan<byte> sample)
    {
        for (int titles = 0; titles <= MostTitleLines && !sample.IsEmpty; titles++)
        {
            ReadOnlySpan<byte> line = Layout.TakeLine(ref sample);
            if (line is [(byte)'>', ..])
            {
                return false;
            }

            if (line.StartsWith(Entry) && Layout.TakeWord(ref line).SequenceEqual(Entry))
            {
                return StatedSize(line).Length is not null || HasLettersOrEnd(sample);
            }
        }

        return false;
    }

    private bool HasLettersOrEnd(ReadOnlySpan<byte> lines)
    {
        while (!lines.IsEmpty)
        {
            ReadOnlySpan<byte> line = Layout.TakeLine(ref lines);
            if (line.SequenceEqual("//"u8) || Layout.TakeWord(ref line).SequenceEqual(Letters))
            {
                return true;
            }
        }

        return false;
    }
}
