namespace StringIndex.Hosting.Tests.Support;

internal static class Scripts
{
    /// <summary>Progress shows only once a call has lasted a while, so this input makes it last, whatever the machine's speed.</summary>
    public const string SlowInput = "& { Get-Item -LiteralPath $Small; Start-Sleep -Milliseconds 600; Get-Item -LiteralPath $Large }";

    public static Session Open(this Genomes genomes, string script) => new(script, ("Small", genomes.Small), ("Large", genomes.Large));
}
