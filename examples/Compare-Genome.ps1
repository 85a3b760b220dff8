<#
.SYNOPSIS
Draws a dot plot of two genomes, writes their unique matches as PAF, and sums those up by strand.

.EXAMPLE
./Compare-Genome.ps1 reference.fa.gz assembly.fa.gz -OutputPrefix comparison
#>
param(
    [Parameter(Mandatory)] [string] $Reference,
    [Parameter(Mandatory)] [string] $Query,
    [Parameter(Mandatory)] [string] $OutputPrefix,
    [int] $MinimumLength = 20,
    [switch] $Force
)

$ErrorActionPreference = 'Stop'
if (-not (Get-Module StringIndex)) {
    Import-Module $PSScriptRoot/../StringIndex.psd1
}

$comparison = @{ Path = $Reference; QueryPath = $Query; MinimumLength = $MinimumLength }
Find-MaximalMatch @comparison | Export-DotPlot "$OutputPrefix.svg" -Force:$Force

$anchors = Find-MaximalMatch @comparison -Unique Both
$anchors | Export-Match "$OutputPrefix.paf" -Force:$Force
$anchors | Group-Object Strand | ForEach-Object {
    $lengths = $_.Group | Measure-Object Length -Sum -Maximum
    [pscustomobject] @{ Strand = $_.Name; UniqueMatches = $_.Count; Bases = $lengths.Sum; Longest = $lengths.Maximum }
}
