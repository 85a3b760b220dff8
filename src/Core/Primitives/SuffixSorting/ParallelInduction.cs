using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>The two passes of <see cref="SuffixSort"/> that place all suffixes from the sorted valleys.</summary>
/// <remarks>
/// What a bucket holds so far is final, and the suffixes that it places all lie beyond it. So threads can share it:
/// each reads the letters before its part's suffixes and counts them, the counts tell each part where to write, and
/// then all write. A very short stretch is done one suffix at a time.
/// <para>
/// Reading the text at random is most of the cost. So where positions leave the top bit free, it marks the suffixes
/// that follow an S, and each pass skips those that are the other's. The second pass clears the marks.
/// </para>
/// </remarks>
internal sealed unsafe class ParallelInduction : IDisposable
{
    private const int Letters = 256;
    private const int LongestPart = 1 << 20;
    private const int ShortestPart = 1 << 16;
    private const int ShortestGathered = 1 << 11;
    private const int Ahead = 64;

    private readonly ValleyText _text;
    private readonly uint* _suffixes;
    private readonly Execution _execution;
    private readonly Action<double> _progress;
    private readonly uint _mark;
    private readonly int _shortestPart;
    private readonly int _longestStretch;

    /// <summary>Where each letter's bucket starts, and at last the text's length.</summary>
    private readonly long[] _starts = new long[Letters + 1];

    /// <summary>For each letter, the slot of the next suffix that starts with it.</summary>
    private readonly long[] _next = new long[Letters];

    /// <summary>The suffixes that the parts of a stretch will place, and their first letters.</summary>
    private readonly LargeArray<uint> _gathered;
    private readonly LargeArray<byte> _gatheredLetters;

    /// <summary>For each part and letter, first a count and then a slot.</summary>
    private readonly LargeArray<long> _partSlots;
    private readonly long[] _partCounts;

    private long _done;
    private long _nextReport;

    public ParallelInduction(
        ValleyText text, uint* suffixes, bool hasSpareBit, Execution execution, Action<double> progress)
    {
        _mark = hasSpareBit ? 1u << 31 : 0;
        _text = text;
        _suffixes = suffixes;
        _execution = execution;
        _progress = progress;
        _shortestPart = (int)Math.Clamp(text.Length / 64, 1, ShortestPart);
        _longestStretch = (int)Math.Clamp(text.Length / 4, 1, Math.Min(execution.Threads, 256) * LongestPart);
        _partCounts = new long[Math.Min(execution.Threads, _longestStretch / _shortestPart)];
        _partSlots = LargeArray<long>.Allocate(_partCounts.Length * Letters);
        _gathered = LargeArray<uint>.Allocate(_longestStretch);
        _gatheredLetters = LargeArray<byte>.Allocate(_longestStretch);
    }

    /// <param name="valleysOfLetter">How many of the valleys at the array's front start with each letter.</param>
    [MethodImpl(Kernel.Hot)]
    public void Run(long[] valleysOfLetter)
    {
        FindStarts();
        MoveValleysToBucketEnds(valleysOfLetter);

        // The last suffix is larger than the empty one, which would come first of all.
        Array.Copy(_starts, _next, Letters);
        long last = _text.Length - 1;
        _suffixes[_next[_text.Letters[last]]++] = Marked(_text.Letters, last, _mark, isSmaller: 0);
        for (int letter = 0; letter < Letters; letter++)
        {
            var larger = new Pass(Step: 1, Bound: letter);
            for (long slot = _starts[letter]; slot < _next[letter];)
            {
                slot += Induce(slot, _next[letter] - slot, larger);
            }

            InduceAll(_starts[letter + 1] - valleysOfLetter[letter], valleysOfLetter[letter], larger);
        }

        for (int letter = 0; letter < Letters; letter++)
        {
            _next[letter] = _starts[letter + 1] - 1;
        }

        // Before an S suffix an equal letter starts an S suffix too, but not before an L.
        for (int letter = Letters - 1; letter >= 0; letter--)
        {
            long slot = _starts[letter + 1] - 1;
            while (slot > _next[letter])
            {
                slot -= Induce(slot, slot - _next[letter], new Pass(Step: -1, Bound: letter));
            }

            InduceAll(slot, slot + 1 - _starts[letter], new Pass(Step: -1, Bound: letter - 1));
        }
    }

    public void Dispose()
    {
        _gathered.Dispose();
        _gatheredLetters.Dispose();
        _partSlots.Dispose();
    }

    /// <summary>A suffix with the mark if the one before it is S. That of suffix 0 means nothing.</summary>
    [MethodImpl(Kernel.Inline)]
    private static uint Marked(byte* text, long suffix, uint mark, int isSmaller)
    {
        int difference = text[suffix - (suffix > 0 ? 1 : 0)] - text[suffix] - isSmaller;
        return (uint)suffix | ((uint)difference & mark);
    }

    private void FindStarts()
    {
        foreach (int[] counts in Chunks.Select(_text.Length, LongestPart, _execution, CountLetters))
        {
            for (int letter = 0; letter < Letters; letter++)
            {
                _starts[letter + 1] += counts[letter];
            }
        }

        for (int letter = 0; letter < Letters; letter++)
        {
            _starts[letter + 1] += _starts[letter];
        }
    }

    [MethodImpl(Kernel.Hot)]
    private int[] CountLetters(long start, int length)
    {
        int[] counts = new int[Letters];
        foreach (byte letter in new ReadOnlySpan<byte>(_text.Letters + start, length))
        {
            counts[letter]++;
        }

        return counts;
    }

    private void MoveValleysToBucketEnds(long[] valleysOfLetter)
    {
        long first = valleysOfLetter.Sum();
        for (int letter = Letters - 1; letter >= 0; letter--)
        {
            _execution.Cancellation.ThrowIfCancellationRequested();
            long count = valleysOfLetter[letter];
            first -= count;
            long bytes = count * sizeof(uint);
            Buffer.MemoryCopy(_suffixes + first, _suffixes + _starts[letter + 1] - count, bytes, bytes);
        }
    }

    private void InduceAll(long slot, long count, Pass pass)
    {
        for (long done = 0; done < count;)
        {
            done += Induce(slot + (done * pass.Step), count - done, pass);
        }
    }

    /// <summary>Takes up to so many suffixes from a slot on, in the pass's direction. Returns how many.</summary>
    [MethodImpl(Kernel.Hot)]
    private long Induce(long slot, long available, Pass pass)
    {
        long count = Math.Min(available, _longestStretch);
        if (count >= Math.Min(_shortestPart, ShortestGathered))
        {
            InduceInParts(slot, count, pass);
        }
        else
        {
            InduceOneByOne(slot, count, pass);
        }

        _done += count;
        if (_done >= _nextReport)
        {
            // The passes read every suffix once, and then those that are L or valleys again.
            _nextReport = _done + LongestPart;
            _execution.Cancellation.ThrowIfCancellationRequested();
            _progress(_done / (2.0 * _text.Length));
        }

        return count;
    }

    [MethodImpl(Kernel.Inline)]
    private void InduceOneByOne(long slot, long count, Pass pass)
    {
        for (long i = 0; i < count; i++)
        {
            ref uint suffix = ref _suffixes[slot + (i * pass.Step)];
            long before = (suffix & ~_mark) - 1L;
            suffix &= ~pass.Wanted(_mark);
            if (before >= 0 && pass.Takes(_text.Letters[before]) != 0)
            {
                ref long next = ref _next[_text.Letters[before]];
                _suffixes[next] = Marked(_text.Letters, before, _mark, pass.PlacesSmaller);
                next += pass.Step;
            }
        }
    }

    private void InduceInParts(long slot, long count, Pass pass)
    {
        int parts = (int)Math.Clamp(count / _shortestPart, 1, _partCounts.Length);
        int partLength = (int)((count + parts - 1) / parts);
        Chunks.For(count, partLength, _execution, (first, length) =>
            Gather(_suffixes + slot + (first * pass.Step), length, first, (int)(first / partLength), pass));
        TurnCountsIntoSlots((int)((count + partLength - 1) / partLength), pass);
        Chunks.For(count, partLength, _execution, (first, _) => Place(first, (int)(first / partLength), pass));
    }

    /// <summary>Copies the suffixes that a pass may need, without their marks, and returns their number.</summary>
    [MethodImpl(Kernel.Hot)]
    private long Select(uint* source, int length, uint* selected, Pass pass)
    {
        uint mark = _mark;
        uint wanted = pass.Wanted(mark);
        long count = 0;
        for (int left = length; left > 0; left--, source += pass.Step)
        {
            uint suffix = *source;
            *source = suffix & ~wanted;
            selected[count] = suffix & ~mark;
            count += (suffix & mark) == wanted ? 1 : 0;
        }

        return count;
    }

    /// <summary>Every suffix is written, and stays only if the count moves past it, which needs no branch.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Gather(uint* source, int length, long first, int part, Pass pass)
    {
        byte* text = _text.Letters;
        uint* gathered = _gathered.Pointer + first;
        byte* letters = _gatheredLetters.Pointer + first;
        long selected = Select(source, length, gathered, pass);
        uint mark = _mark;
        long count = 0;
        for (long i = 0; i < selected; i++)
        {
            if (i + Ahead < selected)
            {
                Prefetch.Line(text + gathered[i + Ahead] - 1);
            }

            long before = gathered[i] - 1L;
            if (before >= 0)
            {
                byte letter = text[before];
                gathered[count] = Marked(text, before, mark, pass.PlacesSmaller);
                letters[count] = letter;
                count += pass.Takes(letter);
            }
        }

        _partCounts[part] = count;
        Span<long> counts = _partSlots.Span(part * Letters, Letters);
        counts.Clear();
        for (long i = 0; i < count; i++)
        {
            counts[letters[i]]++;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void TurnCountsIntoSlots(int parts, Pass pass)
    {
        for (int i = 0; i < parts * Letters; i++)
        {
            long count = _partSlots[i];
            _partSlots[i] = _next[i % Letters];
            _next[i % Letters] += count * pass.Step;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void Place(long first, int part, Pass pass)
    {
        uint* suffixes = _suffixes;
        uint* gathered = _gathered.Pointer + first;
        byte* letters = _gatheredLetters.Pointer + first;
        long* slots = _partSlots.Pointer + (part * Letters);
        long count = _partCounts[part];
        for (long i = 0; i < count; i++)
        {
            long slot = slots[letters[i]];
            slots[letters[i]] = slot + pass.Step;
            suffixes[slot] = gathered[i];
        }
    }

    /// <summary>Going right, a pass places the letters from its bound up; going left, those from it down.</summary>
    private readonly record struct Pass(int Step, int Bound)
    {
        /// <summary>1 or 0.</summary>
        public int PlacesSmaller
        {
            [MethodImpl(Kernel.Inline)]
            get => Step >>> 31;
        }

        /// <summary>What the suffixes that this pass needs have of the mark: all or nothing.</summary>
        [MethodImpl(Kernel.Inline)]
        public uint Wanted(uint mark) => Step < 0 ? mark : 0;

        /// <summary>1 or 0.</summary>
        [MethodImpl(Kernel.Inline)]
        public int Takes(int letter) => ~((letter - Bound) * Step) >>> 31;
    }
}
