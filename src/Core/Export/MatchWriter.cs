using System.Globalization;
using System.Text;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>Streams matches into a file of tab-separated rows. A match that it refuses leaves no trace there.</summary>
internal abstract class MatchWriter(AtomicFile file)
{
    protected static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    protected AtomicFile File => file;

    protected StreamWriter Output => field ??= Start();

    public static MatchWriter Create(MatchFormat format, AtomicFile file) => format switch
    {
        MatchFormat.Bed => new BedWriter(file),
        MatchFormat.Gff => new GffWriter(file),
        MatchFormat.Sam => new SamWriter(file),
        _ => new PafWriter(file),
    };

    public static MatchFormat FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".BED" => MatchFormat.Bed,
        ".GFF" or ".GFF3" => MatchFormat.Gff,
        ".SAM" => MatchFormat.Sam,
        ".PAF" => MatchFormat.Paf,
        _ => throw new StringIndexException(
            "UnknownFormat", ErrorKind.InvalidArgument, $"'{path}' does not end in .bed, .gff, .gff3, .sam or .paf. Give -Format, or use Export-Csv.", path),
    };

    public void Add(MatchFacts match)
    {
        if (match.Start < 1 || match.Length < 1)
        {
            throw MatchFacts.NotHeld("The input's Start and End are no range.");
        }

        string record = match.Record ?? throw MatchFacts.NotHeld(
            "The match has no record name, which this format needs: it is in plain text or an unnamed sequence. Search a FASTA file, or use Export-Csv.");
        file.Guard(() => Write(match, record));
    }

    public void Finish(CancellationToken cancellation)
    {
        file.Guard(() =>
        {
            Complete(cancellation);
            Output.Flush();
        });
        file.Commit(cancellation);
    }

    /// <summary>Writes each character that may not stand at its place as %XX, for each of its UTF-8 bytes.</summary>
    protected static string Escape(string text, Func<Rune, int, bool> mayStand)
    {
        var escaped = new StringBuilder(text.Length);
        Span<byte> bytes = stackalloc byte[4];
        Span<char> units = stackalloc char[2];
        foreach (Rune letter in text.EnumerateRunes())
        {
            if (!Rune.IsControl(letter) && letter.Value is not (0x2028 or 0x2029) && mayStand(letter, escaped.Length))
            {
                escaped.Append(units[..letter.EncodeToUtf16(units)]);
                continue;
            }

            foreach (byte value in bytes[..letter.EncodeToUtf8(bytes)])
            {
                escaped.Append(CultureInfo.InvariantCulture, $"%{value:X2}");
            }
        }

        return escaped.ToString();
    }

    /// <summary>For formats whose readers split at any blank, and take a leading # for a comment.</summary>
    protected static string OneWord(string text) => Escape(text, static (letter, at) => !Rune.IsWhiteSpace(letter) && (at > 0 || letter.Value != '#'));

    protected static char StrandSign(MatchFacts match) => !match.IsDna ? '.' : match.IsReverse ? '-' : '+';

    protected static StreamWriter WriterOf(Stream stream) => new(stream, Utf8, leaveOpen: true) { NewLine = "\n" };

    protected void WriteRow(FormattableString row) => Output.WriteLine(FormattableString.Invariant(row));

    protected virtual StreamWriter Start() => WriterOf(file.Stream);

    protected abstract void Write(MatchFacts match, string record);

    protected virtual void Complete(CancellationToken cancellation)
    {
    }
}
