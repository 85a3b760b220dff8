using System.Text;

namespace StringIndex.Tests.Reading;

internal sealed class TempFile : IDisposable
{
    public TempFile(byte[] content, string extension = ".txt")
    {
        Path = System.IO.Path.Combine(System.IO.Path.GetTempPath(), System.IO.Path.GetRandomFileName() + extension);
        using var file = new FileStream(Path, FileMode.CreateNew);
        file.Write(content);
    }

    public TempFile(string content, string extension = ".txt")
        : this(Encoding.UTF8.GetBytes(content), extension)
    {
    }

    public string Path { get; }

    public void Dispose() => File.Delete(Path);
}
