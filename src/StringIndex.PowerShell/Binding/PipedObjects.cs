using System.Collections;
using System.Management.Automation;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>Decides what a piped object stands for: a file, an index, a record, a match or its own text.</summary>
internal sealed class PipedObjects(InputCollector inputs, FilePaths paths, CmdletReporter reporter)
{
    private UnreadProperties? _unread;

    private UnreadProperties Unread => _unread ??= new UnreadProperties(reporter, inputs.IsStreamed);

    /// <summary>One object from the pipeline, or a list of them given to -InputObject.</summary>
    public void Add(PSObject? value)
    {
        if (value?.BaseObject is not IList items)
        {
            AddOne(value);
            return;
        }

        foreach (object? item in items)
        {
            AddOne(item);
        }
    }

    private void AddOne(object? value)
    {
        if (inputs.Properties is { } properties)
        {
            properties.Add(value, inputs);
            return;
        }

        switch (Arguments.Unwrap(value))
        {
            case DateTime or DateTimeOffset:
                inputs.Dates?.Check(value);
                inputs.AddString(Arguments.ToText(value), ItemOf(value));
                break;
            case null or string or ValueType:
                inputs.AddString(Arguments.ToText(value), ItemOf(value));
                break;
            case TextIndex index:
                inputs.AddIndex(index);
                break;
            case DirectoryInfo folder:
                inputs.AddFolder(folder);
                break;
            case FileInfo file:
                inputs.AddFile(file);
                break;
            case PathInfo path:
                inputs.AddFiles([path.Path], expandWildcards: false);
                break;
            case SequenceRecord record:
                inputs.AddRecord(record, ItemOf(value));
                break;
            default:
                AddByProperties(new NamedValues(value!));
                break;
        }
    }

    private PipedItem? ItemOf(object? value, bool isLast = true) => inputs.KeepsObjects
        ? new PipedItem(value, IsLast: isLast) { Record = Arguments.Unwrap(value) as SequenceRecord }
        : null;

    /// <summary>For an object that has the properties of a record.</summary>
    private PipedItem? RecordItemOf(object value) =>
        inputs.KeepsObjects ? new PipedItem(value) { Record = Arguments.Unwrap(value) } : null;

    private void AddByProperties(NamedValues values)
    {
        if (TryAddRecord(values))
        {
            return;
        }

        if (values.IsDictionary)
        {
            AddEntries(values);
            return;
        }

        if (PipedMatches.TryAdd(values, inputs, ItemOf(values.Source)) || TryAddFile(values))
        {
            return;
        }

        if (inputs.Refuse is { } refuse)
        {
            refuse(Arguments.Unwrap(values.Source)!);
        }
        else
        {
            AddText(values);
        }
    }

    /// <summary>False if the object has no Sequence, or if that only numbers it, as in a log.</summary>
    private bool TryAddRecord(NamedValues values)
    {
        if (!values.Has("Sequence"))
        {
            return false;
        }

        string sequence = values.TextOf("Sequence") ?? "";
        string name = values.TextOf("Name") ?? "";
        string? path = values.TextOf("Path");

        // A record that has been through remoting, a CSV file or Select-Object may still know its alphabet.
        if (Enum.TryParse(values.TextOf("Alphabet"), ignoreCase: true, out Alphabet alphabet)
            && alphabet != Alphabet.Auto && Enum.IsDefined(alphabet))
        {
            var record = new SequenceRecord(name, string.Empty, sequence, null, path, alphabet)
            {
                Entry = PipedMatches.EntryOf(values),
            };
            inputs.AddRecord(record, RecordItemOf(values.Source));
            return true;
        }

        var letters = new LooseLetters(sequence);
        bool hasMessage = values.TextOf("Message") is not null;
        if (IsEventNumber(values, letters, hasMessage))
        {
            return false;
        }

        // Beside a real sequence, other columns only describe it.
        if (hasMessage || !letters.IsSequence || sequence.Length == 0)
        {
            Unread.CheckRecord(values);
        }

        inputs.AddLoose(name, sequence, path, letters.MayBeSequence, RecordItemOf(values.Source));
        return true;
    }

    private bool IsEventNumber(NamedValues values, LooseLetters letters, bool hasMessage)
    {
        if (letters.IsMostlyLetters)
        {
            return letters.Letters == 0 && hasMessage;
        }

        // With an alphabet named, a string of digits may be meant, as for scaled matches in rows of pixels.
        bool isString = Arguments.Unwrap(values["Sequence"]) is string;
        if (isString && inputs.Alphabet != Alphabet.Auto && !hasMessage)
        {
            return false;
        }

        return !isString || UnreadProperties.BesideRecord(values) is not null;
    }

    /// <summary>Each entry is a record that is named by its key.</summary>
    private void AddEntries(NamedValues dictionary)
    {
        inputs.Dates?.Check(dictionary.Source);
        var entries = new List<(string Key, string Text, LooseLetters Letters)>();
        foreach ((string key, object? value) in dictionary.All())
        {
            string text = ObjectText.Of(value);
            entries.Add((key, text, new LooseLetters(text)));
        }

        // A short entry could be a word. It is a sequence if it stands among nothing but runs of letters, one long.
        bool holdsSequences = entries.TrueForAll(entry => entry.Letters.MayBeSequence)
            && entries.Exists(entry => entry.Letters.IsLongSequence);
        bool isEvent = dictionary.Has("Message");
        for (int i = 0; i < entries.Count; i++)
        {
            (string key, string text, LooseLetters letters) = entries[i];
            bool isSequence = !isEvent && (holdsSequences || letters.IsSequence);
            inputs.AddLoose(key, text, path: null, isSequence, ItemOf(dictionary.Source, i == entries.Count - 1));
        }

        // An empty dictionary has no match, which -NotMatch must say.
        if (entries.Count == 0 && inputs.KeepsObjects)
        {
            inputs.AddLoose("", "", path: null, isSequence: false, ItemOf(dictionary.Source));
        }
    }

    private bool TryAddFile(NamedValues values)
    {
        // A .NET object's Path, such as that of a process, is rarely the file that the user means.
        bool isCustom = Arguments.Unwrap(values.Source) is PSObject;
        string? property = values.Has("PSPath") ? "PSPath"
            : isCustom && values.Has("FullName") ? "FullName"
            : isCustom && values.Has("Path") ? "Path"
            : null;
        if (property is null || values.TextOf(property) is not { } path)
        {
            return false;
        }

        if (FaultOf(path) is { } fault)
        {
            string advice = Unread.AdviceFor(property == "PSPath" ? "Name" : property);
            string message = $"{fault.Message} The path came from the {property} of a piped object. {advice}";
            reporter.Error(
                new StringIndexException(fault.ErrorId, fault.Kind, message, fault.Target, fault.InnerException));
            return true;
        }

        if (property != "PSPath")
        {
            Unread.CheckFile(values, path);
        }

        inputs.AddFiles([path], expandWildcards: false);
        return true;
    }

    /// <summary>Why a path names no file or folder; null if it does, or if only opening it can tell.</summary>
    private StringIndexException? FaultOf(string path)
    {
        string fullPath = path;
        try
        {
            fullPath = paths.Literal(path);
            _ = File.GetAttributes(fullPath);
            return null;
        }
        catch (StringIndexException fault)
        {
            return fault;
        }
        catch (Exception error) when (error is IOException or ArgumentException or NotSupportedException)
        {
            string message = $"Cannot find the file '{fullPath}'.";
            return new StringIndexException("PathNotFound", ErrorKind.ObjectNotFound, message, fullPath, error);
        }
        catch (UnauthorizedAccessException)
        {
            return null;
        }
    }

    private void AddText(NamedValues values)
    {
        inputs.Dates?.Check(values.Source);
        string text = ObjectText.Of(values.Source);
        if (!ObjectText.IsContainer(values.Source))
        {
            // The text of an event from Get-WinEvent is only the name of its type.
            if (values.TextOf("Message") is { } message && !text.Contains(message, StringComparison.Ordinal))
            {
                text = $"{text}: {message}";
            }

            Unread.CheckText(values, text);
        }

        inputs.AddString(text, ItemOf(values.Source));
    }
}
