using StringIndex.Primitives;

namespace StringIndex.PowerShell;

/// <summary>
/// Keeps the doubts of one call down to what a person will read. An input gets one warning, and another only for a
/// sure loss. In each group the first inputs are named at once, and the rest are counted at the end. Every other doubt
/// is a verbose message.
/// </summary>
internal sealed class DoubtDigest(IReporter reporter)
{
    private const int NamedInEachGroup = 3;

    private readonly HashSet<string> _doubtedPaths = [];
    private readonly OrderedDictionary<string, Tally> _groups = [];

    public void Add(Doubt doubt)
    {
        bool isFirstForInput = doubt.Weight != DoubtWeight.Hint && _doubtedPaths.Add(doubt.Path);
        if ((isFirstForInput || doubt.Weight == DoubtWeight.Loss) && TallyOf(doubt).Admit(doubt))
        {
            reporter.Warning(doubt.Message, doubt.Advice);
        }
        else
        {
            reporter.Verbose(AdviceText.Append(doubt.Message, doubt.Advice));
        }
    }

    /// <summary>Writes one warning for each group that has inputs not yet named.</summary>
    public void Finish()
    {
        foreach (Tally tally in _groups.Values)
        {
            if (tally.FirstUnnamed is not { } example)
            {
                continue;
            }

            string message = AdviceText.Append(example.Message, example.Advice);
            int others = tally.Count - NamedInEachGroup - 1;
            string files = others == 1 ? "1 more file" : $"{others:N0} more files";
            string rest = others == 0 ? string.Empty : $" A similar warning applies to {files}; -Verbose names them.";
            reporter.Warning(message + rest);
        }

        _groups.Clear();
    }

    private Tally TallyOf(Doubt doubt)
    {
        if (!_groups.TryGetValue(doubt.Group, out Tally? tally))
        {
            tally = new Tally();
            _groups.Add(doubt.Group, tally);
        }

        return tally;
    }

    private sealed class Tally
    {
        public int Count { get; private set; }

        public Doubt? FirstUnnamed { get; private set; }

        /// <summary>Counts the doubt, and tells whether it is early enough for a warning of its own.</summary>
        public bool Admit(Doubt doubt)
        {
            Count++;
            if (Count <= NamedInEachGroup)
            {
                return true;
            }

            FirstUnnamed ??= doubt;
            return false;
        }
    }
}
