using System.Threading.Channels;
using Xunit.Abstractions;

namespace StringIndex.TestRunner;

/// <summary>Hands the messages that xunit sends on its own threads to the thread that waits for them.</summary>
internal sealed class MessageQueue : Xunit.LongLivedMarshalByRefObject, IMessageSink
{
    private readonly Channel<IMessageSinkMessage> _messages = Channel.CreateUnbounded<IMessageSinkMessage>();

    public bool OnMessage(IMessageSinkMessage message) => _messages.Writer.TryWrite(message);

    public IEnumerable<IMessageSinkMessage> TakeUntil<TLast>() =>
        _messages.Reader.ReadAllAsync().ToBlockingEnumerable().TakeWhile(message => message is not TLast);
}
