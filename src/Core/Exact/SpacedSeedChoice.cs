using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>
/// Gives each variant a seed of <see cref="SpacedSeeds"/>. A shape has a bit for each position that it keeps. Every
/// shape is one more pass over the text, so a variant takes one that is in use unless its own is much better. A small
/// class is spelt out: <c>[IL]?K</c> has the seeds <c>I.K</c> and <c>L.K</c>.
/// </summary>
internal sealed class SpacedSeedChoice(
    PatternSet patterns, KeywordSet variants, List<int> members, CancellationToken cancellation)
{
    private const int Width = SpacedSeeds.Width;

    /// <summary>A pass costs about as much as comparing a pattern at this share of the positions.</summary>
    private const double PassCost = 1.0 / 32;

    /// <summary>The most seeds that one variant may enter.</summary>
    private readonly int _mostSpellings = Math.Clamp((1 << 17) / members.Count, 8, 128);

    private readonly byte _bitsOfLetter = patterns.Rules.CaseSensitive ? byte.MaxValue : (byte)0xDF;
    private readonly OrderedDictionary<int, Dictionary<ulong, List<SeedOwner>>> _seedsOfShape = [];

    /// <summary>How often each eight codes occur in the variants.</summary>
    private readonly Dictionary<ulong, int> _uses = [];

    /// <summary>For each class, its members' codes; null if it has too many, or any beyond ASCII.</summary>
    private byte[]?[] _classCodes = [];

    // For each position of the current variant: how many codes it accepts, or 0 if a seed cannot keep it.
    private int[] _choices = [];

    public IEnumerable<SpacedSeeds> Build()
    {
        _classCodes = Array.ConvertAll(patterns.Classes!, CodesOf);
        foreach (int variant in members)
        {
            for (int offset = 0; offset < variants.LengthOf(variant); offset++)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(_uses, EightCodes(variant, offset), out _)++;
            }
        }

        foreach (int variant in members)
        {
            cancellation.ThrowIfCancellationRequested();
            (int shape, int offset) = Choose(variant);
            _seedsOfShape.TryAdd(shape, []);
            Enter(_seedsOfShape[shape], new SeedOwner(variant, offset), shape, place: 0, seed: 0);
        }

        return _seedsOfShape.Select(entry => new SpacedSeeds(MaskOf(entry.Key), entry.Value));
    }

    private byte[]? CodesOf(LetterClass letters)
    {
        if (!letters.IsAscii)
        {
            return null;
        }

        IEnumerable<int> contained = Enumerable.Range(0, LetterClass.AsciiLetters).Where(letters.Contains);
        byte[] codes = [.. contained.Select(letter => (byte)(letter & _bitsOfLetter)).Distinct()];
        return codes.Length <= _mostSpellings ? codes : null;
    }

    private ulong MaskOf(int shape)
    {
        ulong mask = 0;
        for (int place = 0; place < Width; place++)
        {
            mask |= (ulong)(((shape >> place) & 1) * _bitsOfLetter) << (8 * place);
        }

        return mask;
    }

    private ulong EightCodes(int variant, int offset)
    {
        ulong codes = MemoryMarshal.Read<ulong>(variants.Bytes.AsSpan(variants.OffsetOf(variant) + offset));
        int beyondEnd = Math.Max(0, offset + Width - variants.LengthOf(variant));
        return codes & (ulong.MaxValue >> (8 * beyondEnd));
    }

    [MethodImpl(Kernel.Hot)]
    private (int Shape, int Offset) Choose(int variant)
    {
        int[] letters = patterns.WildcardsOf(variant)!;
        Span<int> choices = Scratch.Reserve(ref _choices, letters.Length + Width);
        choices.Clear();
        for (int i = 0; i < letters.Length; i++)
        {
            choices[i] = letters[i] >= 0 ? 1 : _classCodes[~letters[i]]?.Length ?? 0;
        }

        // The shape without positions is found everywhere.
        (int Shape, int Offset) best = default;
        double leastCost = 1;
        for (int offset = 0; offset < letters.Length; offset++)
        {
            if (choices[offset] == 0)
            {
                continue;
            }

            ReadOnlySpan<int> window = choices.Slice(offset, Width);
            double sharing = IWildcardSeeds.SharingChance * (_uses[EightCodes(variant, offset)] - 1);
            int own = OwnShape(window);
            for (int i = 0; i <= _seedsOfShape.Count; i++)
            {
                // A new shape's pass is shared with the variants that follow, but the more shapes, the fewer follow.
                bool isNew = i == _seedsOfShape.Count;
                int shape = isNew ? own : _seedsOfShape.GetAt(i).Key;
                double pass = isNew ? PassCost * Math.Min(1, (i + 1.0) / members.Count) : 0;
                double cost = (shape & ~own) == 0 ? ChanceOf(window, shape) + sharing + pass : double.MaxValue;
                if (cost < leastCost)
                {
                    best = (shape, offset);
                    leastCost = cost;
                }
            }
        }

        return best;
    }

    /// <summary>Every letter, and the classes from the left while their spellings stay few.</summary>
    [MethodImpl(Kernel.Inline)]
    private int OwnShape(ReadOnlySpan<int> window)
    {
        int shape = 0;
        int spellings = 1;
        for (int place = 0; place < Width; place++)
        {
            if (window[place] > 0 && spellings * window[place] <= _mostSpellings)
            {
                spellings *= window[place];
                shape |= 1 << place;
            }
        }

        return shape;
    }

    /// <summary>Even a large class leaves out some of a text's letters.</summary>
    [MethodImpl(Kernel.Inline)]
    private static double ChanceOf(ReadOnlySpan<int> window, int shape)
    {
        double chance = 1;
        for (int rest = shape; rest != 0; rest &= rest - 1)
        {
            int choices = window[int.TrailingZeroCount(rest)];
            chance *= Math.Min(0.5, choices * IWildcardSeeds.LetterChance);
        }

        return chance;
    }

    /// <summary>Enters every spelling of the shape's positions from one place on.</summary>
    private void Enter(Dictionary<ulong, List<SeedOwner>> seeds, SeedOwner owner, int shape, int place, ulong seed)
    {
        int rest = shape >> place;
        if (rest == 0)
        {
            ref List<SeedOwner>? owners = ref CollectionsMarshal.GetValueRefOrAddDefault(seeds, seed, out _);
            owners ??= [];
            owners.Add(owner);
            return;
        }

        place += int.TrailingZeroCount(rest);
        int letter = patterns.WildcardsOf(owner.Variant)![owner.Offset + place];
        ReadOnlySpan<byte> codes =
            letter < 0 ? _classCodes[~letter] : variants[owner.Variant].Slice(owner.Offset + place, 1);
        foreach (byte code in codes)
        {
            Enter(seeds, owner, shape, place + 1, seed | ((ulong)(code & _bitsOfLetter) << (8 * place)));
        }
    }
}
