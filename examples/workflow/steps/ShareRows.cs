#nullable enable
using System.Collections.Generic;
using System.IO;

namespace StringIndex.Workflow;

/// <summary>The rows of the shares that are not empty, which are counted from 0 here.</summary>
/// <param name="folders">A folder for each share.</param>
/// <param name="standings">Null if the shares have no ledgers, so that every row is kept as it is.</param>
public sealed class ShareRows(string[] folders, Standings? standings)
{
    internal int Count => folders.Length;

    internal Standings? Standings => standings;

    internal RowReader Open(int share, bool isCsv = false) => new(Path.Combine(folders[share], "rows"), isCsv);

    /// <summary>
    /// Moves the reader to each row that belongs in the output, and gives that row's entry in the ledger. Without a
    /// ledger it goes to every row.
    /// </summary>
    /// <param name="share">The share that is read.</param>
    /// <param name="reader">It is past the header.</param>
    /// <param name="isBed">BED has two rows for a match over a circular record's origin.</param>
    internal IEnumerable<LedgerEntry?> Kept(int share, RowReader reader, bool isBed = false)
    {
        if (standings is null)
        {
            while (reader.Read())
            {
                yield return null;
            }

            yield break;
        }

        foreach (LedgerEntry entry in Ledger.Read(folders[share]))
        {
            int rowCount = isBed && entry.CrossesOrigin ? 2 : 1;
            for (int row = 0; row < rowCount; row++)
            {
                if (!reader.Read())
                {
                    throw new InvalidDataException($"The share in '{folders[share]}' has fewer rows than matches.");
                }

                if (standings.Keeps(entry))
                {
                    yield return entry;
                }
            }
        }
    }
}
