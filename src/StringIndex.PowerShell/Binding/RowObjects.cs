using System.Management.Automation;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

/// <summary>Makes rows of a table into custom objects, as Import-Csv does.</summary>
internal static class RowObjects
{
    private static readonly HashSet<string> ReservedNames = new(StringComparer.OrdinalIgnoreCase)
    {
        "PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames",
    };

    public static object Create(IReadOnlyList<string> titles, IReadOnlyList<string> fields)
    {
        var row = new PSObject();
        for (int column = 0; column < titles.Count; column++)
        {
            Add(row, titles[column], column < fields.Count ? fields[column] : "");
        }

        return row;
    }

    public static PSObject Create(FeedEntry entry)
    {
        var row = new PSObject();
        Add(row, nameof(entry.Name), entry.Name);
        Add(row, nameof(entry.Pattern), entry.Pattern);
        foreach ((string title, string field) in entry.Others)
        {
            Add(row, title, field);
        }

        return row;
    }

    /// <summary>A title that PowerShell keeps for itself gets an underscore.</summary>
    private static void Add(PSObject row, string title, string field)
    {
        string name = ReservedNames.Contains(title) ? title + "_" : title;
        row.Properties.Add(new PSNoteProperty(name, field), preValidated: true);
    }
}
