using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>
/// Keeps an unquoted 0x80070005 or 007 as it was typed, as a string parameter would. An object parameter gets only
/// its value.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class AsTypedAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        inputData is PSObject { BaseObject: int or long or double or decimal or System.Numerics.BigInteger }
            ? Arguments.ToText(inputData)
            : inputData;
}
