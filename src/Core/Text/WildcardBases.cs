using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>
/// The <see cref="Nucleotides"/> sets that a position of a wildcard pattern accepts in either case. Where case is
/// ignored the two are equal. <c>[^R]</c> is C or T, and a range holds the bases between its ends, but no codes.
/// </summary>
internal readonly record struct WildcardBases(byte Upper, byte Lower)
{
    public byte InAnyCase => (byte)(Upper | Lower);

    public static WildcardBases Of(WildcardPosition position, bool caseSensitive)
    {
        WildcardBases bases = default;
        if (position.Class is not { } typed)
        {
            return bases.With(position.Letter, caseSensitive);
        }

        foreach ((int first, int last) in typed.Members)
        {
            if (first == last)
            {
                bases = bases.With(first, caseSensitive);
                continue;
            }

            foreach (char letter in "ACGTUacgtu")
            {
                if (letter >= first && letter <= last)
                {
                    bases = bases.With(letter, caseSensitive);
                }
            }
        }

        return typed.IsNegated ? new WildcardBases(Others(bases.Upper), Others(bases.Lower)) : bases;
    }

    public WildcardBases Complement() => new(Nucleotides.ComplementSet(Upper), Nucleotides.ComplementSet(Lower));

    /// <summary>The accepted letters of a text where case counts: each a base with the bit of its case.</summary>
    public LetterClass ToClass()
    {
        var members = new List<LetterRange>();
        foreach ((byte set, int caseBit) in new[] { (Upper, LetterRules.UpperCase), (Lower, LetterRules.LowerCase) })
        {
            for (int rest = set; rest != 0; rest &= rest - 1)
            {
                int code = (rest & -rest) | caseBit;
                members.Add(new LetterRange(code, code));
            }
        }

        return new LetterClass(members, isNegated: false);
    }

    private static byte Others(byte set) => (byte)(set ^ Nucleotides.AnyBase);

    private WildcardBases With(int letter, bool caseSensitive)
    {
        byte set = Nucleotides.PatternSet(letter);
        bool isLower = (letter & Nucleotides.LowerCaseBit) != 0;
        return new WildcardBases(
            caseSensitive && isLower ? Upper : (byte)(Upper | set),
            caseSensitive && !isLower ? Lower : (byte)(Lower | set));
    }
}
