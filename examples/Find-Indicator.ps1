<#
.SYNOPSIS
Tells which indicators occur in a tree of logs, how often, and where first. Compressed logs and archives are read too.

.DESCRIPTION
The indicators may be a list, a table or a feed. -Column, -Delimiter, -Comment and -Refang are those of Import-Pattern.
-Detail names columns of the feed to add to each result.

.EXAMPLE
./Find-Indicator.ps1 data/indicators.txt data -Filter *.log

.EXAMPLE
./Find-Indicator.ps1 data/feed.csv data -Filter *.log -Column indicator -Refang -Detail threat, confidence
#>
param(
    [Parameter(Mandatory)] [string] $IndicatorPath,
    [Parameter(Mandatory)] [string] $Folder,
    [string] $Filter = '*',
    [string] $Column,
    [char] $Delimiter,
    [string[]] $Comment,
    [switch] $Refang,
    [string[]] $Detail = @()
)

if (-not (Get-Module StringIndex)) {
    Import-Module $PSScriptRoot/../StringIndex.psd1
}

$feedOptions = @{ Refang = $Refang }
if ($Column) { $feedOptions.Column = $Column }
if ($Delimiter) { $feedOptions.Delimiter = $Delimiter }
if ($Comment) { $feedOptions.Comment = $Comment }
$indicators = @(Import-Pattern $IndicatorPath @feedOptions)

# -WholeWord keeps 203.0.113.7 from matching in 203.0.113.77.
Find-MultiplePattern $indicators -LiteralPath $Folder -Recurse -Include $Filter -WholeWord |
    Group-Object PatternName |
    ForEach-Object {
        $files = $_.Group | ForEach-Object { $_.Entry ? "$($_.Path)/$($_.Entry)" : $_.Path } | Get-Unique
        $first = $_.Group[0]
        $result = [ordered] @{
            Indicator = $_.Name
            Count     = $_.Count
            Files     = @($files).Count
            First     = '{0}:{1}' -f @($files)[0], $first.LineNumber
        }
        foreach ($title in $Detail) {
            $result[$title] = $first.PatternObject.$title
        }

        [pscustomobject] $result
    }
