using System.Management.Automation;
using System.Reflection;
using System.Runtime.CompilerServices;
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
            var manifest = new FileSource(Path.Combine(ModuleFiles.Bin, "..", "StringIndex.psd1"));

            // A call that follows at once compiles from the file towards the engine, so this starts at the other end.
            Search(new StringSource([Word]), OutputMode.Count);
            _ = Utf8Validator.IsValid(new byte[256], Execution.HardwareWidth);
            _ = ContentSniffer.IsSurelyLines(" word "u8);
            Search(new SourceSeries([manifest]), OutputMode.Count);
            Search(manifest, OutputMode.Matches);
            Array.ForEach(TypesOfACall(), Compile);
        }
        catch (Exception)
        {
            // A fault on this thread would end the process. A real call that meets it will report it.
        }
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

    /// <summary>These cannot run outside a pipeline, so they are only compiled.</summary>
    private static Type[] TypesOfACall() =>
    [
        typeof(StringIndexCmdlet),
        typeof(TextInputCmdlet),
        typeof(SearchCmdlet),
        typeof(PatternSearchCmdlet),
        typeof(FindMultiplePatternCommand),
        typeof(CmdletCall),
        typeof(CmdletReporter),
        typeof(OutputParameters),
        typeof(FormatParameters),
        typeof(PatternReader),
        typeof(PatternArgument),
        typeof(InputCollector),
        typeof(InputFiles),
        typeof(FilePaths),
    ];

    private static void Compile(Type type)
    {
        const BindingFlags Own = BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static
            | BindingFlags.Public | BindingFlags.NonPublic;
        foreach (MethodInfo method in type.GetMethods(Own))
        {
            if (!method.IsAbstract && !method.ContainsGenericParameters)
            {
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
            }
        }
    }
}
