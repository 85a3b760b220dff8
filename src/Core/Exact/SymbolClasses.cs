namespace StringIndex.Exact;

/// <summary>
/// Numbers the symbols that some keywords use, so that a table needs a row for each of those and one for all the rest.
/// The keywords "ab" and "bd" give the classes a, b, d and "anything else".
/// </summary>
internal sealed class SymbolClasses
{
    public SymbolClasses(KeywordGroup group)
    {
        bool[] used = new bool[256];
        if (group.IsDna)
        {
            foreach (byte letter in "ACGT"u8)
            {
                used[KeywordComparer.SymbolOf(group.Mode, letter)] = true;
            }
        }
        else
        {
            foreach (int member in group.Members)
            {
                foreach (byte symbol in group.Keywords[member])
                {
                    used[symbol] = true;
                }
            }
        }

        byte[] symbols = [.. Enumerable.Range(0, 256).Where(symbol => used[symbol]).Select(symbol => (byte)symbol)];
        Count = Math.Min(256, symbols.Length + 1);
        for (int textByte = 0; textByte < 256; textByte++)
        {
            int known = Array.IndexOf(symbols, KeywordComparer.SymbolOf(group.Mode, textByte));
            OfTextByte[textByte] = (byte)(known >= 0 ? known : symbols.Length);
        }
    }

    public int Count { get; }

    /// <summary>Classes are numbered in the order of their symbols. The last one matches no keyword.</summary>
    public byte[] OfTextByte { get; } = new byte[256];
}
