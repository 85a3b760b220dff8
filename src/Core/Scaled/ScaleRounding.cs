namespace StringIndex;

/// <summary>How the length of a run, once multiplied by a scale, becomes a whole number.</summary>
public enum ScaleRounding
{
    Floor,
    Ceiling,

    /// <summary>A half goes up.</summary>
    Nearest,
}
