using System.ComponentModel;
using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>
/// What the views in the formats folder call, and public only because those are scripts. A <c>style</c> is
/// <c>$PSStyle</c>, and paths are shown relative to a <c>folder</c>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MatchView
{
    /// <summary>A property's text without the control characters that a terminal would obey.</summary>
    public static string Printable(string? text) => TerminalText.Of(text ?? "");

    /// <summary>The same on one line, cut only if it would take more than a share of the window.</summary>
    public static string Cell(string? text, double share) => Cells.KeepStart(text, (int)(share * Cells.InRow));

    /// <summary>What stands above a run of matches: nothing in text, and a table's header in sequences.</summary>
    public static string Heading(PSObject match, PSObject style, string folder)
    {
        var shown = new ShownMatch(match, style);
        return shown.IsInSequence ? SequenceView.Heading(shown, folder) : "";
    }

    public static string Row(PSObject match, PSObject style, string folder)
    {
        var shown = new ShownMatch(match, style);
        return shown.IsInSequence ? SequenceView.Row(shown) : LineView.Of(shown, folder);
    }

    /// <summary>The line's number or the record's name.</summary>
    public static string Place(PSObject match) => Arguments.PropertyText(match, "Record") is { Length: > 0 } name
        ? Cells.KeepEnd(name, Cells.InRow / 4)
        : Arguments.PropertyText(match, "LineNumber") ?? "";

    /// <summary>The match in its line, or alone in a sequence.</summary>
    public static string InContext(PSObject match, PSObject style)
    {
        var shown = new ShownMatch(match, style);
        return shown.IsInSequence
            ? SequenceView.ValueOf(shown, Cells.InRow / 3)
            : LineView.Text(shown, Cells.InRow / 3);
    }
}
