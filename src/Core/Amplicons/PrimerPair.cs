using StringIndex.Text;

namespace StringIndex.Amplicons;

/// <summary>Two primers as the user gave them, each from its 5' end.</summary>
/// <param name="Name">What the pair's products are called.</param>
/// <param name="Forward">The primer that a product begins with.</param>
/// <param name="Reverse">The primer whose reverse complement a product ends with.</param>
/// <param name="Row">The row of the table that they came from.</param>
internal sealed record PrimerPair(string Name, string Forward, string Reverse, TableRow? Row = null)
{
    public static string NameOf(string forward, string reverse) => $"{forward}/{reverse}";
}
