using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

/// <summary>What -Format Binary and -Format Document can be used with. The rest is refused by name.</summary>
internal static class FormatParameters
{
    private static readonly string[] RefusedByBoth = ["Index", "Strand", "Pam", "Circular"];

    private static readonly string[] RefusedByBinary =
        [.. RefusedByBoth, "Text", "Property", "Encoding", "Context", "PassThru", "NotMatch", "Anchor"];

    /// <summary>Neither divides a file into lines or sequences.</summary>
    public static bool IsUndivided(InputFormat format) => format is InputFormat.Binary or InputFormat.Document;

    /// <summary>Throws if the cmdlet, or one of its parameters, cannot work with its format.</summary>
    public static void Check(TextInputCmdlet cmdlet)
    {
        InputFormat format = cmdlet.Format;
        if (!IsUndivided(format))
        {
            return;
        }

        string name = cmdlet.MyInvocation.MyCommand.Name;
        if (format == InputFormat.Binary && cmdlet is not FindMultiplePatternCommand)
        {
            throw OutputParameters.Conflict($"{name} does not take -Format Binary. Only Find-MultiplePattern does.");
        }

        if (cmdlet is not (PatternSearchCmdlet or FindMaximalMatchCommand))
        {
            throw OutputParameters.Conflict(
                $"{name} does not take -Format Document, which is for searching text files and strings directly.");
        }

        if (cmdlet.Alphabet is Alphabet.Dna or Alphabet.Protein)
        {
            throw OutputParameters.Conflict($"Give -Format {format} or -Alphabet {cmdlet.Alphabet}, not both.");
        }

        foreach (string parameter in format == InputFormat.Binary ? RefusedByBinary : RefusedByBoth)
        {
            bool isBound = cmdlet.MyInvocation.BoundParameters.TryGetValue(parameter, out object? value);
            if (isBound && value is not SwitchParameter { IsPresent: false })
            {
                throw OutputParameters.Conflict($"Give -Format {format} or -{parameter}, not both.");
            }
        }
    }

    /// <summary>The sources as the format needs them. Throws for one that it cannot take.</summary>
    public static List<TextSource> Adapt(List<TextSource> sources, InputFormat format)
    {
        if (!IsUndivided(format))
        {
            return sources;
        }

        var adapted = new List<TextSource>();
        foreach (TextSource source in sources)
        {
            if (source is FileSource or SourceSeries)
            {
                adapted.Add(source);
            }
            else if (source is not IndexSource && format == InputFormat.Document)
            {
                adapted.Add(new DocumentSource(source));
            }
            else
            {
                string input = source is IndexSource ? "an index" : "a piped string or record";
                throw OutputParameters.Conflict(
                    $"-Format {format} cannot search {input}. Give the files themselves, or leave out -Format.");
            }
        }

        return adapted;
    }
}
