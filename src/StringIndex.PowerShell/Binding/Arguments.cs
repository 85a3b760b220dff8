using System.Collections;
using System.Collections.Specialized;
using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>Reads the loosely typed values that PowerShell binds.</summary>
internal static class Arguments
{
    /// <summary>Takes a value out of its PSObject. A custom object stays, since its properties are there.</summary>
    public static object? Unwrap(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value;

    public static string ToText(object? value) =>
        Unwrap(value) as string ?? LanguagePrimitives.ConvertTo<string>(value) ?? "";

    /// <summary>A hash table's own order changes from process to process, and the output's must not.</summary>
    public static IEnumerable<object> KeysInOrder(IDictionary dictionary)
    {
        IEnumerable<object> keys = dictionary.Keys.Cast<object>();
        return dictionary is Hashtable and not IOrderedDictionary ? keys.OrderBy(ToText, StringComparer.Ordinal) : keys;
    }

    /// <summary>Null if the dictionary lacks the key.</summary>
    public static object? Entry(IDictionary dictionary, string key) =>
        dictionary.Contains(key) ? dictionary[key] : null;

    /// <summary>The first of the properties that the object has, as text; null if it has none of them.</summary>
    public static string? PropertyText(object value, params ReadOnlySpan<string> names)
    {
        PSMemberInfoCollection<PSPropertyInfo> properties = PSObject.AsPSObject(value).Properties;
        foreach (string name in names)
        {
            if (properties[name] is { } property)
            {
                return ToText(property.Value);
            }
        }

        return null;
    }
}
