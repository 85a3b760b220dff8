using System.Globalization;
using System.Text;

namespace StringIndex.Benchmarks;

/// <summary>Seeded files that are too large to make in a script.</summary>
public static class LargeFiles
{
    private const int LineLength = 80;

    /// <summary>
    /// Records chr1, chr2 and so on of copies of a sequence, with one base in 50 changed. Each ends with its own planted piece, so that
    /// piece starts <c>recordLength - piece.Length + 1</c> into it.
    /// </summary>
    public static void WriteGenome(string path, string sequence, int recordLength, string[] planted)
    {
        var random = new Random(1);
        byte[] source = Encoding.ASCII.GetBytes(sequence), record = new byte[recordLength];
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, 1 << 22);
        for (int number = 0, from = 0; number < planted.Length; number++)
        {
            for (int done = 0, count; done < recordLength; done += count, from = (from + count) % source.Length)
            {
                count = Math.Min(recordLength - done, source.Length - from);
                source.AsSpan(from, count).CopyTo(record.AsSpan(done));
            }

            for (int at = random.Next(100); at < recordLength; at += 1 + random.Next(99))
            {
                record[at] = record[at] == 'N' ? record[at] : "ACGT"u8[("ACGT"u8.IndexOf(record[at]) + random.Next(1, 4)) & 3];
            }

            Encoding.ASCII.GetBytes(planted[number], record.AsSpan(recordLength - planted[number].Length));
            file.Write(Encoding.ASCII.GetBytes($">chr{number + 1}\n"));
            for (int at = 0; at < recordLength; at += LineLength)
            {
                file.Write(record, at, Math.Min(LineLength, recordLength - at));
                file.WriteByte((byte)'\n');
            }
        }
    }

    /// <summary>A web server's log. Every millionth line is a request for /planted.</summary>
    public static void WriteLog(string path, long bytes)
    {
        var random = new Random(2);
        string[] levels = ["INFO", "INFO", "INFO", "WARN", "ERROR"], pages = ["reports", "login", "api/items", "static/app.js", "search"];
        using var file = new StreamWriter(path, append: false, Encoding.ASCII, 1 << 22);
        for (long line = 1, written = 0; written < bytes; line++)
        {
            string page = line % 1_000_000 == 0 ? "planted" : pages[random.Next(pages.Length)];
            string text = string.Create(
                CultureInfo.InvariantCulture,
                $"{line / 1000 % 24:00}:{line / 10 % 60:00}:{line % 60:00} {levels[random.Next(levels.Length)]} web: GET /{page}?id={random.Next():x8} from 10.{random.Next(256)}.{random.Next(256)}.{random.Next(256)} took {random.Next(900)} ms\n");
            file.Write(text);
            written += text.Length;
        }
    }
}
