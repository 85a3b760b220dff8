<#
.SYNOPSIS
Counts the sites of each primer or guide by their number of mismatches. With -Pam, a site must be followed by that motif.

.EXAMPLE
./Find-OffTarget.ps1 data/guides.csv data/lambda.fa -MaxDistance 3

.EXAMPLE
./Find-OffTarget.ps1 guides.csv genome.sidx -Pam NGG
#>
param(
    # Any file that -PatternPath takes.
    [Parameter(Mandatory)] [string] $PatternPath,

    # A FASTA file, or a saved index that ends in .sidx.
    [Parameter(Mandatory)] [string] $Genome,

    [int] $MaxDistance = 3,
    [string] $Pam
)

$ErrorActionPreference = 'Stop'
if (-not (Get-Module StringIndex)) {
    Import-Module $PSScriptRoot/../StringIndex.psd1
}

# Counting in no text reads and checks the patterns.
$probes = Find-MultiplePattern -PatternPath $PatternPath -Text '' -Alphabet Dna -Count
$source = $Genome -like '*.sidx' ? @{ Index = $Genome } : @{ Path = $Genome }
$patterns = $probes | Select-Object PatternName, @{ Name = 'Pattern'; Expression = { $_.Pattern + $Pam } }

# The CIGAR reads in the pattern's direction, so its last run tells whether the motif is whole.
$sites = Find-ApproximateMatch $patterns @source -Alphabet Dna -Metric Hamming -MaxDistance $MaxDistance |
    Where-Object { -not $Pam -or ($_.Cigar -match '(\d+)=$' -and [int] $Matches[1] -ge $Pam.Length) } |
    Group-Object { "$($_.PatternName) $($_.Pattern)" } -AsHashTable -AsString -CaseSensitive

foreach ($probe in $probes) {
    $key = "$($probe.PatternName) $($probe.Pattern)$Pam"
    $own = @(if ($sites -and $sites.ContainsKey($key)) { $sites[$key] })
    $row = [ordered] @{ Name = $probe.PatternName }
    0..$MaxDistance | ForEach-Object { $row["Mismatches$_"] = @($own | Where-Object Distance -EQ $_).Count }
    $row.IsSpecific = $own.Count -eq 1 -and $row.Mismatches0 -eq 1
    [pscustomobject] $row
}
