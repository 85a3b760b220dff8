using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Searching;

/// <summary>A rule that drops some of the hits that an engine has found. Several threads call it at once.</summary>
internal abstract class HitConstraint
{
    /// <summary>
    /// Each pattern's hits must come in text order, to be compared or to keep the cursor's moves short.
    /// </summary>
    public virtual bool NeedsOrder => false;

    /// <summary>Removes hits. Unless an override says otherwise, the rest stay in their order.</summary>
    [MethodImpl(Kernel.Hot)]
    public virtual void Narrow(RecordCursor text, HitBuffer hits)
    {
        Span<Hit> all = hits.Hits;
        int kept = 0;
        foreach (Hit hit in all)
        {
            if (Accepts(text, hit))
            {
                all[kept++] = hit;
            }
        }

        hits.Truncate(kept);
    }

    protected abstract bool Accepts(RecordCursor text, in Hit hit);
}
