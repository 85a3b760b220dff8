using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// Computes D(e), the least edit distance between a pattern and any substring that ends at e, for a range of e. For
/// CAT in GCATT the ends 0 to 5 have 3, 3, 2, 1, 0 and 1. One thread owns it.
/// </summary>
/// <remarks>
/// A narrow range goes by <see cref="Wavefront"/>. A wide one goes by <see cref="MyersColumn"/> in strips of 64 rows,
/// each only over the columns that the strip above left within the limit: at worst columns × rows / 64 steps.
/// Source of D: Sellers, "The theory and computation of evolutionary distances: pattern recognition".
/// </remarks>
internal sealed class EndDistances(CancellationToken cancellation)
{
    private const int Strip = 64;
    private const int DirectLetters = 128;
    private const int HashedSlots = 256;

    // The rows of the current strip that each letter matches. ASCII letters are their own slots, and the others are
    // hashed. A strip has at most 64 letters, whatever the alphabet, so the hashed slots never fill up.
    private readonly ulong[] _masks = new ulong[DirectLetters + HashedSlots];
    private readonly int[] _hashedLetters = new int[HashedSlots];
    private int[] _distances = [];
    private int[] _wave = [];

    /// <summary>
    /// Gives D for the ends <paramref name="first"/> to <paramref name="last"/>, counted in letters, with
    /// <paramref name="limit"/> + 1 for any larger value. The next call overwrites the answer.
    /// </summary>
    /// <remarks>
    /// If the letters are sets, they are below 128, and a text's letter has at most one of the low four bits.
    /// </remarks>
    [MethodImpl(Kernel.Hot)]
    public ReadOnlySpan<int> Compute(scoped in LetterPair pair, int first, int last, int limit)
    {
        Scratch.Reserve(ref _distances, pair.Text.Length + 1);
        long width = last - first + 1;
        long strips = (pair.Pattern.Length + Strip - 1) / Strip;
        long stepsByDiagonals = (width + limit) * (limit + 1);
        long stepsByStrips = (2L * pair.Pattern.Length) + (strips * (width + (2L * limit)));
        bool isNarrow = width <= (4L * limit) + 16;
        if (isNarrow && stepsByDiagonals <= stepsByStrips)
        {
            ByDiagonals(pair, first, last, limit);
        }
        else
        {
            ByStrips(pair, first, last, limit);
        }

        return _distances.AsSpan(first, (int)width);
    }

    /// <summary>An end's distance is the number of waves that fall short of the last row on its diagonal.</summary>
    [MethodImpl(Kernel.Hot)]
    private void ByDiagonals(scoped in LetterPair pair, int first, int last, int limit)
    {
        int rows = pair.Pattern.Length;
        int lowest = first - rows;
        int highest = last - rows;
        Span<int> memory = Scratch.Reserve(ref _wave, Wavefront.SizeFor(lowest - limit, highest + limit));
        var wave = new Wavefront(memory, lowest - limit, highest + limit);
        wave.Begin(pair, Math.Max(0, lowest - limit), Math.Min(highest + limit, pair.Text.Length));
        Span<int> distances = _distances.AsSpan(first..(last + 1));
        distances.Clear();
        for (int errors = 0; errors <= limit; errors++)
        {
            if (errors > 0)
            {
                // A diagonal further out than the errors that are left cannot lead to one of the ends.
                int errorsLeft = limit - errors;
                wave.Advance(pair, lowest - errorsLeft, highest + errorsLeft);
            }

            for (int i = 0; i < distances.Length; i++)
            {
                distances[i] += wave[lowest + i] < rows ? 1 : 0;
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void ByStrips(scoped in LetterPair pair, int first, int last, int limit)
    {
        // The row above the next strip. Its cells within the limit lie from left to right, inclusive.
        Span<int> row = _distances.AsSpan(0, last + 1);
        row.Clear();
        int left = 0;
        int right = last;
        int rows = pair.Pattern.Length;
        for (int top = 0; top < rows && left <= right; top += Strip)
        {
            cancellation.ThrowIfCancellationRequested();
            int height = Math.Min(Strip, rows - top);
            int rowsBelow = rows - top - height;

            // The strip needs the columns that the row above can reach, and that can reach one of the ends.
            int lastUseful = Math.Min(last, last - rowsBelow + limit);
            int end = Math.Min(lastUseful, right + height + limit);
            left = Math.Max(left, first - (rows - top) - limit);
            if (left > Math.Min(right, end))
            {
                right = -1;
                break;
            }

            // Cells outside the band get values that are too high, which cannot spoil one within the limit.
            for (int column = right + 1; column <= end; column++)
            {
                row[column] = row[column - 1] + 1;
            }

            ReadOnlySpan<int> letters = pair.Pattern.Slice(top, height);
            if (pair.Classes is null)
            {
                EnterStrip(letters, pair.AreSets);
                CrossStrip(pair.Text[left..end], row[left..(end + 1)], height);
            }
            else
            {
                var strip = new LetterPair(letters, pair.Text[left..end], pair.AreSets, pair.Classes);
                CrossStripWithClasses(strip, row[left..(end + 1)]);
            }

            right = left + row[left..(end + 1)].LastIndexOfAnyInRange(0, limit);
            left += Math.Max(0, row[left..(right + 1)].IndexOfAnyInRange(0, limit));
        }

        for (int column = first; column <= last; column++)
        {
            row[column] = column < left || column > right ? limit + 1 : Math.Min(row[column], limit + 1);
        }
    }

    /// <summary>Turns the row above a strip into the strip's last row.</summary>
    [MethodImpl(Kernel.Hot)]
    private void CrossStrip(ReadOnlySpan<int> text, Span<int> row, int height)
    {
        ulong[] masks = _masks;
        MyersColumn column = MyersColumn.First;
        int aboveLeft = row[0];
        int distance = aboveLeft + height;
        row[0] = distance;
        for (int i = 0; i < text.Length; i++)
        {
            int above = row[i + 1];
            distance += column.Step(masks[SlotOf(text[i])], above - aboveLeft, height - 1);
            row[i + 1] = distance;
            aboveLeft = above;
        }
    }

    /// <summary>A class may hold any number of letters, so a letter's rows are worked out when it is met.</summary>
    [MethodImpl(Kernel.Hot)]
    private void CrossStripWithClasses(scoped in LetterPair strip, Span<int> row)
    {
        int height = strip.Pattern.Length;
        Span<bool> isKnown = stackalloc bool[DirectLetters];
        MyersColumn column = MyersColumn.First;
        int aboveLeft = row[0];
        row[0] += height;
        for (int i = 0; i < strip.Text.Length; i++)
        {
            // All letters beyond ASCII take turns in one slot.
            int slot = Math.Min(strip.Text[i], DirectLetters);
            if (slot == DirectLetters || !isKnown[slot])
            {
                _masks[slot] = RowsThatMatch(strip, i);
            }

            if (slot < DirectLetters)
            {
                isKnown[slot] = true;
            }

            int above = row[i + 1];
            row[i + 1] = row[i] + column.Step(_masks[slot], above - aboveLeft, height - 1);
            aboveLeft = above;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static ulong RowsThatMatch(scoped in LetterPair strip, int column)
    {
        ulong rows = 0;
        for (int row = 0; row < strip.Pattern.Length; row++)
        {
            rows |= (strip.Matches(row, column) ? 1UL : 0) << row;
        }

        return rows;
    }

    [MethodImpl(Kernel.Hot)]
    private void EnterStrip(ReadOnlySpan<int> letters, bool areSets)
    {
        _masks.AsSpan(0, areSets ? DirectLetters : _masks.Length).Clear();
        for (int i = 0; i < letters.Length; i++)
        {
            int letter = letters[i];
            if (areSets)
            {
                // The row matches each text letter that has one of its members, and the same bits above them.
                for (int members = letter & 15; members != 0; members &= members - 1)
                {
                    int lowestMember = members & -members;
                    _masks[(letter & ~15) | lowestMember] |= 1UL << i;
                }

                continue;
            }

            int slot = SlotOf(letter);
            _masks[slot] |= 1UL << i;
            if (slot >= DirectLetters)
            {
                _hashedLetters[slot - DirectLetters] = letter;
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private int SlotOf(int letter)
    {
        if (letter < DirectLetters)
        {
            return letter;
        }

        int slot = (int)(((uint)letter * 0x9E3779B1) >> 24);
        while (_masks[DirectLetters + slot] != 0 && _hashedLetters[slot] != letter)
        {
            slot = (slot + 1) % HashedSlots;
        }

        return DirectLetters + slot;
    }
}
