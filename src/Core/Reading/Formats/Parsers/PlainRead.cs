using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>The four lines that <see cref="PlainFastq"/> has measured, where they lie in the window.</summary>
[method: MethodImpl(Kernel.Inline)]
internal readonly ref struct PlainRead(ReadOnlySpan<byte> lines, int nameEnd, int letters, int lettersEnd, int quality)
{
    public ReadOnlySpan<byte> Lines { get; } = lines;

    public ReadOnlySpan<byte> Name
    {
        [MethodImpl(Kernel.Inline)]
        get => Lines[1..nameEnd];
    }

    public ReadOnlySpan<byte> Letters
    {
        [MethodImpl(Kernel.Inline)]
        get => Lines[letters..lettersEnd];
    }

    public WholeEntry Entry
    {
        [MethodImpl(Kernel.Inline)]
        get => new()
        {
            Header = Lines[1..(letters - 1)],
            Letters = Letters,
            PlusLine = Lines[(lettersEnd + 1)..(quality - 1)],
            Quality = Lines[quality..^1],
        };
    }
}
