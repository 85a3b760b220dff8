#Requires -Version 7.6
<#
.SYNOPSIS
Runs one step of the workflow. The Snakefile starts it for each job.

.DESCRIPTION
It prints a line for each warning. Any error ends the step with the exit code 1, even one after which a cmdlet would
go on, because a share that lacks some of its matches must never be merged.
#>
param(
    # The folder of this search, which holds settings.json.
    [Parameter(Mandatory, Position = 0)] [string] $Folder,

    [Parameter(Mandatory, Position = 1)] [ValidateSet('Check', 'Index', 'Split', 'Search', 'Merge')] [string] $Step,

    # The share to search, counted from 1.
    [int] $Share,

    [int] $ThrottleLimit = 1
)

$ErrorActionPreference = 'Stop'
$WarningPreference = 'Continue'
$ProgressPreference = 'SilentlyContinue'

try {
    . $PSScriptRoot/Common.ps1
    Import-StringIndexModule
    $settings = Read-Setting $Folder
    & {
        switch ($Step) {
            Check { & $PSScriptRoot/Test-Setting.ps1 $settings }
            Index { & $PSScriptRoot/New-Index.ps1 $settings $ThrottleLimit }
            Split { & $PSScriptRoot/Split-Search.ps1 $settings }
            Search { & $PSScriptRoot/Search-Share.ps1 $settings $Share $ThrottleLimit }
            Merge { & $PSScriptRoot/Merge-Share.ps1 $settings }
        }
    } 3>&1 | ForEach-Object { "WARNING: $_" }
}
catch {
    $isFromHelper = $_.Exception -is [Management.Automation.MethodInvocationException]
    "ERROR: $($isFromHelper ? $_.Exception.InnerException.Message : $_)"
    exit 1
}
exit 0
