using System.Management.Automation;
using System.Text.RegularExpressions;

namespace StringIndex.PowerShell;

/// <summary>Warns, once a call, if a piped object has text in a property that is not read.</summary>
internal sealed class UnreadProperties(CmdletReporter reporter, bool hasPropertyParameter)
{
    private static readonly HashSet<string> OfRecord = new(StringComparer.OrdinalIgnoreCase)
    {
        "Name", "Description", "Sequence", "Quality", "Length", "Path", "Alphabet",
    };

    /// <summary>What Get-ChildItem and Get-FileHash say about a file, besides the parts of its path.</summary>
    private static readonly HashSet<string> OfFile = new(StringComparer.OrdinalIgnoreCase)
    {
        "FullName", "Path", "Name", "BaseName", "Extension", "Directory", "DirectoryName", "Mode", "Attributes",
        "Hash", "Algorithm",
    };

    private readonly HashSet<string> _checkedTypes = [];
    private bool _hasWarned;

    /// <summary>The first property with text that a sequence record does not have, or null.</summary>
    public static string? BesideRecord(NamedValues values) =>
        FirstWithText(values, (name, _) => OfRecord.Contains(name));

    /// <summary>How to search a property, as a sentence.</summary>
    public string AdviceFor(string property)
    {
        string name = property.All(char.IsAsciiLetterOrDigit) ? property : Quoting.Of(property);
        return hasPropertyParameter
            ? "To search every property, give -Property *. "
                + $"For one, give -Property {name}, or pipe in its values with ForEach-Object {name}."
            : $"To read a property, pipe in its values with ForEach-Object {name}.";
    }

    /// <summary>For an object whose Sequence is read, and may not be what the user means.</summary>
    public void CheckRecord(NamedValues values)
    {
        if (!_hasWarned)
        {
            Warn("is read as the sequence in its Sequence property", BesideRecord(values));
        }
    }

    /// <summary>For an object that is read as the name of a file.</summary>
    public void CheckFile(NamedValues values, string path)
    {
        if (!_hasWarned)
        {
            Warn($"is read as the name of the file '{path}'", FirstWithText(values, (name, _) => IsAboutFile(name)));
        }

        // After a CSV file, sizes and dates are strings too.
        static bool IsAboutFile(string name) =>
            OfFile.Contains(name) || typeof(FileInfo).GetProperty(name) is not null;
    }

    /// <summary>For an object that is read as its text. Properties can be slow, so one stands for its type.</summary>
    public void CheckText(NamedValues values, string searched)
    {
        // The text of these is all that anyone means by them.
        if (_hasWarned || Arguments.Unwrap(values.Source)
            is Uri or Capture or ErrorRecord or InformationalRecord or InformationRecord or ScriptBlock)
        {
            return;
        }

        string type = PSObject.AsPSObject(values.Source).TypeNames.FirstOrDefault() ?? "";
        if (_checkedTypes.Add(type))
        {
            string? unread = FirstWithText(values, (_, text) => searched.Contains(text, StringComparison.Ordinal));
            Warn($"of type {type} is read as its text", unread);
        }
    }

    private static string? FirstWithText(NamedValues values, Func<string, string, bool> isExempt)
    {
        foreach ((string name, object? value) in values.All())
        {
            bool holdsText = Arguments.Unwrap(value) is string || ObjectText.IsContainer(value);
            bool isAddedByRemoting = name is "PSComputerName" or "PSShowComputerName" or "RunspaceId";
            string text = holdsText && !isAddedByRemoting ? ObjectText.Of(value) : "";
            if (text.Length > 0 && !isExempt(name, text))
            {
                return name;
            }
        }

        return null;
    }

    private void Warn(string reading, string? property)
    {
        if (property is not null)
        {
            _hasWarned = true;
            reporter.Warning(
                $"A piped object {reading}, which leaves out properties such as {property}. {AdviceFor(property)}");
        }
    }
}
