using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using System.Text.RegularExpressions;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>M stands for pairs of letters, I for letters only in the pattern, and D only in the record.</summary>
internal readonly record struct AlignmentRun(long Count, char Operation)
{
    public long PatternLetters => Operation == 'D' ? 0 : Count;

    public long RecordLetters => Operation == 'I' ? 0 : Count;
}

/// <summary>
/// A match as aligners write it: along the record's forward strand. One object reads all matches of an export in turn.
/// </summary>
internal sealed partial class SequenceAlignment
{
    private static readonly char[] ComplementOfAscii =
        [.. Enumerable.Range(0, 128).Select(letter => Nucleotides.Complement((char)letter))];

    private readonly List<AlignmentRun> _runs = [];
    private char[] _text = [];
    private char[] _sequence = [];
    private int _textLength;
    private int _sequenceLength;

    /// <summary>From the record's left to its right.</summary>
    public ReadOnlySpan<AlignmentRun> Runs => CollectionsMarshal.AsSpan(_runs);

    /// <summary>The pattern as it reads on the forward strand, in upper case.</summary>
    public ReadOnlySpan<char> Sequence => _sequence.AsSpan(0, _sequenceLength);

    /// <summary>SAM's NM, for which an ambiguity code is a difference even from itself.</summary>
    public long Differences { get; private set; }

    public long Columns { get; private set; }

    private ReadOnlySpan<char> Text => _text.AsSpan(0, _textLength);

    /// <summary>Reads the match's alignment, or refuses it in the name of <paramref name="format"/>.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Read(MatchFacts match, string format)
    {
        if (match.Kind == MatchKind.Scaled)
        {
            throw ExportErrors.NotExportable(
                $"A scaled match has no alignment, so {format} cannot hold it. Use BED or GFF.");
        }

        ReadLetters(match);
        if (!TryWithoutGaps(match))
        {
            ReadCigar(match);
            CountDifferences(match.IsDna);
        }
    }

    /// <summary>Reads only the <see cref="Runs"/>, which any match has.</summary>
    [MethodImpl(Kernel.Hot)]
    public void ReadRuns(MatchFacts match)
    {
        if (match is LiveFacts { IsCaselessDna: true, Kind: MatchKind.Pattern })
        {
            ReadLetters(match);
            if (TryWithoutGaps(match))
            {
                return;
            }
        }

        ReadCigar(match);
    }

    [MethodImpl(Kernel.Hot)]
    public void WriteCigar(RowWriter row)
    {
        foreach (AlignmentRun run in Runs)
        {
            row.Add(run.Count).Add(run.Operation);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void Normalize(Span<char> letters, bool isDna)
    {
        if (Ascii.ToUpperInPlace(letters, out _) != OperationStatus.Done)
        {
            letters.ToString().AsSpan().ToUpperInvariant(letters);
        }

        if (isDna)
        {
            letters.Replace('U', 'T');
        }
    }

    /// <summary>The pairs of equal letters in two runs of one length. In DNA only the four bases count.</summary>
    [MethodImpl(Kernel.Hot)]
    private static int CountEqual(ReadOnlySpan<char> sequence, ReadOnlySpan<char> text, bool isDna)
    {
        const int Width = 8;
        int equal = 0;
        int done = 0;
        for (; isDna && Vector128.IsHardwareAccelerated && done <= text.Length - Width; done += Width)
        {
            Vector128<ushort> letters = Vector128.Create(MemoryMarshal.Cast<char, ushort>(text[done..]));
            Vector128<ushort> others = Vector128.Create(MemoryMarshal.Cast<char, ushort>(sequence[done..]));
            Vector128<ushort> isBase = Vector128.Equals(letters, Vector128.Create((ushort)'A'))
                | Vector128.Equals(letters, Vector128.Create((ushort)'C'))
                | Vector128.Equals(letters, Vector128.Create((ushort)'G'))
                | Vector128.Equals(letters, Vector128.Create((ushort)'T'));
            equal += BitOperations.PopCount((isBase & Vector128.Equals(letters, others)).ExtractMostSignificantBits());
        }

        for (; done < text.Length; done++)
        {
            char letter = text[done];
            if (letter == sequence[done] && (!isDna || Nucleotides.TextSet(letter) != 0))
            {
                equal++;
            }
        }

        return equal;
    }

    [GeneratedRegex("[0-9]{1,10}[=XMID]")]
    private static partial Regex CigarRun();

    [MethodImpl(Kernel.Hot)]
    private void ReadLetters(MatchFacts match)
    {
        bool isDna = match.IsDna;
        Span<char> text = match.CopyForwardValue(ref _text);
        Normalize(text, isDna);
        _textLength = text.Length;

        bool hasPattern = match.Kind == MatchKind.Pattern;
        ReadOnlySpan<char> letters = hasPattern ? match.Letters : text;
        Span<char> sequence = Scratch.Reserve(ref _sequence, letters.Length);
        _sequenceLength = letters.Length;
        letters.CopyTo(sequence);
        if (hasPattern && match.IsReverse)
        {
            sequence.Reverse();
            char[] complements = ComplementOfAscii;
            foreach (ref char letter in sequence)
            {
                letter = letter < complements.Length ? complements[letter] : letter;
            }
        }

        Normalize(sequence, isDna);
    }

    /// <summary>
    /// Spares most reads the tracing of their Cigar, which has no gaps if changed letters alone explain the distance.
    /// A match that came back from a file may have been edited, so its Cigar is always read.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private bool TryWithoutGaps(MatchFacts match)
    {
        if (match is not LiveFacts { IsCaselessDna: true } || _sequenceLength != _textLength)
        {
            return false;
        }

        Columns = _textLength;
        Differences = _textLength - CountEqual(Sequence, Text, isDna: true);
        _runs.Clear();
        _runs.Add(new AlignmentRun(_textLength, 'M'));
        return Differences == (match.Distance ?? Differences);
    }

    /// <summary>A match without a Cigar has no gaps.</summary>
    private void ReadCigar(MatchFacts match)
    {
        _runs.Clear();
        if (match.Cigar is not { } cigar)
        {
            _runs.Add(new AlignmentRun(match.Length, 'M'));
            return;
        }

        foreach (ValueMatch found in CigarRun().EnumerateMatches(cigar))
        {
            ReadOnlySpan<char> run = cigar.AsSpan(found.Index, found.Length);
            long count = long.Parse(run[..^1], CultureInfo.InvariantCulture);

            // Equal and changed letters both become M, so neighbouring runs may merge.
            char operation = run[^1] is 'I' or 'D' ? run[^1] : 'M';
            if (_runs.Count > 0 && _runs[^1].Operation == operation)
            {
                _runs[^1] = new AlignmentRun(_runs[^1].Count + count, operation);
            }
            else
            {
                _runs.Add(new AlignmentRun(count, operation));
            }
        }

        // A Cigar reads in the pattern's direction.
        if (match.IsReverse && !match.IsMaximal)
        {
            _runs.Reverse();
        }
    }

    private void CountDifferences(bool isDna)
    {
        if (_runs.Sum(run => run.PatternLetters) != _sequenceLength
            || _runs.Sum(run => run.RecordLetters) != _textLength)
        {
            throw ExportErrors.NotExportable(
                "The match's Cigar does not fit its Pattern and Value, letter for letter.");
        }

        ReadOnlySpan<char> sequence = Sequence;
        ReadOnlySpan<char> text = Text;
        long equal = 0;
        Columns = 0;
        foreach (AlignmentRun run in Runs)
        {
            if (run.Operation == 'M')
            {
                equal += CountEqual(sequence[..(int)run.Count], text[..(int)run.Count], isDna);
            }

            Columns += run.Count;
            sequence = sequence[(int)run.PatternLetters..];
            text = text[(int)run.RecordLetters..];
        }

        Differences = Columns - equal;
    }
}
