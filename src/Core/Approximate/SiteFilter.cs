using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// Aligns pinned patterns (see <see cref="Pins"/>) only at their sites, with one site in each bit of a vector. Patterns
/// and text are read away from the site. The time is (k + 1)² steps for each pattern letter and vector, or k + 1
/// without gaps, and a pattern is left as soon as no site of the vector can match it.
/// </summary>
/// <remarks>
/// A <i>plane</i> says which sites have a letter that fits one pattern symbol, at one distance from the site. A
/// <i>cell</i> (e, d) says at which sites the pattern's first i letters are within e errors of the text's first i + d.
/// With the sites CAT, COT and DOG, the pattern CA leaves cell (0, 0) as 1 0 0 and cell (1, 0) as 1 1 0.
/// </remarks>
internal sealed unsafe class SiteFilter : IEndFilter
{
    /// <summary>Bounds the cells and planes, so that they stay in the cache.</summary>
    public const int MostErrors = 15;

    private const int BitsPerByte = 8;

    /// <summary>The symbol whose planes say where records end.</summary>
    private const int EndOfRecord = 0;

    private readonly FilterJob _job;
    private readonly List<int> _variants;
    private readonly bool _fromStart;
    private readonly SiteFinder _finder;

    /// <summary>For each variant, its letters nearest to the site.</summary>
    private readonly KeywordSet _rows = new();
    private readonly int[] _symbolOfLetter = new int[256];
    private readonly List<byte[]> _codesOfSymbol = [[TextBlock.Separator]];
    private readonly int _columns;

    /// <summary>The cells for one number of errors, with an empty one on either side.</summary>
    private readonly int _cellsPerLevel;

    public SiteFilter(FilterJob job, List<int> variants, bool fromStart)
    {
        _job = job;
        _variants = variants;
        _fromStart = fromStart;
        _finder = new SiteFinder(job.Pins!.Pam, fromStart);

        // So many letters tell a match from chance; the verifier reads the rest.
        int mostRows = 24 + (3 * job.MaxDistance);
        foreach (int variant in variants)
        {
            ReadOnlySpan<byte> pattern = job.Variants[variant];
            Span<byte> rows = _rows.Append(Math.Min(pattern.Length, mostRows));
            for (int row = 0; row < rows.Length; row++)
            {
                byte letter = fromStart ? pattern[row] : pattern[^(row + 1)];
                if (_symbolOfLetter[letter] == EndOfRecord)
                {
                    _symbolOfLetter[letter] = _codesOfSymbol.Count;
                    _codesOfSymbol.Add(job.CodesThatMatch(letter));
                }

                rows[row] = letter;
            }
        }

        _columns = _rows.MaxLength + job.MaxGaps + 1;
        _cellsPerLevel = (2 * job.MaxGaps) + 3;
    }

    /// <summary>A level for each number of errors, after an empty one.</summary>
    private int CellCount => (_job.MaxDistance + 2) * _cellsPerLevel;

    public void Find(in FilterScan scan)
    {
        switch (_job.Execution.Width)
        {
            case VectorWidth.Bits512:
                Find<Lanes512<byte>>(scan);
                break;
            case VectorWidth.Bits256:
                Find<Lanes256<byte>>(scan);
                break;
            default:
                Find<Lanes128<byte>>(scan);
                break;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void Find<TLanes>(in FilterScan scan)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        using var sites = new BoundedBuffer<int>();
        _finder.Find<TLanes>(scan, sites);

        // Three tables of cells, the planes, and the letters of one round. One more vector allows for alignment.
        int planeCount = _codesOfSymbol.Count * _columns;
        int vectors = (3 * CellCount) + planeCount + 1 + (BitsPerByte * _columns);
        byte[] memory = ArrayPool<byte>.Shared.Rent((vectors + 1) * TLanes.Count);
        fixed (byte* unaligned = memory)
        {
            var cells = (TLanes*)(unaligned + (-(nint)unaligned & (TLanes.Count - 1)));
            TLanes* planes = cells + (3 * CellCount);
            byte* letters = (byte*)(planes + planeCount + 1);
            new Span<TLanes>(cells, 3 * CellCount).Clear();
            int perRound = BitsPerByte * TLanes.Count;
            for (int done = 0; done < sites.Count && !scan.IsFull; done += perRound)
            {
                _job.Execution.Cancellation.ThrowIfCancellationRequested();
                ReadOnlySpan<int> round = sites.Items.Slice(done, Math.Min(perRound, sites.Count - done));
                Gather(scan, round, letters, perRound);
                MakePlanes(letters, round.Length, planes);
                SetFirstCells(cells, round.Length);
                for (int number = 0; number < _variants.Count; number++)
                {
                    TLanes passed = Align(number, planes, cells);
                    if (!passed.IsZero)
                    {
                        Propose(scan, _variants[number], round, new ReadOnlySpan<ulong>(&passed, perRound / 64));
                    }
                }
            }
        }

        ArrayPool<byte>.Shared.Return(memory);
    }

    /// <summary>Writes the first letter of every site, then the second of every site, and so on.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Gather(in FilterScan scan, ReadOnlySpan<int> sites, byte* letters, nint perRound)
    {
        nint step = _fromStart ? 1 : -1;
        int columns = _columns;
        fixed (byte* codes = scan.Codes)
        {
            for (int lane = 0; lane < sites.Length; lane++)
            {
                // Safe: only the letters that the scan has on that side of the site are read.
                int site = sites[lane];
                int known = Math.Min(columns, _fromStart ? scan.To - site : site - scan.From);
                byte* source = codes + (_fromStart ? site : site - 1);
                byte* target = letters + lane;
                for (int column = 0; column < known; column++, source += step, target += perRound)
                {
                    *target = *source;
                }

                for (int column = known; column < columns; column++, target += perRound)
                {
                    *target = TextBlock.Separator;
                }
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void MakePlanes<TLanes>(byte* letters, int siteCount, TLanes* plane)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        foreach (byte[] codes in _codesOfSymbol)
        {
            for (int column = 0; column < _columns; column++, plane++)
            {
                for (int lane = 0; lane < siteCount; lane += TLanes.Count)
                {
                    TLanes seen = TLanes.Load(letters + (column * BitsPerByte * TLanes.Count) + lane);
                    TLanes fits = default;
                    foreach (byte code in codes)
                    {
                        fits |= TLanes.EqualTo(seen, TLanes.Broadcast(code));
                    }

                    // Safe: a narrow vector's spare bytes fall on bits that are written later, or on a spare vector.
                    Unsafe.WriteUnaligned((byte*)plane + (lane / BitsPerByte), fits.TopBits());
                }
            }
        }
    }

    /// <summary>Before the pattern's first letter, d letters of text cost d errors.</summary>
    [MethodImpl(Kernel.Hot)]
    private void SetFirstCells<TLanes>(TLanes* cells, int siteCount)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        TLanes inUse = default;
        var words = new Span<ulong>(&inUse, TLanes.Count / sizeof(ulong));
        words[..(siteCount / 64)].Fill(ulong.MaxValue);
        if (siteCount % 64 > 0)
        {
            words[siteCount / 64] = (1UL << (siteCount % 64)) - 1;
        }

        for (int errors = 0; errors <= _job.MaxDistance; errors++)
        {
            new Span<TLanes>(cells + MiddleOf(errors), Math.Min(errors, _job.MaxGaps) + 1).Fill(inUse);
        }
    }

    /// <summary>Where the cell (errors, 0) is in a table.</summary>
    [MethodImpl(Kernel.Inline)]
    private int MiddleOf(int errors) => ((errors + 1) * _cellsPerLevel) + _job.MaxGaps + 1;

    /// <summary>
    /// The sites at which a variant may match. The first table of cells is kept; the others take turns.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private TLanes Align<TLanes>(int number, TLanes* planes, TLanes* cells)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        ReadOnlySpan<byte> rows = _rows[number];
        int gaps = _job.MaxGaps;
        int cellCount = CellCount;
        TLanes* before = cells + MiddleOf(0);
        TLanes* after = before + cellCount;
        TLanes* spare = after + cellCount;
        TLanes alive = default;
        for (int row = 0; row < rows.Length; row++)
        {
            TLanes* fits = planes + (_symbolOfLetter[rows[row]] * _columns) + row;
            alive = Step(before, after, fits, _job.MaxDistance, gaps, _cellsPerLevel);
            if (alive.IsZero)
            {
                return alive;
            }

            before = after;
            after = spare;
            spare = before;
        }

        if (!_job.Pins!.IsWholeRecord || rows.Length < _job.Variants.LengthOf(_variants[number]))
        {
            return alive;
        }

        TLanes* lastLevel = before + (_job.MaxDistance * _cellsPerLevel);
        TLanes* recordEnds = planes + (EndOfRecord * _columns) + rows.Length;
        TLanes whole = default;
        for (int diagonal = -gaps; diagonal <= gaps; diagonal++)
        {
            whole |= lastLevel[diagonal] & recordEnds[diagonal];
        }

        return whole;
    }

    /// <summary>Takes one pattern letter, and gives the sites that some cell still holds.</summary>
    [MethodImpl(Kernel.Inline)]
    private static TLanes Step<TLanes>(TLanes* before, TLanes* after, TLanes* fits, int limit, int gaps, nint perLevel)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        TLanes alive = before[0] & fits[0];
        after[0] = alive;
        for (int errors = 1; errors <= limit; errors++)
        {
            TLanes* fewerBefore = before;
            TLanes* fewerAfter = after;
            before += perLevel;
            after += perLevel;
            nint reach = gaps == 0 ? 0 : errors;
            TLanes changed = fewerBefore[-reach];
            for (nint diagonal = -reach; diagonal <= reach; diagonal++)
            {
                // Safe: a column before the first reads the planes of an earlier symbol, and its cell is empty.
                TLanes missing = fewerBefore[diagonal + 1];
                TLanes extra = fewerAfter[diagonal - 1];
                TLanes cell = (before[diagonal] & fits[diagonal]) | changed | missing | extra;
                after[diagonal] = cell;
                alive |= cell;
                changed = missing;
            }
        }

        return alive;
    }

    [MethodImpl(Kernel.Hot)]
    private void Propose(in FilterScan scan, int variant, ReadOnlySpan<int> sites, ReadOnlySpan<ulong> passed)
    {
        long toEnd = _fromStart ? _job.Variants.LengthOf(variant) : 0;
        int slack = _fromStart ? _job.MaxGaps : 0;
        for (int word = 0; word < passed.Length; word++)
        {
            for (ulong lanes = passed[word]; lanes != 0; lanes &= lanes - 1)
            {
                scan.Propose(variant, sites[(64 * word) + BitOperations.TrailingZeroCount(lanes)] + toEnd, slack);
            }
        }
    }
}
