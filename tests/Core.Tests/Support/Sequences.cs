using StringIndex.Reading;

namespace StringIndex.Tests.Support;

internal static class Sequences
{
    /// <summary>A record from no file, whose alphabet is told by its own letters.</summary>
    public static SequenceRecord Named(string name, string letters)
    {
        var records = new List<SequenceRecord>();
        var loose = new LooseRecords(records.Add, needsOneAlphabet: false);
        loose.AddSequence(name, letters, path: null);
        loose.Flush();
        return records[0];
    }
}
