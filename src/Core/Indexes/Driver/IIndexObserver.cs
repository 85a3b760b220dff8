namespace StringIndex.Indexes;

/// <summary>A reporter that also wants to hear of each index that its call searches.</summary>
internal interface IIndexObserver
{
    /// <summary>The table may be read only during this call.</summary>
    void IndexOpened(RecordTable records);
}
