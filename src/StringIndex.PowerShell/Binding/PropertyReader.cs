using System.Collections;
using System.Management.Automation;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// Reads -Property: each value of the named properties is a string to search, and nothing is guessed.
/// </summary>
/// <param name="names">The properties, which may have wildcards.</param>
/// <param name="rulesOut">Tells that a string has no match, and that the output has no use for it.</param>
/// <param name="reporter">Takes the warnings.</param>
internal sealed class PropertyReader(string[] names, Func<string, bool> rulesOut, CmdletReporter reporter)
{
    private const int MostNamesListed = 12;

    private readonly PropertyName[] _names = Array.ConvertAll(names, name => new PropertyName(name));
    private readonly List<(string Name, object? Value)> _selected = [];
    private readonly List<(string Name, string Text)> _records = [];
    private NamedValues? _firstObject;
    private long _objectsSeen;
    private bool _hasWarnedOfMissing;
    private bool _hasWarnedOfType;

    public void Add(object? value, InputCollector inputs)
    {
        _objectsSeen++;
        Select(value);
        _records.Clear();
        foreach ((string name, object? content) in _selected)
        {
            inputs.Dates?.Check(content);
            AddRecordsOf(name, content);
        }

        // An object without any text still has no match, which -NotMatch must say.
        if (_records.Count == 0)
        {
            _records.Add((names[0], ""));
        }

        _records.RemoveAll(record => rulesOut(record.Text));
        for (int i = 0; i < _records.Count; i++)
        {
            var item = new PipedItem(value, _records[i].Name, IsLast: i == _records.Count - 1)
            {
                Record = Arguments.Unwrap(value) as SequenceRecord,
                Ordinal = _objectsSeen,
            };
            inputs.AddString(_records[i].Text, item);
        }
    }

    /// <summary>Warns of names that no object had, which are likely to be mistyped.</summary>
    public void Finish()
    {
        PropertyName[] unseen = Array.FindAll(_names, name => !name.WasFound);
        if (_firstObject is not null && unseen.Length > 0 && !_hasWarnedOfMissing)
        {
            reporter.Warning($"No piped object has the property {Join(unseen)}. The first {Describe(_firstObject)}.");
        }
    }

    private static string Join(PropertyName[] wanted) => string.Join(" or ", wanted.Select(name => $"'{name.Text}'"));

    private static string Describe(NamedValues values)
    {
        string[] present = [.. values.Names];
        string more = present.Length > MostNamesListed ? $" and {present.Length - MostNamesListed} more" : "";
        return present.Length == 0 ? "has none" : $"has {string.Join(", ", present.Take(MostNamesListed))}{more}";
    }

    private void Select(object? value)
    {
        _selected.Clear();
        if (Arguments.Unwrap(value) is null)
        {
            return;
        }

        var values = new NamedValues(value!);
        _firstObject ??= values;
        foreach (PropertyName name in _names)
        {
            name.Select(values, _selected);
        }

        // This does not wait for the end, since a log that is being followed has none.
        if (_selected.Count == 0 && !_hasWarnedOfMissing)
        {
            _hasWarnedOfMissing = true;
            reporter.Warning(
                $"Piped object {_objectsSeen} has no property {Join(_names)}, so nothing is searched in it "
                + $"or in others like it. It {Describe(values)}.");
        }
    }

    /// <summary>Each item of a list is a record, so that no match runs from one into the next.</summary>
    private void AddRecordsOf(string name, object? content)
    {
        IEnumerable items = LanguagePrimitives.GetEnumerable(content) ?? new[] { content };
        foreach (object? item in items)
        {
            string text = ObjectText.Of(item);
            if (!_hasWarnedOfType && Arguments.Unwrap(item) is { } bare and not string && text == $"{bare.GetType()}")
            {
                _hasWarnedOfType = true;
                reporter.Warning($"The property {name} holds a {text}, whose text is only the name of its type.");
            }

            _records.Add((name, text));
        }
    }
}
