using System.Management.Automation;
using System.Reflection;
using System.Runtime.InteropServices;

namespace StringIndex.Loader;

/// <summary>
/// Loads the module's assemblies as ReadyToRun images, if the package has them for this system. An image holds machine
/// code and so saves a first call most of its compiling, but it loads on one system only. The manifest therefore names
/// the portable assemblies, and has this one imported first: an image has the identity of the assembly that it was
/// made from, so .NET then answers with the image. The class is public only for PowerShell to find it.
/// </summary>
public sealed class PrecompiledImages : IModuleAssemblyInitializer
{
    public void OnImport()
    {
        string bin = Path.GetDirectoryName(typeof(PrecompiledImages).Assembly.Location) ?? "";
        string folder = Path.Combine(bin, SystemName() + "-" + ProcessorName());
        if (!Directory.Exists(folder))
        {
            return;
        }

        try
        {
            Assembly.LoadFrom(Path.Combine(folder, "StringIndex.Core.dll"));
            Assembly.LoadFrom(Path.Combine(folder, "StringIndex.PowerShell.dll"));
        }
        catch (Exception failure) when (failure is IOException or BadImageFormatException)
        {
            // The portable assemblies serve instead. If they cannot be loaded either, PowerShell says why.
        }
    }

    private static string SystemName() =>
        OperatingSystem.IsWindows() ? "win"
        : OperatingSystem.IsMacOS() ? "osx"
        : OperatingSystem.IsLinux() ? "linux"
        : "other";

    private static string ProcessorName() => RuntimeInformation.ProcessArchitecture switch
    {
        Architecture.X64 => "x64",
        Architecture.Arm64 => "arm64",
        _ => "other",
    };
}
