using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>A point's second coordinate, and what it stands for.</summary>
internal readonly record struct PointTail(uint Y, uint Value);

/// <summary>
/// Lists the points in a rectangle. They lie in order of x, and a few of them are simply read. For more, each level
/// cuts them into slabs, 32 times as wide as those of the level before, and orders each slab by y. Two slabs hold the
/// range of x, and predecessor searches find the range of y in them. The shorter of the two ranges is read, so a query
/// takes O(log_B n + r/B) pages, for r points in the range of x. It stands in for the structure of Arge, Brodal,
/// Fagerberg and Laustsen in the paper's section 5.2, where r is only the points in the rectangle.
/// </summary>
/// <param name="xs">An ordered set, with repeats.</param>
/// <param name="points">In the same order.</param>
/// <param name="slabs">Ordered sets of keys, each a point's y above its number.</param>
internal sealed class RangeSearch(ReadOnlyArray<uint> xs, ReadOnlyArray<PointTail> points, ReadOnlyArray<ulong> slabs)
{
    /// <summary>So few points take no more pages than searching a slab.</summary>
    private const int FewPoints = 64;

    /// <summary>So many points have no slabs.</summary>
    private const int MostRead = 1024;
    private const int Growth = 32;

    public long Count { get; } = points.Length;

    private OrderedSet<uint> Xs => new(xs, 0, Count);

    public static double BytesFor(double count)
    {
        // A point has 12 bytes, and 8 on each level. The search trees add less than a byte to each.
        double levels = Math.Ceiling(Math.Log(Math.Max(1, count / MostRead), Growth));
        return count * (13 + (9 * levels));
    }

    /// <summary>The points come in order of x.</summary>
    public static RangeSearch Build(IEnumerable<(uint X, uint Y, uint Value)> points, long count, IndexBuild build)
    {
        var search = new RangeSearch(
            build.Memory.Allocate<uint>(OrderedSet<uint>.CellsFor(count)),
            build.Memory.Allocate<PointTail>(count),
            build.Memory.Allocate<ulong>(SlabCellsFor(count)));
        search.Fill(points, build.Execution);
        return search;
    }

    public static RangeSearch Open(IndexReader reader)
    {
        ReadOnlyArray<PointTail> points = reader.Array<PointTail>("points");
        return new RangeSearch(
            reader.Array<uint>("pointXs", OrderedSet<uint>.CellsFor(points.Length)),
            points,
            reader.Array<ulong>("pointSlabs", SlabCellsFor(points.Length)));
    }

    public void Save(IndexWriter writer)
    {
        writer.Write("pointXs", xs);
        writer.Write("points", points);
        writer.Write("pointSlabs", slabs);
    }

    public uint ValueOf<TMeter>(uint number, TMeter meter)
        where TMeter : struct, IPageMeter => meter.Read(points, number).Value;

    public uint XOf<TMeter>(uint number, TMeter meter)
        where TMeter : struct, IPageMeter => meter.Read(xs, Xs.FirstValueCell + number);

    /// <summary>Adds the points in two ranges, each without its end.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Find<TMeter>(
        (uint First, uint End) x, (uint First, uint End) y, List<(uint Number, uint Y)> found, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        long firstPoint = Xs.CountBelow(x.First, meter);
        long endPoint = Xs.CountBelow(x.End, meter);
        if (endPoint - firstPoint <= FewPoints || Count <= MostRead)
        {
            ReadByX(firstPoint, endPoint, y, found, meter);
            return;
        }

        long levelCell = 0;
        long width = MostRead * Growth;
        while (width < endPoint - firstPoint)
        {
            levelCell += LevelCellsFor(Count, width);
            width *= Growth;
        }

        for (long slab = firstPoint / width; slab * width < endPoint; slab++)
        {
            long first = Math.Max(firstPoint, slab * width);
            long end = Math.Min(endPoint, (slab + 1) * width);
            OrderedSet<ulong> keys = SlabAt(levelCell, width, slab);
            long firstKey = keys.CountBelow(KeyOf(y.First, 0), meter);
            long endKey = keys.CountBelow(KeyOf(y.End, 0), meter);
            if (end - first < endKey - firstKey)
            {
                ReadByX(first, end, y, found, meter);
                continue;
            }

            for (long i = firstKey; i < endKey; i++)
            {
                ulong key = meter.Read(slabs, keys.FirstValueCell + i);
                uint number = (uint)key;
                if (number >= first && number < end)
                {
                    found.Add((number, (uint)(key >> 32)));
                }
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void ReadByX<TMeter>(
        long firstPoint, long endPoint, (uint First, uint End) y, List<(uint Number, uint Y)> found, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        for (long number = firstPoint; number < endPoint; number++)
        {
            // A y below the range wraps round, so one comparison tests both ends.
            PointTail point = meter.Read(points, number);
            if (point.Y - y.First < y.End - y.First)
            {
                found.Add(((uint)number, point.Y));
            }
        }
    }

    private static ulong KeyOf(uint y, uint number) => ((ulong)y << 32) | number;

    /// <summary>The width of the slabs on each level. The last level has one slab.</summary>
    private static IEnumerable<long> WidthsFor(long count)
    {
        long width = MostRead;
        while (width < count)
        {
            width *= Growth;
            yield return width;
        }
    }

    private static long LevelCellsFor(long count, long width) =>
        (count / width * OrderedSet<ulong>.CellsFor(width)) + OrderedSet<ulong>.CellsFor(count % width);

    private static long SlabCellsFor(long count) => WidthsFor(count).Sum(width => LevelCellsFor(count, width));

    private OrderedSet<ulong> SlabAt(long levelCell, long width, long slab) =>
        new(slabs, levelCell + (slab * OrderedSet<ulong>.CellsFor(width)), Math.Min(width, Count - (slab * width)));

    [MethodImpl(Kernel.Hot)]
    private void Fill(IEnumerable<(uint X, uint Y, uint Value)> ordered, Execution execution)
    {
        long valuesCell = Xs.FirstValueCell;
        long number = 0;
        foreach ((uint x, uint y, uint value) in ordered)
        {
            xs.Writable[valuesCell + number] = x;
            points.Writable[number] = new PointTail(y, value);
            number++;
        }

        Xs.WriteTree();
        long levelCell = 0;
        foreach (long width in WidthsFor(Count))
        {
            long slabCount = (Count + width - 1) / width;
            Chunks.For(slabCount, 1, execution, (slab, _) => FillSlab(SlabAt(levelCell, width, slab), slab * width));
            levelCell += LevelCellsFor(Count, width);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void FillSlab(OrderedSet<ulong> set, long firstPoint)
    {
        Span<ulong> keys = slabs.Writable.Span(set.FirstValueCell, (int)set.Count);
        for (int i = 0; i < keys.Length; i++)
        {
            keys[i] = KeyOf(points[firstPoint + i].Y, (uint)(firstPoint + i));
        }

        keys.Sort();
        set.WriteTree();
    }
}
