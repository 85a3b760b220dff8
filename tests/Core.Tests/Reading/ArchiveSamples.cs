using System.Formats.Tar;
using System.IO.Compression;
using System.Text;

namespace StringIndex.Tests.Reading;

/// <summary>Makes archives. Those that .NET cannot write were made with 7-Zip and Info-ZIP, and are in Base64.</summary>
internal static class ArchiveSamples
{
    /// <summary>
    /// An empty file; a.log and b.log in one solid group; c.log with a password; d.log. Their lines are "one bad.exe",
    /// "two bad.exe", "three bad.exe" and 40 times "four bad.exe".
    /// </summary>
    public const string MixedSevenZip =
        "N3q8ryccAAQMbJVw6QAAAAAAAAAiAAAAAAAAAG6Jh0ABABdvbmUgYmFkLmV4ZQp0d28gYmFkLmV4ZQoA4AIHABZdADMbyxHt"
        + "DahylVPp1uyRJ0c/nfp+AAAAJeh1H2oOcVVYkLHzX+FlzCd2gn2ZaW095jB1o+rv6okAAIEzB65PoDhJqnMKeaiHq3bQ2IpT"
        + "Y1VhbLkyShgOCAhLMOIqbkHkInPLEjLCW6iyR8R7m8u5kwp2ZWIwht9zOjy4qhC+o1qtS2gQ6FHHZytkYJf1gQLsJ3G3VUIv"
        + "iyEYN8wfDSA5Ul4Svz3IjrdeK9oRl8hou7rlExrsftZisLCEJlJCumfo+WyuIQAAABcGWgEJgI8ABwsBAAEjAwEBBV0AEAAA"
        + "DIDGCgGw+yxjAAA=";

    /// <summary>Even the names need a password.</summary>
    public const string HiddenSevenZip =
        "N3q8ryccAATKQoA4cAAAAAAAAAAuAAAAAAAAAKumy9pYEqMrawDaAo23ANbN7D/sbNT0+oYHp3u2vvr33/LeN+0RQ7vG0TZs"
        + "B5Mxd5WcGvCAc03qBH0YZkiNLrLfw09O+3qGmrzM2whc1VK6e3qUsW4HdWZKx3qrhOl/wtVtRbQiTRIiOFciIgUnECTlyb7p"
        + "FwYQAQlgAAcLAQABJAbxBwESUw9z9C16iYJexuKi1654klM7DFYKAa16YAoAAA==";

    /// <summary>a.log with a password, and d.log in bzip2.</summary>
    public const string MixedZip =
        "UEsDBAoACQAAAD0RlF0ksVBqGAAAAAwAAAAFAAAAYS5sb2f6o9tyQtcKRXNirC7IiHAMyiPP3rwJYqFQSwcIJLFQahgAAAAM"
        + "AAAAUEsDBC4AAAAMAEERlF27c23wQwAAAAgCAAAFAAAAZC5sb2dCWmg2MUFZJlNZrIAArgAAs9GAABBAATcAkkAgAFCBoGgF"
        + "KoDE09E0JgTAngmBNiZEyJoTYmxNifi7kinChIVkAAVwUEsBAh4DCgAJAAAAPRGUXSSxUGoYAAAADAAAAAUAAAAAAAAAAQAA"
        + "AKSBAAAAAGEubG9nUEsBAh4DLgAAAAwAQRGUXbtzbfBDAAAACAIAAAUAAAAAAAAAAAAAAKSBSwAAAGQubG9nUEsFBgAAAAAC"
        + "AAIAZgAAALEAAAAAAA==";

    public static byte[] Zip(params (string Name, byte[] Bytes)[] members) =>
        Zip(CompressionLevel.Fastest, null, members);

    public static byte[] Zip(CompressionLevel level, Encoding names, params (string Name, byte[] Bytes)[] members)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true, names))
        {
            foreach ((string name, byte[] content) in members)
            {
                using Stream entry = zip.CreateEntry(name, level).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    public static byte[] Tar(params (string Name, byte[] Bytes)[] members) => Tar(TarEntryFormat.Gnu, members);

    public static byte[] Tar(TarEntryFormat format, params (string Name, byte[] Bytes)[] members)
    {
        using var bytes = new MemoryStream();
        using (var tar = new TarWriter(bytes, format, leaveOpen: true))
        {
            foreach ((string name, byte[] content) in members)
            {
                TarEntry entry = format == TarEntryFormat.Pax
                    ? new PaxTarEntry(TarEntryType.RegularFile, name)
                    : new GnuTarEntry(TarEntryType.RegularFile, name);
                entry.DataStream = new MemoryStream(content);
                tar.WriteEntry(entry);
            }
        }

        return bytes.ToArray();
    }
}
