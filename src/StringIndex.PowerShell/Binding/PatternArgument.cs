using System.Collections;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// Reads -Pattern: strings, sequence records, dictionaries of name to pattern, and objects with such properties.
/// </summary>
internal sealed class PatternArgument(List<Pattern> patterns, IReporter reporter)
{
    // Bounds the walk through a list that holds itself.
    private const int DeepestNesting = 8;

    /// <summary>Some pattern was not a string, but a number or another plain value.</summary>
    public bool HasConverted { get; private set; }

    public void Add(object? value, string? name = null, int depth = 0, object? source = null)
    {
        switch (Arguments.Unwrap(value))
        {
            case string text:
                AddText(name, text, source);
                break;
            case null or ValueType and not (DictionaryEntry or KeyValuePair<string, string>):
                HasConverted = true;
                AddText(name, Arguments.ToText(value), source);
                break;
            case SequenceRecord record:
                AddText(name ?? record.Name, record.Sequence, value);
                break;
            case Amplicon product:
                AddText(name ?? product.PatternName, product.Value, value);
                break;
            case DictionaryEntry entry:
                Add(entry.Value, Arguments.ToText(entry.Key), depth + 1);
                break;
            case KeyValuePair<string, string> entry:
                AddText(entry.Key, entry.Value ?? "", source);
                break;
            case IDictionary dictionary when depth < DeepestNesting:
                AddDictionary(dictionary, depth);
                break;
            case IEnumerable items when depth < DeepestNesting:
                foreach (object? item in items)
                {
                    Add(item, name, depth + 1, source);
                }

                break;
            case not null when Arguments.PropertyText(value!, "Pattern", "Sequence") is { } text:
                AddText(name ?? Arguments.PropertyText(value!, "Name", "PatternName"), text, value);
                break;
            case object other:
                reporter.Error(new StringIndexException(
                    "InvalidPatternObject", ErrorKind.InvalidArgument,
                    $"A {other.GetType().Name} is not a pattern: it has no Pattern or Sequence property. "
                    + "To read patterns from a file, use -PatternPath.",
                    value));
                break;
        }
    }

    private void AddText(string? name, string text, object? source) =>
        patterns.Add(new Pattern(string.IsNullOrEmpty(name) ? text : name, text, source));

    /// <summary>One pattern's two properties, or names with their patterns.</summary>
    private void AddDictionary(IDictionary dictionary, int depth)
    {
        object? name = Arguments.Entry(dictionary, "Name");
        object? text = Arguments.Entry(dictionary, "Pattern") ?? Arguments.Entry(dictionary, "Sequence");
        if (dictionary.Count == 2 && name is not null && text is not null)
        {
            Add(text, Arguments.ToText(name), depth + 1, source: dictionary);
            return;
        }

        foreach (object key in Arguments.KeysInOrder(dictionary))
        {
            Add(dictionary[key], Arguments.ToText(key), depth + 1);
        }
    }
}
