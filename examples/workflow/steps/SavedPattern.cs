#nullable enable
using System.Collections.Generic;
using System.IO;

namespace StringIndex.Workflow;

/// <summary>
/// A pattern or a read, in a shape that -Pattern takes. The split writes all of them into one binary file, so that no
/// share has to guess a format, and each share reads its own stretch.
/// </summary>
public sealed record SavedPattern(string Name, string Pattern, string? Quality)
{
    public static SavedPattern[] ReadFile(string path) => ReadFile(path, 0, new FileInfo(path).Length);

    public static SavedPattern[] ReadFile(string path, long offset, long length)
    {
        using var reader = new BinaryReader(Files.Open(path));
        reader.BaseStream.Position = offset;
        var patterns = new List<SavedPattern>();
        while (reader.BaseStream.Position < offset + length)
        {
            string name = reader.ReadString();
            string letters = reader.ReadString();
            string quality = reader.ReadString();
            patterns.Add(new SavedPattern(name, letters, quality.Length == 0 ? null : quality));
        }

        return patterns.ToArray();
    }

    internal void WriteTo(BinaryWriter writer)
    {
        writer.Write(Name);
        writer.Write(Pattern);
        writer.Write(Quality ?? "");
    }
}
