using System.Text;
using System.Text.RegularExpressions;

namespace StringIndex.Tests.Reading;

/// <summary>Writes 2bit files from the format's description. The sequences are named s0, s1 and so on.</summary>
internal sealed class TwoBitFile(bool isBigEndian = false, int version = 0)
{
    public byte[] Write(params string[] sequences)
    {
        byte[][] names = [.. sequences.Select((_, number) => Encoding.ASCII.GetBytes($"s{number}"))];
        byte[][] bodies = [.. sequences.Select(Body)];
        int offsetSize = version == 0 ? 4 : 8;
        List<byte> file = [.. Number(0x1A412743), .. Number(version), .. Number(sequences.Length), .. Number(0)];
        int offset = file.Count + names.Sum(name => 1 + name.Length + offsetSize);
        foreach ((byte[] name, byte[] body) in names.Zip(bodies))
        {
            file.AddRange([(byte)name.Length, .. name, .. Number(offset, offsetSize)]);
            offset += body.Length;
        }

        return [.. file, .. bodies.SelectMany(body => body)];
    }

    private static byte Pack(char[] bases)
    {
        int packed = 0;
        foreach (char letter in new string(bases).ToUpperInvariant().PadRight(4, 'T'))
        {
            packed = (4 * packed) + Math.Max("TCAG".IndexOf(letter, StringComparison.Ordinal), 0);
        }

        return (byte)packed;
    }

    private byte[] Body(string letters) =>
    [
        .. Number(letters.Length),
        .. Runs(Regex.Matches(letters, "[Nn]+")),
        .. Runs(Regex.Matches(letters, "[a-z]+")),
        .. Number(0),
        .. letters.Chunk(4).Select(Pack),
    ];

    private byte[] Runs(MatchCollection runs) =>
    [
        .. Number(runs.Count),
        .. runs.SelectMany(run => Number(run.Index)),
        .. runs.SelectMany(run => Number(run.Length)),
    ];

    private IEnumerable<byte> Number(long value, int size = 4) =>
        Enumerable.Range(0, size).Select(at => (byte)(value >> (8 * (isBigEndian ? size - 1 - at : at))));
}
