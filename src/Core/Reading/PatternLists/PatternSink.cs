using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Takes one file's patterns, and refuses a file with too many before it has filled the memory.</summary>
internal sealed class PatternSink(string path)
{
    private const int MostPatterns = 20_000_000;
    private const int MostLetters = 1_000_000_000;

    private long _letters;

    public List<Pattern> Patterns { get; private set; } = [];

    [MethodImpl(Kernel.Inline)]
    public void Add(Pattern pattern)
    {
        Patterns.Add(pattern);
        _letters += pattern.Text.Length;
        if (_letters > MostLetters || Patterns.Count > MostPatterns)
        {
            Patterns = [];
            throw ReadErrors.TooManyPatterns(path, MostPatterns, MostLetters);
        }
    }
}
