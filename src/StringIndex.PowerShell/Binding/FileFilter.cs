using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>What -Recurse, -Include and -Exclude ask for. As in Get-ChildItem, they test the names of files.</summary>
internal sealed class FileFilter(bool recurses, string[]? include, string[]? exclude, CancellationToken cancellation)
{
    private readonly WildcardPattern[] _include = Array.ConvertAll(include ?? [], WildcardOf);
    private readonly WildcardPattern[] _exclude = Array.ConvertAll(exclude ?? [], WildcardOf);

    public bool Recurses => recurses;

    public bool TestsNames => _include.Length + _exclude.Length > 0;

    public CancellationToken Cancellation => cancellation;

    /// <summary>What is no valid wildcard, such as an open bracket, stands for itself.</summary>
    public static WildcardPattern WildcardOf(string text)
    {
        const WildcardOptions Options = WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant;
        try
        {
            var wildcard = new WildcardPattern(text, Options);

            // The first use parses it.
            _ = wildcard.IsMatch(string.Empty);
            return wildcard;
        }
        catch (WildcardPatternException)
        {
            return new WildcardPattern(WildcardPattern.Escape(text), Options);
        }
    }

    public bool Admits(string name) => (_include.Length == 0 || IsIn(_include, name)) && !IsIn(_exclude, name);

    private static bool IsIn(WildcardPattern[] wildcards, string name)
    {
        foreach (WildcardPattern wildcard in wildcards)
        {
            if (wildcard.IsMatch(name))
            {
                return true;
            }
        }

        return false;
    }
}
