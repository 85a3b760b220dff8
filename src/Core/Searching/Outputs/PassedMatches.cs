using System.Runtime.CompilerServices;

namespace StringIndex.Searching;

/// <summary>
/// The matches of records that a search has passed on. A hand-made record has no property for them, and must come back
/// unchanged, so they are kept beside it for as long as it lives.
/// </summary>
internal static class PassedMatches
{
    private static readonly ConditionalWeakTable<object, IReadOnlyList<object>> OfOtherRecords = [];

    public static void Set(object record, IReadOnlyList<object> matches)
    {
        if (record is SequenceRecord own)
        {
            own.Matches = matches;
        }
        else
        {
            OfOtherRecords.AddOrUpdate(record, matches);
        }
    }

    /// <summary>For a record that is no <see cref="SequenceRecord"/>.</summary>
    public static IReadOnlyList<object>? Of(object record) =>
        OfOtherRecords.TryGetValue(record, out IReadOnlyList<object>? matches) ? matches : null;
}
