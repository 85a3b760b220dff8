using System.Collections;
using System.Management.Automation;
using System.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// Writes a value as the text to search. That is PowerShell's own text for it, except that lists, dictionaries and
/// custom objects inside it are written out: PowerShell gives only their type, as in @{Hosts=System.Object[]}.
/// </summary>
internal sealed class ObjectText
{
    /// <summary>Keeps the walk within the stack. ConvertTo-Json allows no more levels either.</summary>
    private const int DeepestNesting = 100;

    private readonly StringBuilder _text = new();
    private readonly HashSet<object> _written = new(ReferenceEqualityComparer.Instance);

    public static string Of(object? value)
    {
        if (!IsContainer(value))
        {
            return Arguments.ToText(value);
        }

        var writer = new ObjectText();
        writer.Write(value, depth: 0);
        return writer._text.ToString();
    }

    /// <summary>True if the value's text holds all of its parts.</summary>
    public static bool IsContainer(object? value) => Arguments.Unwrap(value) switch
    {
        IList or IDictionary => true,

        // An object from a remote session, or with a ToString of its own, has some other text.
        PSObject custom => Arguments.ToText(custom).StartsWith("@{", StringComparison.Ordinal),
        _ => false,
    };

    private void Write(object? value, int depth)
    {
        object? bare = Arguments.Unwrap(value);
        if (bare is null || depth > DeepestNesting || !IsContainer(bare))
        {
            _text.Append(Arguments.ToText(value));
        }
        else if (!_written.Add(bare))
        {
            // Its text is there already, and it may hold itself.
            _text.Append('…');
        }
        else if (bare is IList items)
        {
            WriteItems(items, depth);
        }
        else
        {
            WriteNamedValues(new NamedValues(bare), depth);
        }
    }

    private void WriteItems(IList items, int depth)
    {
        string separator = "";
        foreach (object? item in items)
        {
            _text.Append(separator);
            Write(item, depth + 1);
            separator = " ";
        }
    }

    private void WriteNamedValues(NamedValues values, int depth)
    {
        _text.Append("@{");
        string separator = "";
        foreach ((string name, object? value) in values.All())
        {
            _text.Append(separator).Append(name).Append('=');
            Write(value, depth + 1);
            separator = "; ";
        }

        _text.Append('}');
    }
}
