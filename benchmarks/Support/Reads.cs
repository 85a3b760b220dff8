using System.Security.Cryptography;
using System.Text;

namespace StringIndex.Benchmarks;

/// <summary>A seeded sequencing run, and the rows by which files of reads are compared.</summary>
public static class Reads
{
    public const string Adapter = "AGATCGGAAGAGCACACGTCTGAACTCCAGTCA";

    private const int Length = 150;
    private const int BarcodeLength = 12;

    /// <summary>Any two differ in three places or more, so that one mismatch leaves no doubt.</summary>
    public static string[] Barcodes(int count, int seed)
    {
        var random = new Random(seed);
        var barcodes = new List<string>();
        while (barcodes.Count < count)
        {
            string next = random.GetString("ACGT", BarcodeLength);
            if (barcodes.All(other => other.Zip(next).Count(pair => pair.First != pair.Second) >= 3))
            {
                barcodes.Add(next);
            }
        }

        return [.. barcodes];
    }

    /// <summary>
    /// Writes FASTQ. Each read is a barcode and then letters of the sequence, and in a tenth the adapter follows a
    /// shorter insert. A tenth of the barcodes have one letter drawn anew.
    /// </summary>
    public static void Write(string path, string sequence, string[] barcodes, int count, int seed)
    {
        var random = new Random(seed);
        string[] inserts = Patterns.Substituted(sequence, count, Length - BarcodeLength, 1, seed);
        using var file = new StreamWriter(path) { NewLine = "\n" };
        for (int number = 0; number < count; number++)
        {
            char[] letters = [.. barcodes[random.Next(barcodes.Length)], .. inserts[number]];
            if (random.Next(10) == 0)
            {
                letters[random.Next(BarcodeLength)] = "ACGT"[random.Next(4)];
            }

            if (random.Next(10) == 0)
            {
                Adapter.CopyTo(letters.AsSpan(random.Next(40, Length - Adapter.Length + 1)));
            }

            file.WriteLine($"@read{number + 1} 1:N:0:1");
            file.WriteLine(letters);
            file.WriteLine('+');
            file.WriteLine(Quality(random));
        }
    }

    /// <summary>For each file that is not empty: its name, its size and a hash of its bytes.</summary>
    public static string[] Digests(string folder) =>
    [
        .. new DirectoryInfo(folder).GetFiles().Where(file => file.Length > 0).Select(file =>
            $"{file.Name}\t{file.Length}\t{Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file.FullName)))}"),
    ];

    /// <summary>Mostly high, with dips that grow commoner along the read.</summary>
    private static string Quality(Random random)
    {
        var quality = new StringBuilder(Length);
        for (int place = 0; place < Length; place++)
        {
            bool dips = random.Next(4 * Length) < 30 + place;
            quality.Append((char)('!' + (dips ? random.Next(2, 36) : random.Next(36, 41))));
        }

        return quality.ToString();
    }
}
