using StringIndex.Approximate;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>Checks the parameters that narrow a match, and refuses those that clash.</summary>
internal static class NarrowingParameters
{
    /// <summary>A ring has neither start nor end.</summary>
    public static void CheckAnchor(MatchAnchor anchor, bool isCircular) =>
        OutputParameters.Refuse(("Anchor", anchor != MatchAnchor.None), ("Circular", isCircular));

    /// <summary>Null if no PAM was given.</summary>
    public static Pam? PamOf(FindApproximateMatchCommand cmdlet, bool hasSide)
    {
        if (cmdlet.Pam is not { } letters)
        {
            return hasSide ? throw OutputParameters.Conflict("-PamSide needs -Pam.") : null;
        }

        OutputParameters.Refuse(
            (nameof(cmdlet.Pam), true),
            (nameof(cmdlet.Anchor), cmdlet.Anchor != MatchAnchor.None),
            (nameof(cmdlet.WholeWord), cmdlet.WholeWord),
            (nameof(cmdlet.WordJoiner), cmdlet.WordJoiner is not null),
            ($"{nameof(cmdlet.Alphabet)} {cmdlet.Alphabet}", cmdlet.Alphabet is not (Alphabet.Auto or Alphabet.Dna)));
        if (new LetterRules(Alphabet.Dna, CaseSensitive: false).IndexOfForeignLetter(letters) >= 0)
        {
            string message = $"-Pam '{letters}' is not DNA. Give one motif of bases or IUPAC codes, such as NGG.";
            throw new StringIndexException("InvalidPam", ErrorKind.InvalidArgument, message, letters);
        }

        return new Pam(letters, cmdlet.PamSide);
    }
}
