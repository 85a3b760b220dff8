#nullable enable
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Text;

namespace StringIndex.Workflow;

/// <summary>Merges BED and CSV.</summary>
public static class TableMerge
{
    /// <summary>As many as Export-Match compares.</summary>
    private const int MostNamesRemembered = 100_000;

    /// <summary>Returns a record's name that two shares of files have, or null if there is none.</summary>
    public static string? JoinBed(ShareRows shares, string path, bool splitsFiles)
    {
        using FileStream output = Files.Create(path);
        var shareOfName = new Dictionary<string, int>();
        string? sharedName = null;
        for (int share = 0; share < shares.Count; share++)
        {
            using RowReader reader = shares.Open(share);
            foreach (LedgerEntry? _ in shares.Kept(share, reader, isBed: true))
            {
                output.Write(reader.Row);
                if (!splitsFiles || sharedName is not null)
                {
                    continue;
                }

                string name = Encoding.UTF8.GetString(reader.Row[reader.Field(0)]);
                if (shareOfName.GetValueOrDefault(name, share) != share)
                {
                    sharedName = name;
                }
                else if (shareOfName.Count < MostNamesRemembered)
                {
                    shareOfName[name] = share;
                }
            }
        }

        output.Flush(flushToDisk: true);
        return sharedName;
    }

    /// <summary>Like Export-Csv, it writes the header with the first row, and nothing if there is none.</summary>
    public static void JoinCsv(ShareRows shares, string path)
    {
        using FileStream output = Files.Create(path);
        for (int share = 0; share < shares.Count; share++)
        {
            using RowReader reader = shares.Open(share, isCsv: true);
            byte[] header = reader.Read() ? reader.Row.ToArray() : [];
            foreach (LedgerEntry? _ in shares.Kept(share, reader))
            {
                if (output.Position == 0)
                {
                    output.Write(header);
                }

                output.Write(reader.Row);
            }
        }

        output.Flush(flushToDisk: true);
    }

    /// <summary>Adds up the last column of tables that are the same in all other columns.</summary>
    public static void AddCounts(ShareRows shares, string path)
    {
        (string header, List<CountRow> totals) = ReadCounts(shares, 0);
        for (int share = 1; share < shares.Count; share++)
        {
            List<CountRow> rows = ReadCounts(shares, share).Rows;
            for (int row = 0; row < Math.Max(rows.Count, totals.Count); row++)
            {
                if (rows.Count != totals.Count || rows[row].Before != totals[row].Before)
                {
                    throw new InvalidDataException("The shares have counted different things. Has an input changed?");
                }

                totals[row] = totals[row] with { Count = totals[row].Count + rows[row].Count };
            }
        }

        using FileStream output = Files.Create(path);
        output.Write(Encoding.UTF8.GetBytes(header));
        foreach (CountRow row in totals)
        {
            output.Write(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{row.Before}{row.Count}{row.After}")));
        }

        output.Flush(flushToDisk: true);
    }

    private static (string Header, List<CountRow> Rows) ReadCounts(ShareRows shares, int share)
    {
        using RowReader reader = shares.Open(share, isCsv: true);
        string header = reader.Read() ? Encoding.UTF8.GetString(reader.Row) : "";
        var rows = new List<CountRow>();
        while (reader.Read())
        {
            string row = Encoding.UTF8.GetString(reader.Row);
            int end = row.LastIndexOf('"');
            int start = row.LastIndexOf('"', end - 1) + 1;
            rows.Add(new CountRow(row[..start], long.Parse(row[start..end], CultureInfo.InvariantCulture), row[end..]));
        }

        return (header, rows);
    }

    /// <summary>A row, cut on both sides of the digits in its last column.</summary>
    private readonly record struct CountRow(string Before, long Count, string After);
}
