using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace StringIndex.Benchmarks;

/// <summary>A seeded log of addresses, host names and hashes, and a list of indicators to look for in it.</summary>
public static class IndicatorLog
{
    private const int Bytes = 100_000_000;
    private const int IndicatorCount = 5000;
    private const int PresentCount = 300;

    public static string[] Indicators()
    {
        var random = new Random(3);
        return [.. Enumerable.Range(0, IndicatorCount).Select(number => Field(number % 3, random))];
    }

    public static void Write(string path)
    {
        const int LinesBetweenIndicators = 500;
        var random = new Random(4);
        string[] indicators = Indicators();
        using var file = new StreamWriter(path, append: false, Encoding.ASCII, 1 << 20);
        for (int line = 0, written = 0; written < Bytes; line++)
        {
            string[] fields = [Field(0, random), Field(1, random), Field(2, random)];
            if (line % LinesBetweenIndicators == 0)
            {
                int number = line / LinesBetweenIndicators % PresentCount;
                fields[number % 3] = indicators[number];
            }

            string time =
                DateTime.UnixEpoch.AddSeconds(1.7e9 + (line / 10)).ToString("s", CultureInfo.InvariantCulture);
            string text = $"{time} proxy ALLOW src={fields[0]} host={fields[1]} sha256={fields[2]}\n";
            file.Write(text);
            written += text.Length;
        }
    }

    /// <summary>Cuts a log between lines into gzip files of about one size, as rotation does.</summary>
    public static void WriteRotated(string logPath, string folder, int count)
    {
        Directory.CreateDirectory(folder);
        string[] lines = File.ReadAllLines(logPath);
        foreach ((int number, string[] part) in lines.Chunk((lines.Length + count - 1) / count).Index())
        {
            using FileStream file = File.Create(Path.Combine(folder, $"proxy.{number}.log.gz"));
            using var gzip = new GZipStream(file, CompressionLevel.Optimal);
            gzip.Write(Encoding.ASCII.GetBytes(string.Join('\n', part) + '\n'));
        }
    }

    private static string Field(int kind, Random random) => kind switch
    {
        0 => string.Join('.', Enumerable.Range(0, 4).Select(_ => random.Next(1, 255))),
        1 => random.GetString("abcdefghijklmnopqrstuvwxyz", random.Next(6, 15)) + ".example.com",
        _ => random.GetHexString(64, lowercase: true),
    };
}
