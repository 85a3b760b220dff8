using System.Runtime.CompilerServices;
using StringIndex.Approximate;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Amplicons;

/// <summary>
/// Finds the primers' sites with the approximate scanner, and joins them. A block's sites are found once for all its
/// windows, since each window needs those of a whole product's length after it.
/// </summary>
internal sealed class AmpliconScanner(PrimerSites primers, Execution execution, SearchCounters counters) : IScanner
{
    private const int BytesAtOnce = 1 << 18;

    private readonly Pass[] _passes = PlanPasses(primers, execution, counters);
    private readonly ConditionalWeakTable<TextBlock, Lazy<SiteTable>> _tables = [];

    public void Scan(TextBlock block, int from, int to, HitBuffer hits)
    {
        // A pooled block is one window. In a larger one, a step of one window does the work of all windows.
        ProgressMeter ofBlock = block.IsPooled ? hits.Progress : hits.Progress.Parent.Parent;
        SiteTable table = _tables.GetValue(block, key => new Lazy<SiteTable>(() => FindSites(key, ofBlock))).Value;
        int end = table.LeftsBefore(to);
        for (int left = table.LeftsBefore(from); left < end && !hits.Overflowed; left++)
        {
            table.AddProducts(left, hits);
        }
    }

    /// <summary>
    /// From two mismatches on, a primer's exact pieces are too short to be rare. The filter that does better takes only
    /// so many letters, and several passes with it cost less than one without.
    /// </summary>
    private static Pass[] PlanPasses(PrimerSites primers, Execution execution, SearchCounters counters)
    {
        PatternSet all = primers.Patterns;
        int variantsInPass = primers.Query.MaxDistance < 2
            ? all.VariantCount
            : Math.Max(1, FilterChoice.MostNearPieces / all.Keywords.MaxLength);
        return [.. Enumerable.Range(0, all.VariantCount).Chunk(variantsInPass).Select(PassFor)];

        Pass PassFor(int[] variants) =>
            new(primers.Query.CreateScanner(all.Subset(variants), execution, counters), variants[0]);
    }

    [MethodImpl(Kernel.Hot)]
    private static int CountCharacters(ReadOnlySpan<byte> utf8)
    {
        int count = 0;
        foreach (byte value in utf8)
        {
            count += TextBlock.IsContinuation(value) ? 0 : 1;
        }

        return count;
    }

    [MethodImpl(Kernel.Hot)]
    private SiteTable FindSites(TextBlock block, ProgressMeter progress)
    {
        Hit[] FindPart(long from, int count) =>
            FindHits(block, from, count, progress.Part((double)count / Math.Max(1, block.Length)));

        // The other threads wait for the table of a block that they share, so it is made on all of them.
        List<Hit[]> parts = block.IsPooled
            ? [FindPart(0, block.Length)]
            : [.. Chunks.Select(block.Length, BytesAtOnce, execution, FindPart)];
        var sites = new Site[parts.Sum(part => part.Length)];
        var cursor = new BlockCursor(block, isUnrolled: false);
        int count = 0;
        int position = 0;
        int letter = 0;
        foreach (Hit[] part in parts)
        {
            foreach (Hit hit in part)
            {
                ReadOnlySpan<byte> passed = block.Bytes[position..(int)hit.Start];
                letter += block.IsAscii ? passed.Length : CountCharacters(passed);
                position = (int)hit.Start;
                cursor.MoveTo(position);
                sites[count++] = new Site(hit, (uint)letter, (uint)cursor.End);
            }
        }

        return new SiteTable(primers, sites);
    }

    /// <summary>The sites that start in some bytes of a block, in text order.</summary>
    private Hit[] FindHits(TextBlock block, long start, int count, ProgressMeter progress)
    {
        using var hits = new HitBuffer();
        int from = block.NextBorder(start, block.Length);
        int to = block.NextBorder(start + count, block.Length);
        foreach (Pass pass in _passes)
        {
            int firstNew = hits.Count;
            hits.Progress = progress.Part(1.0 / _passes.Length);
            pass.Scanner.Scan(block, from, to, hits);
            hits.Progress.Finish();
            foreach (ref Hit hit in hits.Hits[firstNew..])
            {
                hit = hit with { Variant = pass.FirstVariant + hit.Variant };
            }
        }

        primers.Narrow(new BlockCursor(block, isUnrolled: false), hits);
        hits.Sort();
        return hits.Hits.ToArray();
    }

    /// <summary>A scanner for consecutive variants, which it numbers from 0.</summary>
    private sealed record Pass(IScanner Scanner, int FirstVariant);
}
