using System.Numerics;
using StringIndex.Storage;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// A <i>note</i> tells how a copy in an errata tree came from its string, so that a match needs no second look at the
/// text. Its lowest bit says that all the errors on the way were substitutions. The others are its <i>shifts</i>, from
/// -k to k: how many more symbols of the text than of the paths were passed. Strings that share a copy share its note.
/// </summary>
/// <param name="Budget">The tree's k; 0 if it has no notes.</param>
internal readonly record struct CopyNotes(int Budget)
{
    private const string FileSection = "noteBudget";
    private const uint Gapless = 1;

    public bool AreKept => Budget > 0;

    public int Bits => AreKept ? (2 * Budget) + 2 : 0;

    /// <summary>The note of a string that is no copy.</summary>
    public uint Original => AreKept ? Gapless | BitOf(0) : 0;

    /// <summary>No notes, if one would not fit in a cell beside a position.</summary>
    public static CopyNotes For(int budget, long textLength)
    {
        var notes = new CopyNotes(budget);
        int positionBits = BitOperations.Log2((ulong)Math.Max(1, textLength - 1)) + 1;
        return notes.Bits <= 32 - positionBits ? notes : default;
    }

    /// <summary>Older files have none.</summary>
    public static CopyNotes Open(IndexReader reader, int budget) =>
        reader.Has(FileSection) ? new CopyNotes((int)reader.Number(FileSection, budget, budget)) : default;

    public void Save(IndexWriter writer)
    {
        if (AreKept)
        {
            writer.Write(FileSection, Budget);
        }
    }

    public uint Pack(uint position, uint note) => (position << Bits) | note;

    public uint PositionIn(uint cell) => cell >> Bits;

    public uint NoteIn(uint cell) => cell & ((1u << Bits) - 1);

    /// <summary>The note of a further copy.</summary>
    public static uint After(uint note, int shift, bool isGapless)
    {
        uint shifts = note & ~Gapless;
        shifts = shift >= 0 ? shifts << shift : shifts >> -shift;
        return isGapless ? shifts | (note & Gapless) : shifts;
    }

    /// <summary>Whether a search with or without gaps may take the copy at a shift.</summary>
    public bool Allows(uint note, int shift, bool allowsGaps) =>
        allowsGaps ? (note & BitOf(shift)) != 0 : (note & Gapless) != 0;

    private uint BitOf(int shift) => 2u << (Budget + shift);
}
