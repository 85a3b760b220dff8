using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>A point's second coordinate, and what it stands for.</summary>
internal readonly record struct PointTail(uint Y, uint Value);

/// <summary>
/// Lists the points in a rectangle. They lie in order of x, and a few of them are simply read. For more, each level cuts them into
/// slabs, 32 times as wide as those of the level before, and orders each slab by y. Two slabs hold the range of x, so two predecessor
/// searches find the range of y, and only that is read. It stands in for the structure of Arge, Brodal, Fagerberg and Laustsen.
/// </summary>
/// <param name="xs">An ordered set, with repeats.</param>
/// <param name="points">In the same order.</param>
/// <param name="slabs">Ordered sets of y above the point's number.</param>
internal sealed class RangeSearch(ReadOnlyArray<uint> xs, ReadOnlyArray<PointTail> points, ReadOnlyArray<ulong> slabs)
{
    private const int MostRead = 1024;
    private const int Growth = 32;

    public long Count { get; } = points.Length;

    private OrderedSet<uint> Xs => new(xs, 0, Count);

    public static double BytesFor(double count) => count * (13 + (9 * Math.Ceiling(Math.Log(Math.Max(1, count / MostRead), Growth))));

    /// <summary>The points come in order of x.</summary>
    public static RangeSearch Build(IEnumerable<(uint X, uint Y, uint Value)> points, long count, IndexBuild build)
    {
        var search = new RangeSearch(
            build.Memory.Allocate<uint>(OrderedSet<uint>.CellsFor(count)), build.Memory.Allocate<PointTail>(count), build.Memory.Allocate<ulong>(SlabCellsFor(count)));
        search.Fill(points, build.Execution);
        return search;
    }

    public static RangeSearch Open(IndexReader reader)
    {
        ReadOnlyArray<PointTail> points = reader.Array<PointTail>("points");
        return new RangeSearch(reader.Array<uint>("pointXs", OrderedSet<uint>.CellsFor(points.Length)), points, reader.Array<ulong>("pointSlabs", SlabCellsFor(points.Length)));
    }

    public void Save(IndexWriter writer)
    {
        writer.Write("pointXs", xs);
        writer.Write("points", points);
        writer.Write("pointSlabs", slabs);
    }

    /// <summary>Adds the values of the points in two ranges, each without its end.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Find<TMeter>((uint First, uint End) x, (uint First, uint End) y, List<uint> values, TMeter meter)
        where TMeter : struct, IBlockMeter
    {
        long first = Xs.CountBelow(x.First, meter), end = Xs.CountBelow(x.End, meter), width = MostRead, level = 0;
        if (end - first <= MostRead)
        {
            for (long i = first; i < end; i++)
            {
                if (meter.Read(points, i).Y - y.First < y.End - y.First)
                {
                    values.Add(points[i].Value);
                }
            }

            return;
        }

        while ((width *= Growth) < end - first)
        {
            level += LevelCellsFor(Count, width);
        }

        for (long slab = first / width; slab * width < end; slab++)
        {
            OrderedSet<ulong> set = SlabAt(level, width, slab);
            for (long i = set.CountBelow((ulong)y.First << 32, meter); i < set.Count && meter.Read(slabs, set.First + i) is var entry && entry >> 32 < y.End; i++)
            {
                if ((uint)entry >= first && (uint)entry < end)
                {
                    values.Add(meter.Read(points, (uint)entry).Value);
                }
            }
        }
    }

    private static IEnumerable<long> WidthsFor(long count)
    {
        for (long width = MostRead; width < count;)
        {
            yield return width *= Growth;
        }
    }

    private static long LevelCellsFor(long count, long width) => (count / width * OrderedSet<ulong>.CellsFor(width)) + OrderedSet<ulong>.CellsFor(count % width);

    private static long SlabCellsFor(long count) => WidthsFor(count).Sum(width => LevelCellsFor(count, width));

    private OrderedSet<ulong> SlabAt(long level, long width, long slab) =>
        new(slabs, level + (slab * OrderedSet<ulong>.CellsFor(width)), Math.Min(width, Count - (slab * width)));

    [MethodImpl(Kernel.Hot)]
    private void Fill(IEnumerable<(uint X, uint Y, uint Value)> ordered, Execution execution)
    {
        long number = 0, first = Xs.First, level = 0;
        foreach ((uint x, uint y, uint value) in ordered)
        {
            (xs.Writable[first + number], points.Writable[number]) = (x, new PointTail(y, value));
            number++;
        }

        Xs.WriteTree();
        foreach (long width in WidthsFor(Count))
        {
            Chunks.For((Count + width - 1) / width, 1, execution, (slab, _) => FillSlab(SlabAt(level, width, slab), slab * width));
            level += LevelCellsFor(Count, width);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void FillSlab(OrderedSet<ulong> set, long firstPoint)
    {
        Span<ulong> entries = slabs.Writable.Span(set.First, (int)set.Count);
        for (int i = 0; i < entries.Length; i++)
        {
            entries[i] = ((ulong)points[firstPoint + i].Y << 32) | (uint)(firstPoint + i);
        }

        entries.Sort();
        set.WriteTree();
    }
}
