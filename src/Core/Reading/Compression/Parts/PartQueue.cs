using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Gives the chunks of a series of parts in order, while spare threads decode later ones. Parts are fetched only when
/// a thread has nothing else to decode, so without help this is one decoder after another. All state is guarded by
/// the gate, which a thread lets go while it fetches or decodes.
/// </summary>
internal sealed class PartQueue : ISideWork, IDisposable
{
    private const int PartsPerThread = 2;

    private readonly object _gate = new();
    private readonly Queue<Entry> _entries = new();
    private readonly Func<PartDecoder?> _fetch;
    private readonly SpareThreads _spare;
    private readonly int _chunkSize;
    private readonly int _chunksAheadPerPart;
    private int _busyThreads;
    private bool _isWaitedFor;
    private bool _isFetching;
    private bool _isExhausted;
    private bool _isStopped;

    /// <param name="fetch">Gives the next part, or null after the last. It never throws.</param>
    /// <param name="spare">The threads that may help, and the memory that they may fill.</param>
    /// <param name="chunkSize">The text to decode in one step.</param>
    /// <param name="chunksAheadPerPart">A part rests while this many of its chunks wait.</param>
    public PartQueue(Func<PartDecoder?> fetch, SpareThreads spare, int chunkSize, int chunksAheadPerPart)
    {
        _fetch = fetch;
        _spare = spare;
        _chunkSize = chunkSize;
        _chunksAheadPerPart = chunksAheadPerPart;
        spare.Add(this);
    }

    public bool HasFreeStep
    {
        get
        {
            lock (_gate)
            {
                return FindFreeEntry() is not null || MayFetch;
            }
        }
    }

    private bool MayFetch =>
        !_isStopped && !_isFetching && !_isExhausted
        && (_entries.Count == 0 || (_spare.HasRoom && _entries.Count < (long)_spare.Threads * PartsPerThread));

    /// <summary>
    /// The next chunk with its part's decoder, or null at the end. The caller decodes rather than waits.
    /// </summary>
    public (DecodedChunk Chunk, PartDecoder Decoder, bool IsLast)? Take()
    {
        while (true)
        {
            (DecodedChunk, PartDecoder, bool)? taken = null;
            lock (_gate)
            {
                if (_entries.TryPeek(out Entry? first) && first.Chunks.TryDequeue(out DecodedChunk chunk))
                {
                    bool isLast = first is { IsDone: true, Chunks.Count: 0 };
                    if (isLast)
                    {
                        _entries.Dequeue();
                    }

                    _spare.CountAhead(-chunk.Buffer.Length);
                    taken = (chunk, first.Decoder, isLast);
                }
                else if (first is null && _isExhausted)
                {
                    return null;
                }
                else if (!HasFreeStep)
                {
                    Wait();
                    continue;
                }
            }

            if (taken is not null)
            {
                CallForHelp();
                return taken;
            }

            TryStep();
        }
    }

    public bool TryStep()
    {
        Entry? entry;
        lock (_gate)
        {
            entry = FindFreeEntry();
            if (entry is not null)
            {
                entry.IsBusy = true;
            }
            else if (MayFetch)
            {
                _isFetching = true;
            }
            else
            {
                return false;
            }

            _busyThreads++;
        }

        if (entry is null)
        {
            Fetch();

            // This thread goes on to the new part, and another may fetch the next.
            CallForHelp();
        }
        else
        {
            Decode(entry);
        }

        return true;
    }

    /// <summary>Waits for the steps under way, so that nothing reads the file afterwards.</summary>
    public void Dispose()
    {
        _spare.Remove(this);
        lock (_gate)
        {
            _isStopped = true;
            while (_busyThreads > 0)
            {
                Wait();
            }

            while (_entries.TryDequeue(out Entry? entry))
            {
                entry.Decoder.Dispose();
                foreach (DecodedChunk chunk in entry.Chunks)
                {
                    _spare.CountAhead(-chunk.Buffer.Length);
                    TextBlock.ReturnBuffer(chunk.Buffer);
                }
            }
        }
    }

    private Entry? FindFreeEntry()
    {
        // What the taker needs next is decoded even when memory is full.
        bool isFirst = true;
        foreach (Entry entry in _entries)
        {
            bool isNeeded = isFirst && entry.Chunks.Count == 0;
            bool hasRoom = _spare.HasRoom && entry.Chunks.Count < _chunksAheadPerPart;
            if (!_isStopped && !entry.IsBusy && !entry.IsDone && (isNeeded || hasRoom))
            {
                return entry;
            }

            isFirst = false;
        }

        return null;
    }

    private void Fetch()
    {
        PartDecoder? decoder = _fetch();
        lock (_gate)
        {
            if (decoder is not null)
            {
                _entries.Enqueue(new Entry(decoder));
            }

            _isExhausted = decoder is null;
            _isFetching = false;
            EndStep();
        }
    }

    private void Decode(Entry entry)
    {
        DecodedChunk chunk = entry.Decoder.Decode(_chunkSize);
        _spare.CountAhead(chunk.Buffer.Length);
        lock (_gate)
        {
            entry.Chunks.Enqueue(chunk);
            entry.IsDone = entry.Decoder.HasEnded;
            entry.IsBusy = false;
            EndStep();
        }
    }

    private void EndStep()
    {
        _busyThreads--;
        if (_isWaitedFor)
        {
            _isWaitedFor = false;
            Monitor.PulseAll(_gate);
        }
    }

    private void Wait()
    {
        _isWaitedFor = true;
        Monitor.Wait(_gate);
    }

    private void CallForHelp()
    {
        if (HasFreeStep)
        {
            _spare.Wake();
        }
    }

    private sealed class Entry(PartDecoder decoder)
    {
        public PartDecoder Decoder => decoder;

        public Queue<DecodedChunk> Chunks { get; } = new();

        public bool IsBusy { get; set; }

        public bool IsDone { get; set; }
    }
}
