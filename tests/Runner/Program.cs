using System.Runtime.Loader;
using StringIndex.TestRunner;

// Arguments: the test assembly, the folder for the results, and any texts of which a test's full name must hold one.
string assemblyPath = Path.GetFullPath(args[0]);
string testFolder = Path.GetDirectoryName(assemblyPath)!;

// This program starts in a PowerShell's folder, so the hosting tests get that PowerShell. The rest, xunit included,
// comes from the tests' folder.
AppContext.SetData("APP_CONTEXT_BASE_DIRECTORY", testFolder + Path.DirectorySeparatorChar);
AssemblyLoadContext.Default.Resolving += (context, name) =>
{
    string path = Path.Join(testFolder, name.Name + ".dll");
    return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
};

TestAssemblyRun.Run(assemblyPath, resultFolder: args[1], filters: args[2..]);
