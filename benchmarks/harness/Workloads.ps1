# What both the harness and the process that it times need. docs/development.md describes a workload's keys.

function Get-Workload {
    Get-ChildItem -LiteralPath $PSScriptRoot/../workloads -Filter *.ps1 | Sort-Object Name | ForEach-Object { & $_.FullName }
}

function Get-Median([double[]] $Value) {
    $sorted = @($Value | Sort-Object)
    ($sorted[[Math]::Floor(($sorted.Count - 1) / 2)] + $sorted[[Math]::Floor($sorted.Count / 2)]) / 2
}
