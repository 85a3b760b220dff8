namespace StringIndex.Primitives;

/// <summary>Where the files that ship with this assembly are.</summary>
internal static class ModuleFiles
{
    /// <summary>The folder of the portable assemblies. A precompiled image is loaded from a folder inside it.</summary>
    public static string Bin
    {
        get
        {
            string location = typeof(ModuleFiles).Assembly.Location;
            string folder = Path.GetDirectoryName(location) ?? "";
            string parent = Path.GetDirectoryName(folder) ?? folder;
            bool isImage = File.Exists(Path.Combine(parent, "StringIndex.Loader.dll"));
            return isImage ? parent : folder;
        }
    }
}
