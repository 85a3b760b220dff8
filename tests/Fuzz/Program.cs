using SharpFuzz;
using StringIndex.Tests.Support;

// Under afl-fuzz: "reader" or "index". With files after that, it replays them.
Action<byte[]> target = args[0] == "index" ? bytes => FuzzTargets.OpenIndex(bytes) : FuzzTargets.ReadFile;
if (args.Length > 1)
{
    Array.ForEach(args[1..], file => target(File.ReadAllBytes(file)));
    return;
}

Fuzzer.OutOfProcess.Run(stream =>
{
    using var bytes = new MemoryStream();
    stream.CopyTo(bytes);
    target(bytes.ToArray());
});
