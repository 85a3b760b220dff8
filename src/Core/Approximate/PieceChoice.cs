using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// Says where each variant's pieces lie. They are of equal length, unless that gives one that many patterns share.
/// </summary>
/// <remarks>
/// What the patterns of a list share, such as ".example", tends to fill the text too, and each place would cost a
/// proposal for every one of them. So with one error, "mailhost.example" is cut into "mail" and "host.example". DNA is
/// always cut evenly: its short pieces are shared by chance, which says nothing of the text.
/// </remarks>
internal sealed class PieceChoice
{
    /// <summary>Two letters of prose are equal about one time in ten.</summary>
    public const double BitsPerTextLetter = 3.3;

    /// <summary>The share of a text's positions at which something like the patterns is taken to start.</summary>
    private const double ListDensity = 1.0 / 64;

    private const int FewestSharing = 4;
    private const int MostSampledLetters = 1 << 14;
    private const int LongestRecut = 256;

    private readonly FilterJob _job;
    private readonly int _pieces;
    private readonly Dictionary<int, Range[]> _recut = [];

    /// <summary>How often each short stretch occurs in a sample of the variants, by its hash.</summary>
    private readonly Dictionary<long, int> _sampled = [];
    private int _sampleSize;

    [MethodImpl(Kernel.Hot)]
    public PieceChoice(FilterJob job, bool withWildcard)
    {
        _job = job;
        _pieces = PieceFilter.PieceCount(job.MaxDistance, withWildcard);
        if (job.IsDna || _pieces == 1 || job.Variants.Count < FewestSharing)
        {
            return;
        }

        List<int> sharing = VariantsThatShare();
        if (sharing.Count == 0)
        {
            return;
        }

        Sample();
        foreach (int variant in sharing)
        {
            _recut[variant] = Recut(job.Variants[variant]);
        }
    }

    /// <summary>A variant's pieces. False if it has too few letters outside its classes.</summary>
    [MethodImpl(Kernel.Hot)]
    public bool TryCut(int variant, Span<Range> pieces)
    {
        if (_recut.Count > 0 && _recut.TryGetValue(variant, out Range[]? recut))
        {
            recut.CopyTo(pieces);
            return true;
        }

        ReadOnlySpan<byte> pattern = _job.Variants[variant];
        if (_job.IsDna || !pattern.Contains(PatternSet.ClassMark))
        {
            for (int number = 0; number < _pieces; number++)
            {
                pieces[number] = PieceFilter.Piece(pattern.Length, number, _pieces);
            }

            return true;
        }

        if (LiteralPieces.LengthFor(pattern, _pieces, PieceFilter.LongestPiece) == 0)
        {
            return false;
        }

        LiteralPieces.Of(pattern, _pieces, PieceFilter.LongestPiece).CopyTo(pieces);
        return true;
    }

    /// <summary>Two stretches with one hash only make a piece look commoner than it is.</summary>
    [MethodImpl(Kernel.Inline)]
    private static long Extend(long hash, byte letter) => (hash + letter + 1) * 0x2545F4914F6CDD1D;

    [MethodImpl(Kernel.Hot)]
    private List<int> VariantsThatShare()
    {
        var owners = new Dictionary<long, int>();
        var hashes = new List<(int Variant, long Hash)>();
        var pieces = new Range[_pieces];
        for (int variant = 0; variant < _job.Variants.Count; variant++)
        {
            if (_job.Variants.LengthOf(variant) > LongestRecut || !TryCut(variant, pieces))
            {
                continue;
            }

            foreach (Range piece in pieces)
            {
                long hash = 0;
                foreach (byte letter in _job.Variants[variant][piece])
                {
                    hash = Extend(hash, letter);
                }

                hashes.Add((variant, hash));
                CollectionsMarshal.GetValueRefOrAddDefault(owners, hash, out _)++;
            }
        }

        List<int> sharing = [];
        foreach ((int variant, long hash) in hashes)
        {
            if (owners[hash] >= FewestSharing && (sharing.Count == 0 || sharing[^1] != variant))
            {
                sharing.Add(variant);
            }
        }

        return sharing;
    }

    [MethodImpl(Kernel.Hot)]
    private void Sample()
    {
        long letters = 0;
        for (int variant = 0; variant < _job.Variants.Count; variant++)
        {
            letters += Math.Min(_job.Variants.LengthOf(variant), LongestRecut);
        }

        int step = (int)(letters / MostSampledLetters) + 1;
        for (int variant = 0; variant < _job.Variants.Count; variant += step)
        {
            ReadOnlySpan<byte> pattern = _job.Variants[variant];
            pattern = pattern[..Math.Min(pattern.Length, LongestRecut)];
            _sampleSize++;
            for (int start = 0; start < pattern.Length; start++)
            {
                long hash = 0;
                foreach (byte letter in pattern[start..Math.Min(pattern.Length, start + PieceFilter.LongestPiece)])
                {
                    hash = Extend(hash, letter);
                    CollectionsMarshal.GetValueRefOrAddDefault(_sampled, hash, out _)++;
                }
            }
        }
    }

    /// <summary>
    /// The pieces that should occur least often together. The cell for a start and a number holds the least chance of
    /// so many pieces from there on, and the length of the first, or 0 if that starts later.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private Range[] Recut(ReadOnlySpan<byte> pattern)
    {
        int width = _pieces + 1;
        var cells = new (double Chance, int Length)[(pattern.Length + 1) * width];
        cells.AsSpan((pattern.Length * width) + 1).Fill((double.PositiveInfinity, 0));
        Span<double> chances = stackalloc double[PieceFilter.LongestPiece];
        for (int start = pattern.Length - 1; start >= 0; start--)
        {
            int longest = PriceFrom(pattern[start..], chances);
            for (int count = 1; count <= _pieces; count++)
            {
                (double Chance, int Length) best = (cells[((start + 1) * width) + count].Chance, 0);
                for (int length = 1; length <= longest; length++)
                {
                    double chance = chances[length - 1] + cells[((start + length) * width) + count - 1].Chance;
                    if (chance <= best.Chance)
                    {
                        best = (chance, length);
                    }
                }

                cells[(start * width) + count] = best;
            }
        }

        var pieces = new Range[_pieces];
        for (int start = 0, found = 0; found < _pieces;)
        {
            int length = cells[(start * width) + _pieces - found].Length;
            if (length > 0)
            {
                pieces[found++] = start..(start + length);
            }

            start += Math.Max(1, length);
        }

        return pieces;
    }

    /// <summary>Gives the chance of each prefix that can be a piece, and returns their number.</summary>
    [MethodImpl(Kernel.Hot)]
    private int PriceFrom(ReadOnlySpan<byte> letters, Span<double> chances)
    {
        double ofLetter = double.Exp2(-BitsPerTextLetter);
        double byChance = 1;
        long hash = 0;
        int others = int.MaxValue;
        int length = 0;
        while (length < Math.Min(letters.Length, chances.Length) && letters[length] != PatternSet.ClassMark)
        {
            hash = Extend(hash, letters[length]);
            byChance *= ofLetter;

            // The pattern itself may be in the sample. A longer stretch is never commoner.
            if (others > 0)
            {
                others = Math.Max(0, _sampled.GetValueOrDefault(hash) - 1);
            }

            chances[length++] = byChance + (ListDensity * others / _sampleSize);
        }

        return length;
    }
}
