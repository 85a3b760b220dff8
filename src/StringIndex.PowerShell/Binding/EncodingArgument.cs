using System.Collections;
using System.Globalization;
using System.Management.Automation;
using System.Management.Automation.Language;
using System.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// Lets -Encoding take what Select-String's takes: a PowerShell name, a registered name, a code page or an Encoding.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class EncodingArgumentAttribute : ArgumentTransformationAttribute
{
    internal static readonly Dictionary<string, Func<Encoding>> Names = new(StringComparer.OrdinalIgnoreCase)
    {
        ["ansi"] = () => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
        ["ascii"] = () => Encoding.ASCII,
        ["bigendianunicode"] = () => Encoding.BigEndianUnicode,
        ["bigendianutf32"] = () => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        ["default"] = () => Encoding.UTF8,
        ["oem"] = Oem,
        ["unicode"] = () => Encoding.Unicode,
        ["utf7"] = Utf7,
        ["utf8"] = () => Encoding.UTF8,
        ["utf8BOM"] = () => Encoding.UTF8,
        ["utf8NoBOM"] = () => Encoding.UTF8,
        ["utf32"] = () => Encoding.UTF32,
    };

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        try
        {
            return Arguments.Unwrap(inputData) switch
            {
                string name when Names.TryGetValue(name, out Func<Encoding>? named) => named(),
                string name when int.TryParse(name, CultureInfo.InvariantCulture, out int codePage) =>
                    Encoding.GetEncoding(codePage),
                string name => Encoding.GetEncoding(name),
                int codePage => Encoding.GetEncoding(codePage),
                _ => inputData,
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new ArgumentTransformationMetadataException(
                $"'{inputData}' is not a known encoding. "
                + "Give a name such as utf8, unicode or windows-1252, or a code page number.",
                error);
        }
    }

    private static Encoding Oem() => OperatingSystem.IsWindows()
        ? Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.OEMCodePage)
        : Encoding.UTF8;

#pragma warning disable SYSLIB0001 // Select-String still reads UTF-7.
    private static Encoding Utf7() => Encoding.UTF7;
#pragma warning restore SYSLIB0001
}

internal sealed class EncodingCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters) =>
        EncodingArgumentAttribute.Names.Keys
            .Where(name => name.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name, name, CompletionResultType.ParameterValue, name));
}
