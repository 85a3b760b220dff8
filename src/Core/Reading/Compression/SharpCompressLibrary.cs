using System.Reflection;
using System.Runtime.Loader;

namespace StringIndex.Reading;

/// <summary>
/// SharpCompress, loaded on first use into a context of its own and reached by reflection alone. Another module's copy,
/// of any version, neither sees ours nor takes its place.
/// </summary>
internal static class SharpCompressLibrary
{
    private const BindingFlags Unwrapped = BindingFlags.DoNotWrapExceptions;

    private static readonly Lazy<Assembly> Library = new(() => new AssemblyLoadContext("StringIndex").LoadFromAssemblyPath(Location));

    public static string Location =>
        Path.Combine(Path.GetDirectoryName(typeof(SharpCompressLibrary).Assembly.Location) ?? string.Empty, "dependencies", "SharpCompress.dll");

    public static Stream OpenXz(Stream stored) => Construct("Xz.XZStream", stored);

    public static Stream OpenBzip2(Stream stored)
    {
        const bool Concatenated = false, LeaveOpen = true, TolerateTruncation = false;
        object[] arguments = [stored, Enum.Parse(TypeOf("CompressionMode"), "Decompress"), Concatenated, LeaveOpen, TolerateTruncation];
        return (Stream)TypeOf("BZip2.BZip2Stream").GetMethod("Create")!.Invoke(null, Unwrapped, null, arguments, null)!;
    }

    public static Stream OpenZstd(Stream stored)
    {
        const int DefaultBufferSize = 0;
        const bool CheckEnd = true, LeaveOpen = true;
        Stream stream = Construct("ZStandard.DecompressionStream", stored, DefaultBufferSize, CheckEnd, LeaveOpen);

        // Files made with zstd --long need a larger window than the decoder allows by default.
        MethodInfo set = stream.GetType().GetMethod("SetParameter")!;
        set.Invoke(stream, [Enum.Parse(set.GetParameters()[0].ParameterType, "ZSTD_d_windowLogMax"), Environment.Is64BitProcess ? 31 : 30]);
        return stream;
    }

    private static Type TypeOf(string name) => Library.Value.GetType($"SharpCompress.Compressors.{name}", throwOnError: true)!;

    private static Stream Construct(string type, params object[] arguments) =>
        (Stream)Activator.CreateInstance(TypeOf(type), BindingFlags.Public | BindingFlags.Instance | Unwrapped, null, arguments, null)!;
}
