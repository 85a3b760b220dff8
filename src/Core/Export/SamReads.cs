using System.Runtime.CompilerServices;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>
/// The reads of the searches behind an export, in their order. Those with the same name and letters are one read, so
/// searching several genomes for the same reads repeats none.
/// </summary>
/// <param name="qualityOf">Reads the qualities of the object that a read came from.</param>
internal sealed class SamReads(Func<object?, string?> qualityOf)
{
    private readonly List<Pattern> _inOrder = [];
    private readonly HashSet<Pattern> _known = [];

    /// <summary>Weak, since a loop may make millions of searches.</summary>
    private readonly ConditionalWeakTable<Pattern[], object?> _lists = [];
    private Pattern[]? _lastList;

    /// <summary>False until a search has told its reads, even if it has none.</summary>
    public bool AreKnown => _lastList is not null;

    public IReadOnlyList<Pattern> All => _inOrder;

    /// <summary>Takes the patterns of one search. Giving them again costs next to nothing.</summary>
    public void Add(Pattern[] reads)
    {
        if (reads == _lastList)
        {
            return;
        }

        _lastList = reads;
        if (!_lists.TryAdd(reads, null))
        {
            return;
        }

        _known.EnsureCapacity(reads.Length);
        foreach (Pattern read in reads)
        {
            if (_known.Add(read))
            {
                _inOrder.Add(read);
            }
        }
    }

    public bool Contains(Pattern read) => _known.Contains(read);

    public string? QualityOf(Pattern read) => qualityOf(read.SourceObject);
}
