using System.Text.Json;

namespace StringIndex.TestRunner;

/// <summary>What became of one test class, in the form that build/platforms/Results.ps1 reads.</summary>
internal sealed class ClassResult
{
    public int Passed { get; set; }

    /// <summary>Each failed test's name and message.</summary>
    public List<string> Failed { get; init; } = [];

    public List<string> Skipped { get; } = [];

    public double Seconds { get; set; }

    /// <summary>The build reads the results while they come in, and must not see half of one.</summary>
    public void Save(string path)
    {
        File.WriteAllText(path + ".new", JsonSerializer.Serialize(this));
        File.Move(path + ".new", path, overwrite: true);
    }
}
