#nullable enable
using System.IO;

namespace StringIndex.Workflow;

/// <summary>Opens files with a buffer that suits a cluster's shared disk.</summary>
internal static class Files
{
    public const int BufferSize = 1 << 18;

    public static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.Read, BufferSize);

    public static FileStream Create(string path) =>
        new(path, FileMode.Create, FileAccess.Write, FileShare.None, BufferSize);
}
