using StringIndex.Primitives;
using StringIndex.Reading;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Appends to one index, which the paper's online construction (section 3) allows at the amortised cost of the new
/// letters. They are read first, so a stop or a bad input changes nothing. A small addition is then built in place,
/// where no search is reading. Any other is built in a copy, which can be stopped and costs little beside a large one.
/// </summary>
/// <remarks>
/// A version that was copied only because a search was reading it is kept as the <i>spare</i>. When the next append
/// meets a search too, the spare catches up and the two change roles, so steady searching does not cause steady
/// copying.
/// </remarks>
internal sealed class SpineAppender(SpineIndex owner)
{
    /// <summary>Copying this many letters of an index takes about as long as building one.</summary>
    private const int CopiedPerBuilt = 64;
    private const int AlwaysSmall = 1 << 16;

    /// <summary>Beyond this the rib tables may overflow, which must not happen in place.</summary>
    private const long MostRibBytesInPlace = 7L << 30;

    private readonly Lock _appending = new();

    /// <summary>Guarded by the owner's <see cref="TextIndex.Switching"/>.</summary>
    private SpineIndex? _spare;

    private SpineIndex Latest => (SpineIndex)owner.Latest;

    /// <inheritdoc cref="SpineIndex.Append"/>
    public void Append(
        Func<long, IEnumerable<TextSource>> sources,
        ReadOptions options,
        long memoryLimit,
        Execution execution,
        IReporter reporter)
    {
        lock (_appending)
        {
            using IndexBuilder reading = NewBuilder(new SpineRecipe());
            reading.Add(sources(owner.Ask(index => index.Text.Records.LastStringOrdinal)));
            IndexText added = reading.Text.Build();
            execution.Cancellation.ThrowIfCancellationRequested();
            bool fits = Latest.Text.Length + added.Length <= SpineRecipe.LongestText
                && BytesWith(added, reading.Text.SizeInBytes) <= memoryLimit;

            // The build of a copy also gives the error for an addition that does not fit, or has another alphabet.
            if (fits && added.Rules.Alphabet == owner.Alphabet && TryInPlace(added))
            {
                return;
            }

            SpineIndex copy = owner.Ask(index =>
            {
                using IndexBuilder builder = NewBuilder(new SpineRecipe { Start = index });
                builder.Text.Add(index.Text);
                builder.Add([added]);
                return (SpineIndex)builder.Build();
            });
            SwitchTo(copy);
        }

        IndexBuilder NewBuilder(SpineRecipe recipe) =>
            new(recipe, options.Imposing(owner.Alphabet), owner.CaseSensitive, execution, reporter)
            {
                MemoryLimit = memoryLimit,
            };
    }

    public void DisposeSpare()
    {
        _spare?.Memory.Dispose();
        _spare = null;
    }

    /// <summary>Whether a version's own arrays may grow to a length, once no search reads them.</summary>
    private static bool CanGrow(SpineIndex version, long length) =>
        version.Growing is not null
        && length - version.Text.Length <= Math.Max(AlwaysSmall, length / CopiedPerBuilt)
        && version.Graph.Store.RibPages.Count <= MostRibBytesInPlace;

    private long BytesWith(IndexText added, long textBytes) =>
        owner.SizeInBytes + textBytes + new SpineRecipe().EstimateBytes(added.Shape);

    private bool TryInPlace(IndexText added)
    {
        lock (owner.Switching)
        {
            SpineIndex latest = Latest;
            SpineIndex? idle = latest.Memory.IsLeased ? _spare : latest;
            if (owner.IsDisposed
                || idle is not { Memory.IsLeased: false, Growing: { } growing }
                || !CanGrow(idle, latest.Text.Length + added.Length))
            {
                return false;
            }

            try
            {
                growing.AddText(latest.Text, start: idle.Text.Length);
                growing.AddText(added, start: 0);
                SpineIndex next = growing.Extend(idle);
                next.Memory.AddMemoryPressure();
                SwitchTo(next);
                return true;
            }
            catch (Exception error)
            {
                // The system refused memory, or the nodes came from a damaged file. Half an append must not be read.
                idle.Memory.Dispose();
                DisposeSpare();
                if (owner.SourceFile is { } path && IndexFile.IsFailedCheck(error))
                {
                    throw IndexFile.Explain(path, error);
                }

                throw;
            }
        }
    }

    private void SwitchTo(SpineIndex next)
    {
        lock (owner.Switching)
        {
            SpineIndex old = Latest;
            owner.SwitchTo(next);
            if (old.Memory != next.Memory)
            {
                if (_spare?.Memory != next.Memory)
                {
                    DisposeSpare();
                }

                _spare = old;
            }

            if (_spare is not null && !CanGrow(_spare, next.Text.Length))
            {
                DisposeSpare();
            }
        }
    }
}
