# Times one workload's cmdlet in this process, which is new, and saves the figures and the answer.
# With -CallName, it times that variant instead, or that peer's Call with the baseline's module.
param([string] $Name, [int] $Runs, [string] $SupportAssembly, [string] $Record, [string] $CallName)

$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
. $PSScriptRoot/Workloads.ps1

$workload = Get-Workload | Where-Object Name -EQ $Name
$peer = $null
if ($CallName) {
    $peer = $workload.Peers | Where-Object Name -EQ $CallName
    $variant = $workload.Variants | Where-Object Name -EQ $CallName
    $workload = @{ Run = $peer ? $peer.Call : $variant.Run; Fields = $workload.Fields }
}
$In = Get-Content -LiteralPath "$Record.in.json" -Raw | ConvertFrom-Json -AsHashtable

# The last call's results are released first, so that each call starts with the same memory.
function Measure-Call([scriptblock] $Call) {
    if ($script:Result -is [IDisposable]) {
        $script:Result.Dispose()
    }
    $script:Result = $null
    [GC]::Collect()
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $script:Result = & $Call
    $clock.Elapsed.TotalSeconds
}

# The import comes last, so that the first call follows it at once, as in a script.
$checkout = $peer -and $env:STRINGINDEX_BASELINE_PATH ? $env:STRINGINDEX_BASELINE_PATH : "$PSScriptRoot/../.."
Import-Module (Join-Path $checkout StringIndex.psd1)
$idleBytes = [Diagnostics.Process]::GetCurrentProcess().WorkingSet64
$first = Measure-Call $workload.Run
$peakBytes = [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64

# Variants take turns with the main call, so that a busy spell of the machine slows them all alike.
$variants = @($workload.Variants | Where-Object { $_ -and -not $_.IsApart })
$times = @{}
$variants.ForEach{ $null = Measure-Call $_.Run }
foreach ($run in 1..$Runs) {
    $variants.ForEach{ $times[$_.Name] += @(Measure-Call $_.Run) }
    $times[$Name] += @(Measure-Call $workload.Run)
}

Add-Type -LiteralPath $SupportAssembly
$answer = $workload.Answer ? (& $workload.Answer) : $Result
$rows = [StringIndex.Benchmarks.Answers]::Rows(@($answer), [string[]] $workload.Fields)
[IO.File]::WriteAllLines("$Record.rows", $rows)

@{
    Median    = Get-Median $times[$Name]
    First     = $first
    IdleBytes = $idleBytes
    PeakBytes = $peakBytes
    Figures   = @(
        $variants.ForEach{
            @{ Name = "time $($_.Name) / time"; Value = (Get-Median $times[$_.Name]) / (Get-Median $times[$Name]); Limit = $_.Limit }
        }
        if ($workload.Figures) { & $workload.Figures }
    )
} | ConvertTo-Json -Depth 3 | Set-Content -LiteralPath "$Record.json"
