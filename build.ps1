#Requires -Version 7.6
<#
.SYNOPSIS
Builds, tests and measures StringIndex. Each task is the script of the same name in build/.

.EXAMPLE
dotnet dnx PowerShell --yes -- ./build.ps1 -Task Lint,Test

.EXAMPLE
./build.ps1 -Task Test -Suite Pester -Filter Import-Sequence

.EXAMPLE
./build.ps1 -Task Benchmark -Workload words-1k,dna-exact -Runs 3
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    # The tasks to run, in order. Those that use the module build it first.
    [Parameter(Position = 0)]
    [ArgumentCompletions('Build', 'Test', 'Demo', 'Lint', 'Help', 'Benchmark', 'Package', 'Install', 'Fuzz', 'Cluster', 'Platform')]
    [string[]] $Task = 'Build',

    # Uses the module that is already in bin/.
    [switch] $NoBuild,

    # Test and Platform: the suites to run. The default is all of them. Portable is for Test, Indexes for Platform.
    [ArgumentCompletions('Core', 'Hosting', 'Pester', 'Portable', 'Indexes')]
    [string[]] $Suite,

    # Test and Platform: runs only the tests whose full name or Pester file name contains this text.
    # Platform takes several, in one string with commas.
    [string] $Filter,

    # Platform: where to run the tests. The default is all three.
    [ArgumentCompletions('Windows', 'Arm64', 'PowerShell77')]
    [string[]] $Platform,

    # Platform: keeps the last run's results, and runs only the test classes and Pester files that have not passed.
    [switch] $Resume,

    # Benchmark: the workloads to run; wildcards are allowed. Without it they are listed.
    [string[]] $Workload,

    # Benchmark: how many timed runs each median is taken over (default 5). 0 only prepares the data.
    [ValidateRange(0, 1000)]
    [int] $Runs,

    # Benchmark: how often to repeat each workload and its peers, in turns and in new processes (default 1).
    [ValidateRange(1, 100)]
    [int] $Rounds,

    # Benchmark: does not run the peers, and compares with their last recorded times and answers.
    [switch] $SkipPeer,

    # Benchmark: a folder that holds the data files, for machines without the Debian packages.
    [string] $DataPath,

    # Package: the folder for the nupkg. Install: a folder of modules, in place of the current user's.
    [string] $Destination,

    # Fuzz: how long to run (default 120).
    [int] $Seconds
)

$ErrorActionPreference = 'Stop'
$env:DOTNET_NOLOGO = '1'
. $PSScriptRoot/build/Common.ps1

$options = [hashtable] $PSBoundParameters
$tasks = @(Split-List $Task)
$known = 'Build', 'Test', 'Demo', 'Lint', 'Help', 'Benchmark', 'Package', 'Install', 'Fuzz', 'Cluster', 'Platform'
if ($unknown = $tasks | Where-Object { $_ -notin $known }) {
    throw "There is no task '$unknown'. Choose from $($known -join ', ')."
}

if (-not $NoBuild -and ($tasks -ne 'Lint')) {
    $tasks = @('Build') + ($tasks -ne 'Build')
}

foreach ($name in $tasks) {
    $script = Get-Command "$PSScriptRoot/build/$($known -eq $name).ps1"
    $arguments = @{}
    $options.Keys.Where{ $_ -in $script.Parameters.Keys }.ForEach{ $arguments[$_] = $options[$_] }
    $global:LASTEXITCODE = 0
    & $script @arguments
    if ($LASTEXITCODE) {
        exit 1
    }
}
