<#
.SYNOPSIS
Tells which indicators occur in a tree of logs, how often, and where first. Compressed logs are read too.

.EXAMPLE
./Find-Indicator.ps1 data/indicators.txt data -Filter *.log
#>
param(
    [Parameter(Mandatory)] [string] $IndicatorPath,
    [Parameter(Mandatory)] [string] $Folder,
    [string] $Filter = '*'
)

if (-not (Get-Module StringIndex)) {
    Import-Module $PSScriptRoot/../StringIndex.psd1
}

# -WholeWord keeps 203.0.113.7 from matching in 203.0.113.77.
Get-ChildItem -LiteralPath $Folder -Filter $Filter -Recurse -File |
    Find-MultiplePattern -PatternPath $IndicatorPath -WholeWord |
    Group-Object PatternName |
    ForEach-Object {
        [pscustomobject] @{
            Indicator = $_.Name
            Count     = $_.Count
            Files     = @($_.Group.Path | Get-Unique).Count
            First     = '{0}:{1}' -f $_.Group[0].Path, $_.Group[0].LineNumber
        }
    }
