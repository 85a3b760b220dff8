using System.Collections;
using System.Management.Automation;
using System.Text.RegularExpressions;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// Warns, once a call, if a pattern looks like an ISO date and a piped value is a date, whose text has another form.
/// ConvertFrom-Json makes such values of timestamps unasked.
/// </summary>
internal sealed partial class PipedDates(Pattern[] patterns, CmdletReporter reporter)
{
    /// <summary>Null until the first value comes, so that other calls never look at their patterns.</summary>
    private bool? _isWatching;
    private string? _datePattern;

    /// <summary>Takes a value whose text is searched.</summary>
    public void Check(object? value)
    {
        if (_isWatching is null)
        {
            _datePattern = patterns.Select(pattern => pattern.Text).FirstOrDefault(LooksLikeDate);
            _isWatching = _datePattern is not null;
        }

        if (_isWatching.Value && FindDate(value) is { } date)
        {
            _isWatching = false;
            reporter.Warning(
                $"A piped date is searched as '{Arguments.ToText(date)}', where '{_datePattern}' cannot be found. "
                + "To keep timestamps as they are written, give -DateKind String to ConvertFrom-Json. "
                + "Or write the pattern in that form.");
        }
    }

    private static bool LooksLikeDate(string text) => text.AsSpan().ContainsAny('-', ':') && IsoPart().IsMatch(text);

    private static object? FindDate(object? root)
    {
        var pending = new Stack<object?>([root]);
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        while (pending.TryPop(out object? value))
        {
            object? bare = Arguments.Unwrap(value);
            if (bare is DateTime or DateTimeOffset)
            {
                return bare;
            }

            if (bare is IList or IDictionary or PSObject && seen.Add(bare))
            {
                IEnumerable parts = bare as IList ?? new NamedValues(bare).All().Select(part => part.Value).ToList();
                foreach (object? part in parts)
                {
                    pending.Push(part);
                }
            }
        }

        return null;
    }

    /// <summary>A year and a month, a time after its T, or seconds with a fraction or a Z.</summary>
    [GeneratedRegex(@"\b\d{4}-[01]\d\b|(?:\b|\d)T[0-2]\d:\d\d|\d\d:\d\d(?:Z|\.\d)")]
    private static partial Regex IsoPart();
}
