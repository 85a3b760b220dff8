using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Storage;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// Tells whether the codes of a saved text are those that <see cref="CaseTable"/> gives. A file that names no table was
/// folded by the table of the machine that built it, which may have joined fewer letters, or more.
/// </summary>
internal static class CaseTableCheck
{
    private const string Section = "text.caseTable";
    private const int ChunkLength = 1 << 16;

    /// <summary>The text must have passed its checks for soundness.</summary>
    public static bool Agrees(ByteText text, CodeBook book, IndexReader reader)
    {
        if (!DependsOnTable(text))
        {
            return true;
        }

        if (reader.Has(Section) && reader.Number(Section, 0, long.MaxValue) == CaseTable.Version)
        {
            return true;
        }

        // Tables differ in few letters, which most texts lack. Such a text keeps the use of its structure.
        return HoldsOnlyFoldedCharacters(book)
            && Chunks.Select(text.Length, ChunkLength, reader.Execution, AgreesIn).All(agrees => agrees);

        bool AgreesIn(long start, int count) => HasOurCodes(text, book, start, count);
    }

    /// <summary>Names the table in the file, which spares later readers the comparison.</summary>
    public static void Save(ByteText text, IndexWriter writer)
    {
        if (DependsOnTable(text) && !text.HasForeignCase)
        {
            writer.Write(Section, CaseTable.Version);
        }
    }

    private static bool DependsOnTable(ByteText text) => !text.IsAscii && !text.Rules.CaseSensitive;

    /// <summary>Comparing codes alone would miss a letter that happens to share a code with its upper case.</summary>
    private static bool HoldsOnlyFoldedCharacters(CodeBook book)
    {
        for (long i = 0; i < book.Characters!.Length; i++)
        {
            if (CaseFolding.Fold(book.Characters[i]) != book.Characters[i])
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(Kernel.Hot)]
    private static bool HasOurCodes(ByteText text, CodeBook book, long start, int count)
    {
        int size = (int)text.ByteCount(start, count);
        byte[] buffer = TextBlock.RentBuffer(size);
        text.CopyLetters(start, count, buffer.AsSpan(0, size));

        bool agrees = true;
        for (int i = 0, offset = 0; i < count && agrees; i++)
        {
            // Every table treats ASCII alike.
            if (buffer[offset] is < 0x80 or TextBlock.Separator)
            {
                offset++;
                continue;
            }

            Rune.DecodeFromUtf8(buffer.AsSpan(offset), out Rune letter, out int letterSize);
            agrees = book.CodeOf(CaseFolding.Fold(letter.Value)) == text.CodeAt(start + i);
            offset += letterSize;
        }

        TextBlock.ReturnBuffer(buffer);
        return agrees;
    }
}
