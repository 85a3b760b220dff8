namespace StringIndex.Exact;

/// <summary>Numbers the symbols that some keywords use, so that a table needs a row for each of those and one for the rest.</summary>
internal sealed class SymbolClasses
{
    public SymbolClasses(KeywordGroup group)
    {
        bool[] used = new bool[256];
        if (group.IsDna)
        {
            used[1] = used[2] = used[4] = used[8] = true;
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

        Symbols = [.. Enumerable.Range(0, 256).Where(symbol => used[symbol]).Select(symbol => (byte)symbol)];
        Count = Math.Min(256, Symbols.Length + 1);
        for (int textByte = 0; textByte < 256; textByte++)
        {
            int known = Array.IndexOf(Symbols, KeywordComparer.SymbolOf(group.Mode, textByte));
            OfTextByte[textByte] = (byte)(known >= 0 ? known : Symbols.Length);
        }
    }

    public int Count { get; }

    /// <summary>The symbol of each class but the last, which matches no keyword.</summary>
    public byte[] Symbols { get; }

    public byte[] OfTextByte { get; } = new byte[256];
}
