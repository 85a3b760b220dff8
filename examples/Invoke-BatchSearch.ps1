<#
.SYNOPSIS
Searches one saved index for several pattern files at once, and writes a BED file for each.

.DESCRIPTION
It prints a line for each file. The exit code is 0 if something was found, 1 if anything failed, and 2 if nothing was found.

.EXAMPLE
pwsh ./Invoke-BatchSearch.ps1 genome.sidx 'samples/*.fq' results
#>
param(
    [Parameter(Mandatory)] [string] $IndexPath,
    [Parameter(Mandatory)] [string[]] $PatternPath,
    [Parameter(Mandatory)] [string] $OutputFolder,
    [int] $MaxDistance = 1
)

$ErrorActionPreference = 'Stop'
if (-not (Get-Module StringIndex)) {
    Import-Module $PSScriptRoot/../StringIndex.psd1
}

$manifest = Join-Path (Get-Module StringIndex).ModuleBase StringIndex.psd1
$folder = New-Item $OutputFolder -ItemType Directory -Force
$files = Get-Item $PatternPath
if (-not $files -or ($files | Group-Object Name | Where-Object Count -GT 1)) {
    throw 'Give at least one pattern file, and no two of the same name.'
}

# Every runspace reads the same mapped index, each on one thread.
$index = Import-StringIndex $IndexPath
try {
    $outcomes = $files | ForEach-Object -ThrottleLimit ([Environment]::ProcessorCount) -Parallel {
        $outcome = [pscustomobject] @{ File = $_.Name; Matches = 0; Failure = $null }
        try {
            Import-Module $using:manifest
            $found = @(Find-ApproximateMatch -PatternPath $_.FullName -Index $using:index -MaxDistance $using:MaxDistance -ThrottleLimit 1 -ErrorAction Stop)
            $found | Export-Match (Join-Path $using:folder "$($_.Name).bed") -Force -ErrorAction Stop
            $outcome.Matches = $found.Count
        }
        catch {
            $outcome.Failure = "$_"
        }
        $outcome
    }
}
finally {
    $index.Dispose()
}

foreach ($outcome in $outcomes | Sort-Object File) {
    $outcome.Failure ? (Write-Error "$($outcome.File): $($outcome.Failure)" -ErrorAction Continue) : "$($outcome.File): $($outcome.Matches) match(es)"
}
exit ($outcomes.Where{ $_.Failure } ? 1 : $outcomes.Where{ $_.Matches } ? 0 : 2)
