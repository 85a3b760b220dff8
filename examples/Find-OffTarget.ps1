<#
.SYNOPSIS
Finds the sites of each primer or guide, and counts them by their number of mismatches. With -Pam, a site must lie beside that motif.

.EXAMPLE
./Find-OffTarget.ps1 data/guides.csv data/lambda.fa -MaxDistance 3

.EXAMPLE
(./Find-OffTarget.ps1 guides.csv genome.sidx -Pam NGG -Bulge).Sites | Export-Match sites.bed
#>
param(
    # Any file that -PatternPath takes.
    [Parameter(Mandatory)] [string] $PatternPath,

    # A FASTA file, or a saved index that ends in .sidx.
    [Parameter(Mandatory)] [string] $Genome,

    [int] $MaxDistance = 3,
    [string] $Pam,

    # Start for a motif before the guide, such as TTTV.
    [ValidateSet('End', 'Start')] [string] $PamSide = 'End',

    # Also allows missing and extra bases, each of which counts as a mismatch.
    [switch] $Bulge
)

$ErrorActionPreference = 'Stop'
if (-not (Get-Module StringIndex)) {
    Import-Module $PSScriptRoot/../StringIndex.psd1
}

$search = $Genome -like '*.sidx' ? @{ Index = $Genome } : @{ Path = $Genome }
$search += $Pam ? @{ Pam = $Pam; PamSide = $PamSide } : @{ Distinct = $true }
$search.Metric = $Bulge ? 'Edit' : 'Hamming'

# Counting in no text lists the probes, so that one without sites gets a row too.
$probes = Find-MultiplePattern -PatternPath $PatternPath -Text '' -Alphabet Dna -Count
$sites = Find-ApproximateMatch $probes @search -Alphabet Dna -MaxDistance $MaxDistance |
    Group-Object { "$($_.PatternName) $($_.Pattern)" } -AsHashTable -AsString -CaseSensitive

foreach ($probe in $probes) {
    $key = "$($probe.PatternName) $($probe.Pattern)"
    $own = @(if ($sites -and $sites.ContainsKey($key)) { $sites[$key] })
    $row = [ordered] @{ Name = $probe.PatternName }
    0..$MaxDistance | ForEach-Object { $row["Mismatches$_"] = @($own | Where-Object Distance -EQ $_).Count }
    $row.IsSpecific = $own.Count -eq 1 -and $row.Mismatches0 -eq 1
    $row.Sites = @($own | Sort-Object Distance -Stable)
    [pscustomobject] $row
}
