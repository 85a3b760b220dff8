#nullable enable
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Text;

namespace StringIndex.Workflow;

/// <summary>Merges SAM: one header, then the matches of all shares, then the reads that no share has matched.</summary>
public static class SamMerge
{
    private const int FlagField = 1;
    private const int RecordField = 2;
    private const int SecondaryFlag = 256;

    public static void Write(ShareRows shares, string path, bool splitsFiles, bool includesUnmatched)
    {
        SamHeader header = MergeHeaders(shares, splitsFiles);
        using FileStream output = Files.Create(path);
        header.WriteTo(output);
        var startsOfUnmatched = new long[shares.Count];
        for (int share = 0; share < shares.Count; share++)
        {
            startsOfUnmatched[share] = CopyMatches(shares, share, output);
        }

        if (includesUnmatched)
        {
            for (int share = 0; share < shares.Count; share++)
            {
                CopyUnmatched(shares, share, startsOfUnmatched[share], output);
            }
        }

        output.Flush(flushToDisk: true);
    }

    /// <summary>
    /// The header of a scan lists the records that have rows in the output. That of an index lists all its records, but
    /// the rows decide which is circular, and which one stands for several of one name.
    /// </summary>
    private static SamHeader MergeHeaders(ShareRows shares, bool splitsFiles)
    {
        SamHeader merged = ReadHeader(shares, 0);
        bool IsSameHeader(int share) => ReadHeader(shares, share).Records.SequenceEqual(merged.Records);
        if (splitsFiles)
        {
            merged.Records.Clear();
        }
        else if (Enumerable.Range(0, shares.Count).All(IsSameHeader))
        {
            return merged;
        }

        var shareOfName = new Dictionary<string, int>();
        for (int share = 0; share < shares.Count; share++)
        {
            using RowReader reader = shares.Open(share);
            SamHeader own = SamHeader.Read(reader);
            foreach (LedgerEntry? entry in shares.Kept(share, reader).TakeWhile(_ => IsMatch(reader)))
            {
                string name = Encoding.UTF8.GetString(reader.Row[reader.Field(RecordField)]);
                SamRecord record = own.Records[name];
                bool isCircular = entry?.CrossesOrigin ?? record.IsCircular;
                if (!shareOfName.TryAdd(name, share))
                {
                    SamRecord known = merged.Records[name];
                    isCircular |= known.IsCircular;
                    if (splitsFiles ? shareOfName[name] != share : known.Length != record.Length)
                    {
                        throw new InvalidDataException(
                            $"Two records are named '{name}', which SAM cannot tell apart. "
                            + "Rename one, or name an output that ends in .csv.");
                    }
                }

                merged.Records[name] = record with { IsCircular = isCircular };
            }
        }

        return merged;
    }

    private static SamHeader ReadHeader(ShareRows shares, int share)
    {
        using RowReader reader = shares.Open(share);
        return SamHeader.Read(reader);
    }

    private static bool IsMatch(RowReader reader) => reader.Row[reader.Field(RecordField)] is not [(byte)'*'];

    /// <summary>Returns where the share's unmatched reads start.</summary>
    private static long CopyMatches(ShareRows shares, int share, Stream output)
    {
        using RowReader reader = shares.Open(share);
        SamHeader.Read(reader);
        foreach (LedgerEntry? entry in shares.Kept(share, reader))
        {
            if (!IsMatch(reader))
            {
                return reader.Offset;
            }

            if (entry is { } known && !shares.Standings!.HasClosest(share, known.PatternNumber))
            {
                WriteAsSecondary(reader, output);
            }
            else
            {
                output.Write(reader.Row);
            }
        }

        return reader.Offset + reader.Row.Length;
    }

    private static void WriteAsSecondary(RowReader reader, Stream output)
    {
        Range field = reader.Field(FlagField);
        int flag = int.Parse(reader.Row[field], CultureInfo.InvariantCulture) | SecondaryFlag;
        output.Write(reader.Row[..field.Start]);
        output.Write(Encoding.ASCII.GetBytes(flag.ToString(CultureInfo.InvariantCulture)));
        output.Write(reader.Row[field.End..]);
    }

    /// <summary>Of the shares of files only the first has such rows, and the others may have matched a read.</summary>
    private static void CopyUnmatched(ShareRows shares, int share, long start, Stream output)
    {
        using RowReader reader = shares.Open(share);
        using IEnumerator<bool>? staysUnmatched = shares.Standings?.StaysUnmatched().GetEnumerator();
        reader.Seek(start);
        while (reader.Read())
        {
            if (staysUnmatched is null || (staysUnmatched.MoveNext() && staysUnmatched.Current))
            {
                output.Write(reader.Row);
            }
        }
    }
}
