using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>One value of -Property. It ignores case, also in a dictionary that does not.</summary>
internal sealed class PropertyName(string text)
{
    private readonly WildcardPattern? _wildcard = WildcardOf(text);

    public string Text => text;

    /// <summary>Some object has had such a property.</summary>
    public bool WasFound { get; private set; }

    /// <summary>Adds the properties that have this name and are not selected yet. No others are read.</summary>
    public void Select(NamedValues values, List<(string Name, object? Value)> selected)
    {
        IEnumerable<(string Name, object? Value)> found = _wildcard is null ? values.Named(text) : values.Where(Fits);
        foreach ((string name, object? value) in found)
        {
            WasFound = true;
            if (!selected.Exists(earlier => earlier.Name == name))
            {
                selected.Add((name, value));
            }
        }
    }

    /// <summary>Null if the text has no wildcards, or a bracket that is never closed.</summary>
    private static WildcardPattern? WildcardOf(string text)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(text))
        {
            return null;
        }

        try
        {
            var wildcard = new WildcardPattern(text, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);

            // A pattern is parsed at its first use.
            _ = wildcard.IsMatch("");
            return wildcard;
        }
        catch (WildcardPatternException)
        {
            return null;
        }
    }

    /// <summary>A column may be titled "Size [kB]", so a name is also taken as typed.</summary>
    private bool Fits(string name) => name.Equals(text, StringComparison.OrdinalIgnoreCase) || _wildcard!.IsMatch(name);
}
