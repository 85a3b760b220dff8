using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Sources that are found while the first are read, as the files of a tree are.</summary>
internal sealed class SourceSeries(IEnumerable<TextSource> sources) : TextSource
{
    public override IEnumerable<TextSource> Parts => sources;

    public override IEnumerable<TextBlock> ReadBlocks(
        ReadOptions options, IReporter reporter, CancellationToken cancellation) =>
        sources.SelectMany(source => source.ReadBlocks(options, reporter, cancellation));
}
