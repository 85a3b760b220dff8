#Requires -Version 7.6
<#
.SYNOPSIS
Writes src/Core/Text/CaseTable.cs from the Unicode data that is built into the .NET runtime.

.DESCRIPTION
With invariant globalization, .NET maps letters by its own copy of Unicode's simple upper-case mappings, and asks neither
ICU nor Windows. A changed table changes answers, so give it a new version: saved indexes are then checked against it.

.EXAMPLE
$env:DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = 1; pwsh -NoProfile -File build/Update-CaseTable.ps1 -UnicodeVersion 16
#>
param(
    # The version of Unicode that the running .NET holds: 16 for .NET 10.
    [Parameter(Mandatory)]
    [int] $UnicodeVersion
)

$ErrorActionPreference = 'Stop'
if ($env:DOTNET_SYSTEM_GLOBALIZATION_INVARIANT -ne '1') {
    throw 'Start PowerShell with DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1, or the table would be that of this machine.'
}

# Ordinal comparison keeps the dotless i and the long s apart from I and S.
$keptApart = 0x131, 0x17F
$runs = [Collections.Generic.List[hashtable]]::new()
$run = $null
foreach ($letter in 0x80..0xD7FF + 0xE000..0x1FFFF) {
    $shift = [Text.Rune]::ToUpperInvariant([Text.Rune]::new($letter)).Value - $letter
    if ($shift -eq 0 -or $letter -in $keptApart) {
        continue
    }

    $step = $run ? $letter - $run.Last : 0
    $continuesRun = $step -in 1, 2 -and $shift -eq $run.Shift -and ($run.First -eq $run.Last -or $step -eq $run.Step)
    if ($continuesRun) {
        $run.Last = $letter
        $run.Step = $step
    }
    else {
        $run = @{ First = $letter; Last = $letter; Step = 1; Shift = $shift }
        $runs.Add($run)
    }
}

$rows = $runs | ForEach-Object { '        0x{0:X4}, 0x{1:X4}, {2}, {3},' -f $_.First, $_.Last, $_.Step, $_.Shift }
Set-Content -LiteralPath "$PSScriptRoot/../src/Core/Text/CaseTable.cs" -NoNewline -Value @"
namespace StringIndex.Text;

/// <summary>
/// The simple upper-case mappings of Unicode $UnicodeVersion beyond ASCII, without those of the dotless i and the long s.
/// Written by build/Update-CaseTable.ps1; do not edit.
/// </summary>
internal static class CaseTable
{
    /// <summary>Saved with an index, to tell which table made its codes.</summary>
    public const int Version = $UnicodeVersion;

    public const int LastLetter = 0x$($run.Last.ToString('X4'));

    /// <summary>
    /// Four numbers for each run of letters: the first, the last, the step from one to the next, and what to add to
    /// each to get its upper case.
    /// </summary>
    public static ReadOnlySpan<int> Runs =>
    [
$($rows -join "`n")
    ];
}

"@
