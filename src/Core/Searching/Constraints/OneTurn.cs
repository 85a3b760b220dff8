using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Searching;

/// <summary>
/// Of the hits in an unrolled ring, keeps those that start in its middle copy and cover no letter twice.
/// </summary>
internal sealed class OneTurn : HitConstraint
{
    public override bool NeedsOrder => true;

    [MethodImpl(Kernel.Hot)]
    protected override bool Accepts(RecordCursor text, in Hit hit)
    {
        text.MoveTo(hit.Start);
        return hit.Start >= text.Start && hit.Start < text.End && hit.Length <= text.End - text.Start;
    }
}
