using System.IO.Pipes;

namespace StringIndex.Tests.Reading;

/// <summary>A pipe with a path to read it by. Windows gives that only to a named pipe.</summary>
internal sealed class TestPipe : IDisposable
{
    private readonly PipeStream _pipe;

    /// <summary>The last write. Each waits for the one before, and the first for the reader.</summary>
    private Task _writing = Task.CompletedTask;

    public TestPipe()
    {
        if (OperatingSystem.IsWindows())
        {
            string name = System.IO.Path.GetRandomFileName();
            var named = new NamedPipeServerStream(
                name, PipeDirection.Out, 1, PipeTransmissionMode.Byte, PipeOptions.Asynchronous);
            _writing = named.WaitForConnectionAsync();
            _pipe = named;
            Path = $@"\\.\pipe\{name}";
        }
        else
        {
            var anonymous = new AnonymousPipeServerStream(PipeDirection.Out);
            _pipe = anonymous;
            Path = $"/dev/fd/{anonymous.GetClientHandleAsString()}";
        }
    }

    public string Path { get; }

    /// <summary>Returns at once, since a write may have to wait for the reader.</summary>
    public void BeginWrite(byte[] bytes) => Then(() => _pipe.Write(bytes));

    /// <summary>Lets the reader meet the end after all that was written.</summary>
    public void BeginClose() => Then(_pipe.SafePipeHandle.Dispose);

    public void Dispose() => _pipe.Dispose();

    private void Then(Action work) => _writing = _writing.ContinueWith(_ => work(), TaskScheduler.Default);
}
