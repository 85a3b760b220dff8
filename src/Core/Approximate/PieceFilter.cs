using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// Of a pattern's k + 1 pieces, a match holds one unchanged, and the exact engine finds all pieces of all patterns in one
/// pass. At worst, on a text of one repeat, every piece occurs at every position.
/// </summary>
/// <remarks>
/// Four pieces of a 20-base guide are too short to be rare. With wildcards there are only k / 2 + 1 pieces, of which one has
/// at most one mismatch, and each is sought with an N in every place in turn.
/// </remarks>
internal sealed class PieceFilter : IEndFilter
{
    public const int LongestPiece = GramFilter.LongestWindow;

    private readonly FilterJob _job;
    private readonly bool _withWildcard;
    private readonly KeywordSearch _search;
    private readonly List<(int Variant, int Offset)> _owners = [];
    private readonly byte[] _symbolOfCode;

    [MethodImpl(Kernel.Hot)]
    public PieceFilter(FilterJob job, List<int> variants, bool withWildcard)
    {
        (_job, _withWildcard) = (job, withWildcard);
        _symbolOfCode = [.. Enumerable.Range(0, 256).Select(code => KeywordComparer.SymbolOf(job.Mode, code))];
        var keywords = new KeywordSet();
        int pieces = (job.MaxDistance / (withWildcard ? 2 : 1)) + 1;
        foreach (int variant in variants)
        {
            ReadOnlySpan<byte> pattern = job.Variants[variant];
            for (int number = 0; number < pieces; number++)
            {
                Range piece = Piece(pattern.Length, number, pieces);
                for (int wild = withWildcard ? pattern[piece].Length - 1 : 0; wild >= 0; wild--)
                {
                    Span<byte> keyword = keywords.Append(pattern[piece].Length);
                    pattern[piece].CopyTo(keyword);
                    keyword[wild] = withWildcard ? Nucleotides.AnyBase : keyword[wild];
                    _owners.Add((variant, piece.Start.Value));
                }
            }
        }

        _search = new KeywordSearch(keywords, job.Mode, ExactAlgorithm.Auto, job.Execution, new SearchCounters());
    }

    public static Range Piece(long length, int number, int pieces) =>
        (int)(length * number / pieces)..(int)Math.Min(length * (number + 1) / pieces, (length * number / pieces) + LongestPiece);

    [MethodImpl(Kernel.Hot)]
    public void Find(in FilterScan scan)
    {
        using var found = new HitBuffer(scan.Proposals.Limit);
        int shift = _withWildcard ? scan.From : 0;
        byte[] text = _withWildcard ? WithBasesOnly(scan) : scan.Codes;
        _search.Scan(new PaddedSpan(text, scan.To - shift), scan.From - shift, scan.To - shift, found);
        if (_withWildcard)
        {
            TextBlock.ReturnBuffer(text);
        }

        if (found.Overflowed)
        {
            scan.Proposals.Overflowed = true;
            return;
        }

        foreach (Hit piece in found.Hits)
        {
            (int variant, int offset) = _owners[piece.Variant];
            int start = (int)piece.Start + shift - offset;
            if (_job.MaxGaps > 0 || IsWithinMismatches(scan, start, _job.Variants[variant]))
            {
                scan.Propose(variant, (long)start + _job.Variants.LengthOf(variant), _job.MaxGaps);
            }
        }
    }

    /// <summary>The wildcard must also cover an N in the text, so such letters become bases, in turn so as to form no run.</summary>
    [MethodImpl(Kernel.Hot)]
    private byte[] WithBasesOnly(in FilterScan scan)
    {
        ReadOnlySpan<byte> codes = scan.Codes.AsSpan(scan.From..scan.To);
        byte[] bases = TextBlock.RentBuffer(codes.Length);
        for (int i = 0; i < codes.Length; i++)
        {
            bases[i] = _symbolOfCode[codes[i]] != 0 ? codes[i] : "ACGT"u8[i & 3];
        }

        return bases;
    }

    [MethodImpl(Kernel.Inline)]
    private bool IsWithinMismatches(in FilterScan scan, int start, ReadOnlySpan<byte> pattern)
    {
        if (start < scan.From || pattern.Length > scan.To - start)
        {
            return false;
        }

        ReadOnlySpan<byte> codes = scan.Codes.AsSpan(start, pattern.Length), symbols = _symbolOfCode.AsSpan(0, 256);
        int spare = _job.MaxDistance;
        bool isDna = _job.IsDna;
        for (int i = 0; i < pattern.Length && spare >= 0; i++)
        {
            spare -= isDna ? ((symbols[codes[i]] & pattern[i]) == 0 ? 1 : 0) : (symbols[codes[i]] != pattern[i] ? 1 : 0);
        }

        return spare >= 0;
    }
}
