using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// The step of <see cref="MyersColumn"/>, with its names, for a separate column in each lane of a vector. D0 marks the
/// cells that equal their upper left neighbour, as in Hyyrö, "A bit-vector algorithm for computing Levenshtein and
/// Damerau edit distances".
/// </summary>
/// <remarks>
/// A step is <see cref="Horizontal"/>, a shift, and <see cref="Vertical"/>. Only the shift differs between uses.
/// A search doubles Ph and Mh, which moves them one row down. A global distance then sets the lowest bit of Ph, and a
/// strip takes the lowest bits of both from the strip above. A diagonal band moves D0 one row up instead.
/// </remarks>
internal static class MyersStep<TLanes, T>
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged
{
    /// <summary>Finds how the next column differs from the one that Pv and Mv describe.</summary>
    [MethodImpl(Kernel.Inline)]
    public static void Horizontal(TLanes eq, TLanes pv, TLanes mv, out TLanes d0, out TLanes ph, out TLanes mh)
    {
        d0 = TLanes.XorOr((eq & pv) + pv, pv, eq | mv);
        ph = TLanes.OrNor(mv, d0, pv);
        mh = pv & d0;
    }

    /// <summary>Gives the next column. Bit i of Ph and Mh must describe the row above that of bit i of D0.</summary>
    [MethodImpl(Kernel.Inline)]
    public static void Vertical(TLanes d0, TLanes ph, TLanes mh, out TLanes pv, out TLanes mv)
    {
        pv = TLanes.OrNor(mh, d0, ph);
        mv = ph & d0;
    }
}
