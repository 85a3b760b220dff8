<#
.SYNOPSIS
Counts the sites of each primer or guide by their number of mismatches. With -Pam, a site must be followed by that motif.

.EXAMPLE
./Find-OffTarget.ps1 data/guides.csv data/lambda.fa -MaxDistance 3 -Pam NGG
#>
param(
    # A table with the columns Name and Sequence.
    [Parameter(Mandatory)] [string] $TablePath,

    # A FASTA file, or a saved index that ends in .sidx.
    [Parameter(Mandatory)] [string] $Genome,

    [int] $MaxDistance = 3,
    [string] $Pam
)

if (-not (Get-Module StringIndex)) {
    Import-Module $PSScriptRoot/../StringIndex.psd1
}

$probes = Import-Csv -LiteralPath $TablePath
$source = $Genome -like '*.sidx' ? @{ Index = $Genome } : @{ Path = $Genome }
$patterns = $probes | Select-Object Name, @{ Name = 'Pattern'; Expression = { $_.Sequence + $Pam } }

# The CIGAR reads in the pattern's direction, so its last run tells whether the motif is whole.
$sites = Find-ApproximateMatch $patterns @source -Alphabet Dna -Metric Hamming -MaxDistance $MaxDistance |
    Where-Object { -not $Pam -or ($_.Cigar -match '(\d+)=$' -and [int] $Matches[1] -ge $Pam.Length) } |
    Group-Object PatternName -AsHashTable

foreach ($probe in $probes) {
    $own = @(if ($sites -and $sites.ContainsKey($probe.Name)) { $sites[$probe.Name] })
    $row = [ordered] @{ Name = $probe.Name }
    0..$MaxDistance | ForEach-Object { $row["Mismatches$_"] = @($own | Where-Object Distance -EQ $_).Count }
    $row.IsSpecific = $own.Count -eq 1 -and $row.Mismatches0 -eq 1
    [pscustomobject] $row
}
