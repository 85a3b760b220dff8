using System.Buffers.Binary;
using System.Reflection;
using System.Runtime.Loader;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// SharpCompress, loaded on first use into a context of its own and reached by reflection alone. Another module's copy,
/// of any version, neither sees ours nor takes its place.
/// </summary>
internal static class SharpCompressLibrary
{
    private const bool LeaveOpen = true;

    /// <summary>
    /// As much as xz and <c>zstd --long</c> can ask for. The library's own limits refuse common files.
    /// </summary>
    private const long LargestDictionary = 1L << 31;

    private static readonly Lazy<Assembly> Library = new(Load);

    public static string Location => Path.Combine(ModuleFiles.Bin, "dependencies", "SharpCompress.dll");

    public static Stream OpenXz(Stream stored) => Construct("Xz.XZStream", stored);

    public static Stream OpenBzip2(Stream stored)
    {
        const bool Concatenated = false, TolerateTruncation = false;
        object mode = Enum.Parse(TypeOf("CompressionMode"), "Decompress");
        return Create("BZip2.BZip2Stream", stored, mode, Concatenated, LeaveOpen, TolerateTruncation);
    }

    public static Stream OpenLzma(Stream stored)
    {
        const long UnknownStoredLength = -1;
        byte[] header = new byte[13];
        stored.ReadExactly(header);
        long textLength = BinaryPrimitives.ReadInt64LittleEndian(header.AsSpan(5));
        return Create("LZMA.LzmaStream", header[..5], stored, UnknownStoredLength, textLength, LeaveOpen);
    }

    public static Stream OpenZstd(Stream stored)
    {
        const int DefaultBufferSize = 0;
        const bool CheckEnd = true;
        Stream stream = Construct("ZStandard.DecompressionStream", stored, DefaultBufferSize, CheckEnd, LeaveOpen);

        // Files made with zstd --long need a larger window than the decoder allows by default.
        MethodInfo set = stream.GetType().GetMethod("SetParameter")!;
        object windowLog = Enum.Parse(set.GetParameters()[0].ParameterType, "ZSTD_d_windowLogMax");
        set.Invoke(stream, [windowLog, Environment.Is64BitProcess ? 31 : 30]);
        return stream;
    }

    /// <summary>Disposing the archive leaves the stream open.</summary>
    public static IDisposable OpenArchive(string type, Stream bytes)
    {
        Type options = Library.Value.GetType("SharpCompress.Readers.ReaderOptions", throwOnError: true)!;
        Type archive = Library.Value.GetType($"SharpCompress.Archives.{type}", throwOnError: true)!;
        MethodInfo open = archive.GetMethod("OpenArchive", [typeof(Stream), options])!;
        object? leavingOpen = options.GetProperty("ForExternalStream")!.GetValue(null);
        return (IDisposable)DirectCall.Invoke(open, null, bytes, leavingOpen)!;
    }

    /// <summary>True if an archive's list of members needs a password.</summary>
    public static bool MeansEncrypted(Exception failure) => failure.GetType().Name == "CryptographicException";

    /// <summary>True if a decoder failed on sound data: it lacks an xz filter, or a zstd dictionary.</summary>
    public static bool MeansUnsupported(Exception failure) =>
        failure is NotImplementedException || ZstdCodeOf(failure) == "ZSTD_error_dictionary_wrong";

    /// <summary>True if the zstd decoder, having finished a frame, met bytes that start no other.</summary>
    public static bool MeansNoZstdFrame(Exception failure) => ZstdCodeOf(failure) == "ZSTD_error_prefix_unknown";

    private static string? ZstdCodeOf(Exception failure)
    {
        Type type = failure.GetType();
        return type.Name == "ZstdException" ? type.GetProperty("Code")?.GetValue(failure)?.ToString() : null;
    }

    private static Assembly Load()
    {
        Assembly library = new AssemblyLoadContext("StringIndex").LoadFromAssemblyPath(Location);
        Type limits = library.GetType("SharpCompress.Common.DictionarySizeLimits", throwOnError: true)!;
        foreach (string format in (string[])["Lzma", "Lzma2", "ZStandard"])
        {
            limits.GetProperty(format)!.SetValue(null, LargestDictionary);
        }

        return library;
    }

    private static Type TypeOf(string name) =>
        Library.Value.GetType($"SharpCompress.Compressors.{name}", throwOnError: true)!;

    private static Stream Construct(string type, params object[] arguments)
    {
        ConstructorInfo constructor = TypeOf(type).GetConstructor(Type.GetTypeArray(arguments))!;
        return (Stream)DirectCall.Invoke(constructor, null, arguments)!;
    }

    private static Stream Create(string type, params object[] arguments)
    {
        MethodInfo create = TypeOf(type).GetMethod("Create", Type.GetTypeArray(arguments))!;
        return (Stream)DirectCall.Invoke(create, null, arguments)!;
    }
}
