namespace StringIndex.Primitives;

/// <summary>The range of a progress bar, within 0 to 1, that stands for one input among several.</summary>
internal readonly record struct Share(double Start, double End)
{
    public static Share Whole => new(0, 1);

    public double Length => End - Start;

    /// <summary>Where the bar stands when this fraction of the input is read.</summary>
    public double At(double fraction) => Start + (fraction * Length);

    /// <summary>An input of unknown length gives no fraction.</summary>
    public double? At(double? fraction) => Start + (fraction * Length);

    /// <summary>The range for a share of this input.</summary>
    public Share Narrow(Share inner) => new(At(inner.Start), At(inner.End));

    /// <summary>Gives each input a range in proportion to its size. Even an empty one gets a little.</summary>
    public static Share[] BySize(IEnumerable<long> sizes)
    {
        double[] weights = [.. sizes.Select(size => Math.Max(1.0, size))];
        double total = weights.Sum();
        var shares = new Share[weights.Length];
        double before = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            shares[i] = new Share(before / total, (before + weights[i]) / total);
            before += weights[i];
        }

        return shares;
    }
}
