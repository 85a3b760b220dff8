using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>Keeps the hits that begin their record, end it, or do both.</summary>
internal sealed class AtAnchor(MatchAnchor anchor) : HitConstraint
{
    [MethodImpl(Kernel.Hot)]
    protected override bool Accepts(RecordCursor text, in Hit hit)
    {
        if (anchor != MatchAnchor.End && text.Before(hit.Start, 1) is [.., not TextBlock.Separator])
        {
            return false;
        }

        return anchor == MatchAnchor.Start || text.After(hit.End, 1) is [] or [TextBlock.Separator, ..];
    }
}
