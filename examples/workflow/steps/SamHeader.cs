#nullable enable
using System.Collections.Generic;
using System.IO;
using System.Text;

namespace StringIndex.Workflow;

/// <summary>A record as an @SQ line of the header has it.</summary>
internal sealed record SamRecord(string Length, bool IsCircular);

/// <summary>The header that Export-Match writes: a first line, a line for each record, and a last line.</summary>
internal sealed class SamHeader
{
    private string _firstLine = "";
    private string _lastLine = "";

    public OrderedDictionary<string, SamRecord> Records { get; } = [];

    /// <summary>Leaves the reader on the header's last line.</summary>
    public static SamHeader Read(RowReader reader)
    {
        var header = new SamHeader();
        while (header._lastLine.Length == 0)
        {
            string line = reader.Read() ? Encoding.UTF8.GetString(reader.Row) : "";
            switch (line.TrimEnd('\n').Split('\t'))
            {
                case ["@HD", ..]:
                    header._firstLine = line;
                    break;
                case ["@SQ", string name, string length, .. string[] rest]:
                    header.Records.Add(name["SN:".Length..], new SamRecord(length, rest is ["TP:circular"]));
                    break;
                case ["@PG", ..]:
                    header._lastLine = line;
                    break;
                default:
                    throw new InvalidDataException($"A share's SAM header has the unknown line '{line.Trim()}'.");
            }
        }

        return header;
    }

    public void WriteTo(Stream output)
    {
        output.Write(Encoding.UTF8.GetBytes(_firstLine));
        foreach ((string name, SamRecord record) in Records)
        {
            string topology = record.IsCircular ? "\tTP:circular" : "";
            output.Write(Encoding.UTF8.GetBytes($"@SQ\tSN:{name}\t{record.Length}{topology}\n"));
        }

        output.Write(Encoding.UTF8.GetBytes(_lastLine));
    }
}
