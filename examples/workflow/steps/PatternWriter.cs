#nullable enable
using System;
using System.Collections.Generic;
using System.IO;
using System.Security.Cryptography;
using System.Text;

namespace StringIndex.Workflow;

/// <summary>The bytes of the pattern file that are one share.</summary>
public sealed record Stretch(long Offset, long Length);

/// <summary>Writes the file of <see cref="SavedPattern"/>s in one pass, and then says where to cut it.</summary>
public sealed class PatternWriter : IDisposable
{
    /// <summary>It is asked for its position, since asking the writer for its stream would flush it.</summary>
    private readonly FileStream _file;
    private readonly BinaryWriter _writer;
    private readonly List<long> _ends = [];
    private readonly Dictionary<(string Name, string Pattern), string> _qualities = [];

    /// <summary>The reads would not fit in memory, so 128 bits of a hash stand for each.</summary>
    private readonly HashSet<Guid> _seenReads = [];
    private readonly IncrementalHash _hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    public PatternWriter(string path)
    {
        _file = Files.Create(path);
        _writer = new BinaryWriter(_file);
    }

    public long RepeatCount { get; private set; }

    /// <summary>As in a single call, a read with the name and the letters of an earlier one is left out.</summary>
    public void AddRead(SequenceRecord read)
    {
        string name = read.Name.Length > 0 ? read.Name : read.Sequence;
        Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
        _hash.AppendData(Encoding.UTF8.GetBytes($"{name}\n{read.Sequence}"));
        _hash.GetHashAndReset(hash);
        if (_seenReads.Add(new Guid(hash[..16])))
        {
            Add(new SavedPattern(name, read.Sequence, read.Quality));
        }
        else
        {
            RepeatCount++;
        }
    }

    /// <summary>Call this before the pattern is added.</summary>
    public void NoteQuality(string name, string pattern, string quality) => _qualities[(name, pattern)] = quality;

    public void AddPatterns(PatternCount[] patterns)
    {
        foreach (PatternCount counted in patterns)
        {
            string? quality = _qualities.GetValueOrDefault((counted.PatternName, counted.Pattern));
            Add(new SavedPattern(counted.PatternName, counted.Pattern, quality));
        }
    }

    /// <summary>Equal numbers of patterns, give or take one. An empty share is null, unless it is the first.</summary>
    public Stretch?[] Divide(int shareCount)
    {
        var shares = new Stretch?[shareCount];
        shares[0] = new Stretch(0, 0);
        (int each, int withOneMore) = Math.DivRem(_ends.Count, shareCount);
        int taken = 0;
        long offset = 0;
        for (int share = 0; taken < _ends.Count; share++)
        {
            taken += share < withOneMore ? each + 1 : each;
            long end = _ends[taken - 1];
            shares[share] = new Stretch(offset, end - offset);
            offset = end;
        }

        return shares;
    }

    public void Dispose()
    {
        _hash.Dispose();
        _writer.Dispose();
    }

    private void Add(SavedPattern pattern)
    {
        pattern.WriteTo(_writer);
        _ends.Add(_file.Position);
    }
}
