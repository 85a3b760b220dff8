# Runs a folder of Pester tests in this process and saves the totals. The tasks start it in a new PowerShell.
param(
    [Parameter(Mandatory)] [string] $PesterManifest,
    [Parameter(Mandatory)] [string] $ResultPath,
    [string] $Filter,
    [string] $Tag,
    [string] $Folder = 'Pester'
)

Import-Module $PesterManifest -ErrorAction Stop
$files = Get-ChildItem -LiteralPath "$PSScriptRoot/../tests/$Folder" -Filter *.Tests.ps1 -Recurse
$configuration = New-PesterConfiguration
if ($Filter) {
    if ($named = $files | Where-Object Name -Like "*$Filter*") {
        $files = $named
    }
    else {
        $configuration.Filter.FullName = "*$Filter*"
    }
}
if ($Tag) {
    $configuration.Filter.Tag = $Tag
}
$configuration.Run.Path = [string[]] $files.FullName
$configuration.Run.PassThru = $true

$result = Invoke-Pester -Configuration $configuration
if (-not $result) {
    exit 1
}
@{
    Passed = $result.PassedCount
    Failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
} | ConvertTo-Json | Set-Content -LiteralPath $ResultPath
exit 0
