# Runs a workload that makes a table of its own, in this process, which is new.
param([string] $Name, [int] $Runs, [string] $SupportAssembly, [string] $Record)

$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
. $PSScriptRoot/Workloads.ps1
Import-Module $PSScriptRoot/../../StringIndex.psd1
Add-Type -LiteralPath $SupportAssembly
$In = Get-Content -LiteralPath "$Record.in.json" -Raw | ConvertFrom-Json -AsHashtable

# The median Seconds of the calls after a first one, and the last call's Result. The others' are disposed.
function Measure-Median([scriptblock] $Call) {
    $result = $null
    $seconds = foreach ($run in 0..$Runs) {
        if ($result -is [IDisposable]) {
            $result.Dispose()
        }
        $clock = [Diagnostics.Stopwatch]::StartNew()
        $result = . $Call
        $clock.Elapsed.TotalSeconds
    }
    @{ Seconds = Get-Median $seconds[1..$Runs]; Result = $result }
}

# A row for one call: its time, what it returns, and the most memory that the process has had so far.
function Measure-Step([string] $Step, [scriptblock] $Call) {
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $note = & $Call
    [pscustomobject] @{ Step = $Step; Seconds = $clock.Elapsed.TotalSeconds; PeakMB = [int] ([Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 / 1e6); Note = $note }
}

# Throws unless two lists of counts agree.
function Assert-SameCount([object[]] $Actual, [object[]] $Expected) {
    $rows = $Actual, $Expected | ForEach-Object { , [StringIndex.Benchmarks.Answers]::Rows($_, [string[]] ('PatternName', 'Count')) }
    $null = [StringIndex.Benchmarks.Answers]::AssertSame($rows[0], $rows[1])
}

& (Get-Workload | Where-Object Name -EQ $Name).Experiment | Format-Table -Property * -AutoSize | Out-String -Width 250
