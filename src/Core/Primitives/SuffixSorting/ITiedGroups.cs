namespace StringIndex.Primitives;

/// <summary>Takes over the groups that a <see cref="ValleyGroupSorter"/> would need too many rounds for.</summary>
internal interface ITiedGroups
{
    /// <summary>No group that shares fewer letters is taken.</summary>
    int LeastDepth { get; }

    /// <summary>Whether the group is taken, and so left unsorted.</summary>
    /// <param name="group">Two valleys or more.</param>
    /// <param name="valley">Any of them.</param>
    bool TryAdd(ValleyGroup group, long valley);
}
