using System.Diagnostics;
using System.Text;

namespace StringIndex.Benchmarks;

/// <summary>One run of another program. It is started directly, so that no time of PowerShell's is charged to it.</summary>
public sealed record PeerRun(double Seconds, string[] Lines)
{
    public static PeerRun Start(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using var output = new MemoryStream();
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        clock.Stop();

        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} failed with exit code {process.ExitCode}: {errors.Result}");
        }

        string text = Encoding.UTF8.GetString(output.ToArray());
        return new PeerRun(clock.Elapsed.TotalSeconds, text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }
}
