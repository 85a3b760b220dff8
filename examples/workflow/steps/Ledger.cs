#nullable enable
using System;
using System.Collections.Generic;
using System.IO;

namespace StringIndex.Workflow;

/// <summary>What the merge must know of a match.</summary>
internal readonly record struct LedgerEntry(int PatternNumber, int Distance, bool CrossesOrigin);

/// <summary>
/// A file with an entry for each match of a share of files, in the order of its rows. The rows alone would not do: they
/// may lack the distance, and two patterns may have one name.
/// </summary>
public sealed class Ledger : IDisposable
{
    private readonly Dictionary<(string Name, string Pattern), int> _numberOfPattern = [];
    private readonly bool _isCircular;
    private readonly BinaryWriter _writer;

    public Ledger(string path, string patternFile, bool isCircular)
    {
        foreach (SavedPattern pattern in SavedPattern.ReadFile(patternFile))
        {
            _numberOfPattern.Add((pattern.Name, pattern.Pattern), _numberOfPattern.Count);
        }

        _isCircular = isCircular;
        _writer = new BinaryWriter(Files.Create(path));
    }

    /// <summary>Gives the match back, so that it goes on down the pipeline.</summary>
    public PatternMatch Note(PatternMatch match)
    {
        _writer.Write(_numberOfPattern[(match.PatternName, match.Pattern)]);
        _writer.Write(match is ApproximateMatch approximate ? approximate.Distance : 0);

        // Asking for the length of a linear record could read its file again.
        _writer.Write(_isCircular && match.End > match.RecordLength);
        return match;
    }

    public void Dispose() => _writer.Dispose();

    internal static IEnumerable<LedgerEntry> Read(string shareFolder)
    {
        using var reader = new BinaryReader(Files.Open(Path.Combine(shareFolder, "ledger")));
        long length = reader.BaseStream.Length;
        while (reader.BaseStream.Position < length)
        {
            yield return new LedgerEntry(reader.ReadInt32(), reader.ReadInt32(), reader.ReadBoolean());
        }
    }
}
