using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>Makes an <see cref="IndexText"/> of any number of sources, which must agree on their alphabet.</summary>
internal sealed class IndexTextBuilder(
    MemoryArena memory, ReadOptions options, bool caseSensitive, Execution execution, IReporter reporter)
{
    private readonly ReadOptions _options = options with { Overlap = 0 };
    private readonly RecordTableBuilder _records = new(memory);
    private readonly LargeList<uint> _astral = new(memory);
    private ILetterCoder? _coder;
    private TextOrigin? _firstOrigin;
    private long _length;
    private bool _isAscii = true;

    /// <summary>Runs after each block, with how much of its source is read. It may throw to end the build.</summary>
    public Action<double?>? Grown { get; set; }

    public TextShape Shape => new(Alphabet, _length, _records.Count, _coder?.CodeCount ?? 0);

    public long SizeInBytes => _records.SizeInBytes + _astral.SizeInBytes + (_coder?.SizeInBytes ?? 0);

    private Alphabet Alphabet =>
        _firstOrigin?.Alphabet ?? (_options.Alphabet == Alphabet.Auto ? Alphabet.Text : _options.Alphabet);

    /// <summary>A source may be another index's text. If that comes first, it keeps its positions and codes.</summary>
    public void Add(TextSource source) => Add(source.ReadBlocks(_options, reporter, execution.Cancellation));

    /// <summary>Adds a text's first <paramref name="length"/> positions. A record that this cuts ends there.</summary>
    public void AddPrefix(IndexText text, long length)
    {
        var reader = new IndexTextReader(text, Math.Min(length, text.Length), _options);
        Add(reader.ReadBlocks(reporter, execution.Cancellation));
    }

    /// <summary>Ends the builder's life.</summary>
    public IndexText Build()
    {
        ILetterCoder coder = _coder ?? StartCoder();
        var rules = new LetterRules(Alphabet, caseSensitive);
        return coder.Build(new TextFrame(rules, _records.Build(Alphabet), _astral.ToArray(), _isAscii));
    }

    private void Add(IEnumerable<TextBlock> blocks)
    {
        foreach (TextBlock block in blocks)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            CheckAlphabet(block);
            AddBlock(block);
            TextBlock.ReturnBuffer(block.Buffer);
            if (_length > IndexText.MaxLength)
            {
                string limit = $"{IndexText.MaxLength:N0} characters, counting one for each record's end";
                throw IndexErrors.TextTooLong(limit);
            }

            Grown?.Invoke(block.FractionRead);
            reporter.Progress($"Reading {block.Origin.Path ?? "strings"}", block.FractionRead);
        }
    }

    /// <summary>The first letters fix the alphabet. Empty records fit any.</summary>
    private void CheckAlphabet(TextBlock block)
    {
        bool hasLetters = block.Bytes.ContainsAnyExcept(TextBlock.Separator);
        if (_coder is null)
        {
            _firstOrigin = block.Origin;
            _coder = hasLetters ? StartCoder() : null;
        }
        else if (hasLetters && block.Origin.Alphabet != Alphabet)
        {
            throw IndexErrors.MixedAlphabets(_firstOrigin!, block.Origin);
        }
    }

    private ILetterCoder StartCoder()
    {
        ILetterCoder coder = Alphabet == Alphabet.Dna
            ? new DnaCoder(memory, execution.Width)
            : new ByteCoder(memory, new LetterRules(Alphabet, caseSensitive));

        // Only empty records came before the first letter, and each is one position.
        for (long emptyRecord = 0; emptyRecord < _length; emptyRecord++)
        {
            coder.AddAscii([TextBlock.Separator]);
        }

        return coder;
    }

    /// <summary>A record that spans several blocks enters the table with the last of them.</summary>
    [MethodImpl(Kernel.Hot)]
    private void AddBlock(TextBlock block)
    {
        _records.Continue(block.Origin, block.FirstRecordNumber);
        ReadOnlySpan<byte> rest = block.Bytes[..^block.RepeatedLength];
        for (int record = 0; !rest.IsEmpty; record++)
        {
            int separator = rest.IndexOf(TextBlock.Separator);
            int size = separator < 0 ? rest.Length : separator + 1;
            AddLetters(rest[..size], block.IsAscii);
            rest = rest[size..];
            if (separator >= 0)
            {
                _records.Add(_length - 1, block.Names is { } names ? names[record] : []);
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void AddLetters(ReadOnlySpan<byte> utf8, bool isAscii)
    {
        while (!utf8.IsEmpty)
        {
            int firstWide = isAscii ? -1 : utf8.IndexOfAnyInRange((byte)0x80, (byte)(TextBlock.Separator - 1));
            int size = firstWide < 0 ? utf8.Length : firstWide;
            if (size > 0)
            {
                // Without a coder these are the ends of empty records, which StartCoder makes up for.
                _coder?.AddAscii(utf8[..size]);
                _length += size;
            }
            else
            {
                Rune.DecodeFromUtf8(utf8, out Rune letter, out size);
                _coder!.Add(letter);
                if (!letter.IsBmp)
                {
                    _astral.Add((uint)_length);
                }

                _length++;
                _isAscii = false;
            }

            utf8 = utf8[size..];
        }
    }
}
