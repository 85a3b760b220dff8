<#
.SYNOPSIS
Lists where the enzymes of data/enzymes.csv bind in phage lambda.
#>
param()

$ErrorActionPreference = 'Stop'
if (-not (Get-Module StringIndex)) {
    Import-Module $PSScriptRoot/../StringIndex.psd1
}
Push-Location -LiteralPath $PSScriptRoot/data
try {
    # These sites read the same on both strands, so one strand lists each of them once.
    $sites = Find-MultiplePattern -PatternPath enzymes.csv -Path lambda.fa -Strand Forward

    'Restriction sites in phage lambda (48,502 bases)'
    Import-Csv enzymes.csv | ForEach-Object {
        $starts = @($sites | Where-Object PatternName -EQ $_.Name | ForEach-Object Start)
        [pscustomobject] @{ Enzyme = $_.Name; Site = $_.Pattern; Count = $starts.Count; Starts = $starts -join ', ' }
    } | Format-Table | Out-String -Width 120
}
finally {
    Pop-Location
}
