# Makes the module's nupkg in a folder, which then serves as a local repository.
param([string] $Destination = "$RepositoryRoot/artifacts/package", [switch] $NoBuild)

# A build precompiles for this system only.
if (-not $NoBuild) {
    & $PSScriptRoot/Add-Image.ps1
}

$folder = [IO.Directory]::CreateDirectory($ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination)).FullName
$staged = "$RepositoryRoot/artifacts/staged/StringIndex"
Copy-Module $staged
Compress-PSResource -Path $staged -DestinationPath $folder
Write-Host "Made $(Join-Path $folder "StringIndex.$(Get-ModuleVersion).nupkg")."
