using System.Collections;
using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>The properties of an object or the entries of a dictionary, which users expect to be read alike.</summary>
internal sealed class NamedValues(object source)
{
    private readonly IDictionary? _dictionary = Arguments.Unwrap(source) as IDictionary;

    public object Source => source;

    public bool IsDictionary => _dictionary is not null;

    public IEnumerable<string> Names => _dictionary is null
        ? Properties.Select(property => property.Name)
        : Arguments.KeysInOrder(_dictionary).Select(Arguments.ToText);

    public object? this[string name] =>
        _dictionary is null ? ValueOf(Properties[name]) : Arguments.Entry(_dictionary, name);

    private PSMemberInfoCollection<PSPropertyInfo> Properties => PSObject.AsPSObject(source).Properties;

    public bool Has(string name) => _dictionary?.Contains(name) ?? Properties[name] is not null;

    /// <summary>Null if there is no such value, or if it is empty.</summary>
    public string? TextOf(string name) => Arguments.ToText(this[name]) is { Length: > 0 } text ? text : null;

    public IEnumerable<(string Name, object? Value)> All() => _dictionary is null
        ? Properties.Select(property => (property.Name, ValueOf(property)))
        : Arguments.KeysInOrder(_dictionary).Select(key => (Arguments.ToText(key), _dictionary[key]));

    /// <summary>Reads only the properties whose names fit, since some are slow.</summary>
    public IEnumerable<(string Name, object? Value)> Where(Func<string, bool> fits) => _dictionary is null
        ? Properties.Where(property => fits(property.Name)).Select(property => (property.Name, ValueOf(property)))
        : All().Where(entry => fits(entry.Name));

    /// <summary>The values with this name in any letter case, each with the name as the object spells it.</summary>
    public IEnumerable<(string Name, object? Value)> Named(string name)
    {
        if (_dictionary is not null)
        {
            return Where(key => key.Equals(name, StringComparison.OrdinalIgnoreCase));
        }

        return Properties[name] is { } property ? [(property.Name, ValueOf(property))] : [];
    }

    private static object? ValueOf(PSPropertyInfo? property)
    {
        try
        {
            return property?.Value;
        }
        catch (GetValueException)
        {
            // PowerShell, too, reads a property that fails as null.
            return null;
        }
    }
}
