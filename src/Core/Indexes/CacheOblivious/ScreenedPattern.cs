using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// Section 4 of the paper. The pattern is cut greedily into pieces that occur, with one cut letter after each. A piece with its cut
/// occurs nowhere, so it holds an error of any match. The pieces' loci then answer any suffix's LCP query with two joins.
/// </summary>
internal sealed class ScreenedPattern<TMeter>(StringDictionary dictionary, SuffixLoci loci, TMeter meter) : PatternLoci<TMeter>(dictionary, meter)
    where TMeter : struct, IBlockMeter
{
    /// <summary>Reading so many symbols touches fewer blocks than an LCP query and a common ancestor.</summary>
    private const int ComparedFirst = 64;

    private readonly List<int> _starts = [];
    private readonly List<Locus> _pieces = [];

    public IReadOnlyList<Locus> Pieces => _pieces;

    /// <summary>False if there are more cuts than errors; then the pattern has no match, and answers no queries.</summary>
    /// <param name="errors">The most errors in a match.</param>
    /// <param name="freeCuts">The pattern's ambiguity codes, which are cuts but may be no errors.</param>
    public bool Screen(int errors, int freeCuts = 0)
    {
        _starts.Clear();
        _pieces.Clear();
        int share = (Length / Math.Max(1, errors + freeCuts)) + 1;
        for (int start = 0; _pieces.Count <= errors + freeCuts; start += _pieces[^1].Length + 1)
        {
            // Doubling keeps the symbols asked about in proportion to the piece.
            Locus piece;
            long asked = share;
            while ((piece = Dictionary.Find(Symbols.Slice(start, (int)Math.Min(asked, Length - start)), Meter)).Length == asked)
            {
                asked *= 2;
            }

            _starts.Add(start);
            _pieces.Add(piece);
            if (start + piece.Length == Length)
            {
                FirstWhole = _starts.Count > 1 ? _starts[^2] + 1 : 0;
                return true;
            }
        }

        return false;
    }

    public override int SharedWith(int start, long position)
    {
        int equal = Dictionary.Compare(position, Symbols.Slice(start, Math.Min(ComparedFirst, Length - start)), Meter);
        return equal < ComparedFirst
            ? equal
            : (int)loci.Ancestors.DepthOf(Of(start).First, Meter.Read(loci.Ancestors.Ranks, position), Of(start).Length, Meter);
    }

    /// <summary>The answer cannot pass the cut after the next piece, and it goes on only while everything before occurs whole.</summary>
    protected override Locus Find(int start)
    {
        int number = _starts.BinarySearch(start);
        number = number >= 0 ? number : ~number - 1;
        Locus piece = _pieces[number];
        int skipped = start - _starts[number];
        Locus tail = skipped == 0 ? piece
            : skipped == piece.Length ? loci.Root
            : loci.OfPrefix(loci.Ancestors.RankAfter(piece.First, skipped, Meter), piece.Length - skipped, Meter);
        if (number + 1 == _pieces.Count)
        {
            return tail;
        }

        Locus withCut = loci.Join(tail, Dictionary.Find(Symbols.Slice(start + tail.Length, 1), Meter), Meter);
        return withCut.Length > tail.Length ? loci.Join(withCut, _pieces[number + 1], Meter) : tail;
    }
}
