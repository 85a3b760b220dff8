using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>Stops a record or an index from being turned into its name, which would be searched or opened.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OnlyStringsAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        object first = Arguments.Unwrap(inputData) is object[] { Length: > 0 } items ? items[0] : inputData;
        string? fault = Arguments.Unwrap(first) switch
        {
            SequenceRecord => "That is a sequence record. Pipe it in, or give it to -InputObject.",
            TextIndex => "That is an index. Pipe it in, or give it to -Index.",
            _ => null,
        };
        return fault is null ? inputData : throw new ArgumentTransformationMetadataException(fault);
    }
}

/// <summary>For a parameter that needs an open index, where the Find cmdlets also take a path.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OpenIndexAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        if (Arguments.Unwrap(inputData) is string or FileInfo)
        {
            throw new ArgumentTransformationMetadataException(
                "This needs an index object. Open a saved one with Import-StringIndex.");
        }

        return inputData;
    }
}
