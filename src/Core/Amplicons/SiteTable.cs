using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Amplicons;

/// <summary>A place where a primer binds.</summary>
/// <param name="Hit">Its variant is one of <see cref="PrimerSites"/>.</param>
/// <param name="Letter">The characters before it in the text, which in a block may be fewer than the bytes.</param>
/// <param name="RecordEnd">The position after its record's last letter.</param>
internal readonly record struct Site(Hit Hit, uint Letter, uint RecordEnd) : IComparable<Site>
{
    [MethodImpl(Kernel.Inline)]
    public int CompareTo(Site other) => Hit.CompareTo(other.Hit);
}

/// <summary>
/// Joins sites into products. A left site's partners are neighbours among the sorted right sites, so it costs one
/// bisection and then a step for each product, however often the primers bind. Several threads may read it at once.
/// </summary>
internal sealed class SiteTable
{
    private readonly PrimerSites _primers;
    private readonly Site[] _sites;

    /// <summary>Takes over the sites, which may be in any order.</summary>
    [MethodImpl(Kernel.Hot)]
    public SiteTable(PrimerSites primers, Site[] sites)
    {
        _primers = primers;
        _sites = sites;
        KeySorter.Sort(sites.AsSpan(), default(Order));
        LeftCount = FirstAtOrAfter(Order.KeyOf(variant: 1, position: 0));
    }

    /// <summary>The left sites are numbered from 0, in text order.</summary>
    public int LeftCount { get; }

    public long StartOf(int left) => _sites[left].Hit.Start;

    /// <summary>The number of left sites that start before a position.</summary>
    public int LeftsBefore(long position) => (int)Bisection.First(0, LeftCount, new StartsAtOrAfter(_sites, position));

    /// <summary>Adds the products that start with one left site, from the shortest.</summary>
    [MethodImpl(Kernel.Hot)]
    public void AddProducts(int left, HitBuffer products)
    {
        (Hit first, uint letter, uint recordEnd) = _sites[left];
        int partner = first.Variant + 1;
        long leftLength = _primers.Patterns.Keywords.LengthOf(first.Variant);
        long rightLength = _primers.Patterns.Keywords.LengthOf(partner);
        long nearest = letter + Math.Max(leftLength, _primers.Amplicons.MinimumLength - rightLength);
        long furthest = letter + (_primers.Amplicons.MaximumLength - rightLength);
        int next = FirstAtOrAfter(Order.KeyOf(partner, (uint)Math.Min(nearest, uint.MaxValue)));
        foreach (ref readonly Site right in _sites.AsSpan(next))
        {
            Hit last = right.Hit;
            if (last.Variant != partner || right.Letter > furthest || last.End > recordEnd)
            {
                break;
            }

            int length = (int)(last.End - first.Start);
            products.Add(new Hit(first.Start, length, first.Variant / 2, first.Distance + last.Distance));
        }
    }

    [MethodImpl(Kernel.Inline)]
    private int FirstAtOrAfter(ulong key) => (int)Bisection.First(0, _sites.Length, new KeyAtLeast(_sites, key));

    /// <summary>All left sites in text order, and then each variant's right sites in text order.</summary>
    private readonly struct Order : ISortKey<Site>
    {
        [MethodImpl(Kernel.Inline)]
        public static ulong KeyOf(int variant, uint position) =>
            PrimerSites.IsLeft(variant) ? position : ((ulong)variant << 32) | position;

        [MethodImpl(Kernel.Inline)]
        public ulong Of(in Site item) => KeyOf(item.Hit.Variant, item.Letter);
    }

    private readonly struct KeyAtLeast(Site[] sites, ulong key) : IBisectionTest
    {
        [MethodImpl(Kernel.Inline)]
        public bool Holds(long index) => default(Order).Of(sites[index]) >= key;
    }

    private readonly struct StartsAtOrAfter(Site[] sites, long position) : IBisectionTest
    {
        public bool Holds(long index) => sites[index].Hit.Start >= position;
    }
}
