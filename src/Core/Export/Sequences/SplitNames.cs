using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Export;

/// <summary>
/// Gives each pattern's name a spelling of its own for paths. The rules are those of the strictest system, so that the
/// files can be copied to any other.
/// </summary>
internal sealed class SplitNames(IReporter reporter)
{
    /// <summary>The spelling for a tie between patterns, which no pattern gets.</summary>
    public const string Ambiguous = "ambiguous";

    /// <summary>In UTF-8. It leaves half of a file name's 255 bytes to the rest of that name.</summary>
    private const int LongestSpelling = 120;

    private const int MostWarnings = 5;

    private readonly Dictionary<string, int> _uses = new() { [Folded(Ambiguous)] = 1 };
    private int _respelled;

    /// <summary>Call it once for each name.</summary>
    public string Spell(string name)
    {
        string spelling = Shorten(Escape(name));

        // A tilde in a name is escaped, so no other name has the numbered spelling.
        string folded = Folded(spelling);
        int use = _uses.GetValueOrDefault(folded) + 1;
        _uses[folded] = use;
        if (use > 1)
        {
            spelling += "~" + use.ToString(CultureInfo.InvariantCulture);
        }

        if (spelling != name)
        {
            Report(name, spelling, isTaken: use > 1);
        }

        return spelling;
    }

    /// <summary>Equal for spellings that some file system takes for one.</summary>
    private static string Folded(string spelling) =>
        spelling.Normalize(NormalizationForm.FormKD).ToUpperInvariant().ToLowerInvariant().Replace("ß", "ss");

    private static string Escape(string name)
    {
        // A leading dot hides a file, and two lead out of the folder.
        string notFirst = IsDevice(name) ? name[..1] : ". ";
        string escaped = NameEscapes.EscapeEach(name, IsAllowed, notFirst);

        // Windows drops a last dot or blank.
        return escaped switch
        {
            "" => "%",
            [.., '.'] => escaped[..^1] + "%2E",
            [.., ' '] => escaped[..^1] + "%20",
            _ => escaped,
        };
    }

    private static bool IsAllowed(Rune letter) =>
        Rune.IsLetterOrDigit(letter) || (letter.IsAscii && " #()+,-.=@_".Contains((char)letter.Value));

    /// <summary>Windows keeps these names for devices, whatever extension follows.</summary>
    private static bool IsDevice(string name) => name.Split('.')[0].TrimEnd(' ').ToUpperInvariant()
        is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', >= '0' and <= '9'] or ['L', 'P', 'T', >= '0' and <= '9'];

    /// <summary>A hash keeps apart the long names that start alike, in whatever order they come.</summary>
    private static string Shorten(string spelling)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(spelling);
        if (bytes.Length <= LongestSpelling)
        {
            return spelling;
        }

        string hash = "~h" + Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 4);
        string start = Encoding.UTF8.GetString(bytes, 0, LongestSpelling - hash.Length);

        // The cut may go through a character.
        return start.TrimEnd('\uFFFD') + hash;
    }

    private void Report(string name, string spelling, bool isTaken)
    {
        string reason = isTaken
            ? "that file name is already in use (ignoring case)"
            : "it is not a valid file name on every system";
        string message = $"The name '{name}' is spelled '{spelling}' in the path, because {reason}.";
        _respelled++;
        if (_respelled < MostWarnings)
        {
            reporter.Warning(message);
        }
        else if (_respelled == MostWarnings)
        {
            reporter.Warning(message + " Any further such names are in the verbose messages.");
        }
        else
        {
            reporter.Verbose(message);
        }
    }
}
