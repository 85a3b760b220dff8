namespace StringIndex.Reading;

/// <summary>One pattern of a feed, with what its row says about it.</summary>
internal sealed record FeedEntry(string Name, string Pattern, List<(string Title, string Field)> Others);
