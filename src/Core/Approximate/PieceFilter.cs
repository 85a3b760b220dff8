using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// Of a pattern's k + 1 pieces, a match holds one unchanged: with one error, GATTACAG leaves GATT or ACAG. The exact
/// engine finds all pieces of all patterns in one pass, and each place found costs a proposal. At worst, on a text of
/// one repeat, every piece occurs at every position.
/// </summary>
/// <remarks>
/// <para>
/// Four pieces of a 20-base guide are too short to be rare. With a wildcard there are only k / 2 + 1 pieces, of which
/// one has at most one mismatch, and each is sought with an N in every place in turn.
/// </para>
/// <para>Source: Wu and Manber, "Fast text searching allowing errors".</para>
/// </remarks>
internal sealed class PieceFilter : IEndFilter
{
    /// <summary>The exact engine filters on no more letters than this, so longer pieces are cut short.</summary>
    public const int LongestPiece = GramFilter.LongestAnchor;

    private readonly FilterJob _job;
    private readonly bool _withWildcard;
    private readonly KeywordSearch _search;

    /// <summary>For each keyword, the variant that it is a piece of, and where in that it starts.</summary>
    private readonly List<(int Variant, int Offset)> _owners = [];
    private readonly byte[] _symbolOfCode = new byte[256];

    [MethodImpl(Kernel.Hot)]
    public PieceFilter(FilterJob job, List<int> variants, PieceChoice choice, bool withWildcard)
    {
        _job = job;
        _withWildcard = withWildcard;
        for (int code = 0; code < _symbolOfCode.Length; code++)
        {
            _symbolOfCode[code] = KeywordComparer.SymbolOf(job.Mode, code);
        }

        var keywords = new KeywordSet();
        var pieces = new Range[PieceCount(job.MaxDistance, withWildcard)];
        foreach (int variant in variants)
        {
            ReadOnlySpan<byte> pattern = job.Variants[variant];
            if (!choice.TryCut(variant, pieces))
            {
                throw new ArgumentException("A variant has too few letters for its pieces.", nameof(variants));
            }

            foreach (Range range in pieces)
            {
                ReadOnlySpan<byte> piece = pattern[range];
                int copies = withWildcard ? piece.Length : 1;
                for (int place = copies - 1; place >= 0; place--)
                {
                    Span<byte> keyword = keywords.Append(piece.Length);
                    piece.CopyTo(keyword);
                    if (withWildcard)
                    {
                        keyword[place] = Nucleotides.AnyBase;
                    }

                    _owners.Add((variant, range.Start.Value));
                }
            }
        }

        _search = new KeywordSearch(keywords, job.Mode, ExactAlgorithm.Auto, job.Execution, new SearchCounters());
    }

    public static int PieceCount(int errors, bool withWildcard) => withWildcard ? (errors / 2) + 1 : errors + 1;

    /// <summary>Where the piece with this number, from 0, lies in a pattern of some length.</summary>
    public static Range Piece(long length, int number, int pieces)
    {
        long start = length * number / pieces;
        long end = Math.Min(length * (number + 1) / pieces, start + LongestPiece);
        return (int)start..(int)end;
    }

    [MethodImpl(Kernel.Hot)]
    public void Find(in FilterScan scan)
    {
        using var found = new HitBuffer(scan.Proposals.Limit);
        int origin = 0;
        if (_withWildcard)
        {
            origin = scan.From;
            FindAmongBases(scan.Codes.Bytes[origin..], found);
        }
        else
        {
            _search.Scan(scan.Codes, scan.From, scan.To, found);
        }

        if (found.Overflowed)
        {
            scan.Proposals.Overflowed = true;
            return;
        }

        foreach (Hit hit in found.Hits)
        {
            (int variant, int offset) = _owners[hit.Variant];
            int start = origin + (int)hit.Start - offset;
            if (_job.MaxGaps > 0 || IsWithinMismatches(scan, start, _job.Variants[variant]))
            {
                scan.Propose(variant, (long)start + _job.Variants.LengthOf(variant), _job.MaxGaps);
            }
        }
    }

    /// <summary>
    /// The wildcard must also cover an N in the text, so the search is in a copy where such letters are bases. They
    /// become A, C, G and T in turn, because a run of one base would match the pieces of every repetitive pattern.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void FindAmongBases(ReadOnlySpan<byte> codes, HitBuffer found)
    {
        byte[] bases = TextBlock.RentBuffer(codes.Length);
        for (int i = 0; i < codes.Length; i++)
        {
            bases[i] = _symbolOfCode[codes[i]] != 0 ? codes[i] : "ACGT"u8[i & 3];
        }

        _search.Scan(new PaddedSpan(bases, codes.Length), 0, codes.Length, found);
        TextBlock.ReturnBuffer(bases);
    }

    /// <summary>Without gaps a piece fixes the start, and counting here is cheaper than proposing.</summary>
    [MethodImpl(Kernel.Inline)]
    private bool IsWithinMismatches(in FilterScan scan, int start, ReadOnlySpan<byte> pattern)
    {
        if (start < scan.From || pattern.Length > scan.To - start)
        {
            return false;
        }

        ReadOnlySpan<byte> codes = scan.Codes.Bytes[start..];
        int limit = _job.MaxDistance;
        int distance = _job.IsDna
            ? Hamming.Distance(pattern, codes, limit, new BaseInSet(_symbolOfCode))
            : Hamming.Distance(pattern, codes, limit, new SameSymbol(_symbolOfCode));
        return distance <= limit;
    }

    private readonly struct BaseInSet(byte[] symbolOfCode) : ILetterRule
    {
        [MethodImpl(Kernel.Inline)]
        public bool Matches(byte patternLetter, byte textLetter) => (symbolOfCode[textLetter] & patternLetter) != 0;
    }

    private readonly struct SameSymbol(byte[] symbolOfCode) : ILetterRule
    {
        [MethodImpl(Kernel.Inline)]
        public bool Matches(byte patternLetter, byte textLetter) =>
            symbolOfCode[textLetter] == patternLetter || patternLetter == PatternSet.ClassMark;
    }
}
