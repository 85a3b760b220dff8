using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>What to look for. Each job adds its own options, its scanner and its kind of match.</summary>
internal abstract class PatternQuery
{
    public required Pattern[] Patterns { get; init; }

    public bool CaseSensitive { get; init; }

    /// <summary>Each pattern is read as a <see cref="WildcardPattern"/>.</summary>
    public bool Wildcard { get; init; }

    public StrandSelection Strands { get; init; }

    /// <summary>Each record is a ring. A match never covers a letter twice.</summary>
    public bool Circular { get; init; }

    /// <summary>Neither neighbour of a match is a word character.</summary>
    public bool WholeWord { get; init; }

    /// <summary>For whole words: neighbours that count as word characters if one stands beyond them.</summary>
    public string WordJoiners { get; init; } = "";

    /// <summary>Not for rings, which have no ends.</summary>
    public MatchAnchor Anchor { get; init; }

    /// <summary>Keep only the matches at each pattern's least distance over the whole call.</summary>
    public virtual bool BestOnly => false;

    /// <summary>For patterns of at most so many characters. Null if the job needs every record whole.</summary>
    public virtual Margins? MarginsFor(int longest) => null;

    /// <summary>The job's own reason to refuse a pattern that is not empty, or null.</summary>
    public virtual StringIndexException? Refuse(Pattern pattern) => null;

    /// <summary>Whether the errors that the job allows make a pattern of mostly N match at every position.</summary>
    public virtual bool FitsAnyDna(Pattern pattern) => false;

    /// <summary>The rules that a hit must pass, whichever engine found it.</summary>
    public virtual IEnumerable<HitConstraint> ConstraintsFor(PatternSet patterns)
    {
        if (Anchor != MatchAnchor.None)
        {
            yield return new AtAnchor(Anchor);
        }

        if (WholeWord)
        {
            yield return new WholeWords(WordJoiners);
        }
    }

    /// <summary><paramref name="patterns"/> holds at least one variant.</summary>
    public abstract IScanner CreateScanner(PatternSet patterns, Execution execution, SearchCounters counters);

    public abstract PatternMatch CreateMatch(MatchBatch batch, int row);

    /// <summary>A scanner's margins, and the neighbours of a match that words and anchors depend on.</summary>
    protected Margins? MarginsWithNeighbours(long before, long after)
    {
        if (WholeWord)
        {
            return Margins.Of(before + WholeWords.CharactersBefore, after + WholeWords.CharactersAfter);
        }

        return Anchor == MatchAnchor.None ? Margins.Of(before, after) : Margins.Of(before + 1, after + 1);
    }
}
