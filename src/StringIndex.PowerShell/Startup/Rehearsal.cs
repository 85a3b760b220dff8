using System.Management.Automation;
using System.Xml;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// Most of a first call's time goes into compiling its code. So while PowerShell finishes the import, another thread
/// searches the module's own manifest and throws the results away. It is public only for PowerShell to find it.
/// </summary>
public sealed class Rehearsal : IModuleAssemblyInitializer
{
    private const string Word = "StringIndex";

    private static int _imports;

    public void OnImport()
    {
        // Compiled code serves every runspace, and on one processor the call would only wait for this thread.
        if (Interlocked.Increment(ref _imports) == 1 && Environment.ProcessorCount > 1)
        {
            new Thread(Run) { IsBackground = true, Name = "StringIndex rehearsal" }.Start();
        }
    }

    private static void Run()
    {
        try
        {
            LoadXmlReader();
            var manifest = new FileSource(Path.Combine(ModuleFiles.Bin, "..", "StringIndex.psd1"));

            Search(new SourceSeries([manifest]), OutputMode.Count);
            _ = new CommandMetadata(typeof(FindMultiplePatternCommand));
            Search(manifest, OutputMode.Matches);
        }
        catch (Exception)
        {
            // A fault on this thread would end the process. A real call that meets it will report it.
        }
    }

    /// <summary>The import needs it next, for the views.</summary>
    private static void LoadXmlReader()
    {
        using var reader = XmlReader.Create(new StringReader("<?xml version='1.0'?><View><Name>Text</Name></View>"));
        new XmlDocument().Load(reader);
    }

    private static void Search(TextSource source, OutputMode mode)
    {
        var query = new ExactQuery { Patterns = [new Pattern(Word)] };
        var search = new PatternSearch(query, mode, new Execution(), SilentReporter.Instance);
        foreach (object result in search.Run([source], new ReadOptions()))
        {
            GC.KeepAlive(result);
        }

        foreach (object result in search.Output.Finish())
        {
            GC.KeepAlive(result);
        }
    }
}
