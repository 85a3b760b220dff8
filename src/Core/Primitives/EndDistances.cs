using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// Computes D(e), the least edit distance between a pattern and any substring that ends at e, for a range of e. A narrow
/// range goes by <see cref="Wavefront"/>. A wide one goes by <see cref="MyersColumn"/> in strips of 64 rows, each only
/// over the columns that the strip above left within the limit: at worst columns × rows / 64 steps. One thread owns it.
/// </summary>
internal sealed class EndDistances(CancellationToken cancellation)
{
    private const int Strip = 64;
    private const int DirectLetters = 128;
    private const int HashedSlots = 256;

    // The rows of the current strip that each letter matches. A strip has at most 64 letters, whatever the alphabet.
    private readonly ulong[] _masks = new ulong[DirectLetters + HashedSlots];
    private readonly int[] _hashedLetters = new int[HashedSlots];
    private int[] _distances = [];
    private int[] _wave = [];

    /// <summary>
    /// Gives D for the ends <paramref name="first"/> to <paramref name="last"/>, counted in letters, with
    /// <paramref name="limit"/> + 1 for any larger value. Sets are those of <see cref="LetterPair"/>, below 128, and a text's
    /// has one of the low four bits at most. The next call overwrites the answer.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public ReadOnlySpan<int> Compute(scoped in LetterPair pair, int first, int last, int limit)
    {
        Scratch.Reserve(ref _distances, pair.Text.Length + 1);
        long width = last - first + 1, strips = (pair.Pattern.Length + Strip - 1) / Strip;
        if (width <= (4L * limit) + 16 && (width + limit) * (limit + 1) <= (2L * pair.Pattern.Length) + (strips * (width + (2L * limit))))
        {
            ByDiagonals(pair, first, last, limit);
        }
        else
        {
            ByStrips(pair, first, last, limit);
        }

        return _distances.AsSpan(first, (int)width);
    }

    [MethodImpl(Kernel.Hot)]
    private void ByDiagonals(scoped in LetterPair pair, int first, int last, int limit)
    {
        int rows = pair.Pattern.Length, lowest = first - rows, highest = last - rows;
        var wave = new Wavefront(
            Scratch.Reserve(ref _wave, Wavefront.SizeFor(lowest - limit, highest + limit)), lowest - limit, highest + limit);
        wave.Begin(pair, Math.Max(0, lowest - limit), Math.Min(highest + limit, pair.Text.Length));
        Span<int> distances = _distances.AsSpan(first..(last + 1));
        distances.Clear();
        for (int spare = limit; spare >= 0; spare--)
        {
            if (spare < limit)
            {
                wave.Advance(pair, lowest - spare, highest + spare);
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
        Span<int> row = _distances.AsSpan(0, last + 1);
        row.Clear();
        int rows = pair.Pattern.Length, left = 0, right = last;
        for (int top = 0; top < rows && left <= right; top += Strip)
        {
            cancellation.ThrowIfCancellationRequested();
            int height = Math.Min(Strip, rows - top), below = rows - top - height;
            int end = Math.Min(Math.Min(last, last - below + limit), right + height + limit);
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

            EnterStrip(pair.Pattern.Slice(top, height), pair.AreSets);
            CrossStrip(pair.Text[left..end], row[left..(end + 1)], height);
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
        int above = row[0], distance = row[0] += height;
        for (int i = 0; i < text.Length; i++)
        {
            int next = row[i + 1];
            row[i + 1] = distance += column.Step(masks[SlotOf(text[i])], next - above, height - 1);
            above = next;
        }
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
                for (int members = letter & 15; members != 0; members &= members - 1)
                {
                    _masks[(letter & ~15) | (members & -members)] |= 1UL << i;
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
