namespace StringIndex.Hosting.Tests.Support;

/// <summary>FASTA files of seeded random DNA. Each test class has its own, and its tests run one at a time.</summary>
public sealed class Genomes : IDisposable
{
    private const int RecordLength = 20_000;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("StringIndex");

    public Genomes()
    {
        Small = Write("small.fa", records: 3);
        Medium = Write("medium.fa", records: 45);
        Large = Write("large.fa", records: 600);
    }

    public string Small { get; }

    /// <summary>Four blocks, so that a scan of it uses several threads and hands pooled buffers on.</summary>
    public string Medium { get; }

    /// <summary>Several times what a scan reads ahead of its output.</summary>
    public string Large { get; }

    /// <summary>.NET enforces sharing on Unix too, with advisory locks.</summary>
    public bool LargeIsOpen
    {
        get
        {
            try
            {
                File.Open(Large, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
                return false;
            }
            catch (IOException)
            {
                return true;
            }
        }
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private string Write(string name, int records)
    {
        var random = new Random(records);
        string path = Path.Combine(_folder.FullName, name);
        File.WriteAllLines(path, Enumerable.Range(1, records).Select(number => $">r{number}\n{random.GetString("ACGT", RecordLength)}"));
        return path;
    }
}
