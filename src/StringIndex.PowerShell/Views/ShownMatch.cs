using System.Collections;
using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>
/// A match as the views read it: by the names of its properties, so that a deserialised one looks the same.
/// </summary>
/// <param name="match">Any kind of match.</param>
/// <param name="style"><c>$PSStyle</c>.</param>
internal sealed class ShownMatch(PSObject match, PSObject style)
{
    /// <summary>DNA in a plain string has no name, but is shown like any sequence.</summary>
    public bool IsInSequence => Has("Record") || Has("Strand");

    /// <summary>Empty for null, and for a property that the match lacks.</summary>
    public string this[string property] => Arguments.PropertyText(match, property) ?? "";

    public bool Has(string property) => match.Properties[property]?.Value is not null;

    public long Number(string property) => LanguagePrimitives.ConvertTo<long>(match.Properties[property]?.Value);

    /// <summary>PreContext or PostContext; null if the match has no context, or has lost it on the way.</summary>
    public string[]? Context(string side)
    {
        object? context = match.Properties["Context"]?.Value;
        object? lines = context is null ? null : PSObject.AsPSObject(context).Properties[side]?.Value;
        return (Arguments.Unwrap(lines) as IList)?.Cast<object>().Select(Arguments.ToText).ToArray();
    }

    /// <summary>The file, relative to a folder if it lies there, and its archive member.</summary>
    public string File(string pathProperty, string entryProperty, string folder)
    {
        string path = this[pathProperty];
        string prefix = Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar;
        if (folder.Length > 0 && path.StartsWith(prefix, StringComparison.Ordinal))
        {
            path = path[prefix.Length..];
        }

        return TerminalText.OnOneLine(Has(entryProperty) ? $"{path}/{this[entryProperty]}" : path);
    }

    public string Emphasised(string text) => Styled(text, Arguments.PropertyText(style, "Reverse"));

    public string Dimmed(string text) => Styled(text, Arguments.PropertyText(style, "Dim"));

    public string AsHeader(string text)
    {
        object? formatting = style.Properties["Formatting"]?.Value;
        return Styled(text, formatting is null ? null : Arguments.PropertyText(formatting, "TableHeader"));
    }

    private string Styled(string text, string? code) =>
        text.Length == 0 || Arguments.PropertyText(style, "OutputRendering") == "PlainText"
            ? text
            : code + text + Arguments.PropertyText(style, "Reset");
}
