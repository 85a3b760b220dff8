# Installs the module for the current user, or into another folder of modules. It replaces an installed copy of the same version.
param([string] $Destination)

$modules = $Destination ? $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination) :
    $IsWindows ? (Join-Path ([Environment]::GetFolderPath('MyDocuments')) PowerShell Modules) :
    (Join-Path ($env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : "$HOME/.local/share") powershell Modules)
$target = Join-Path $modules StringIndex (Get-ModuleVersion)
Copy-Module $target
Write-Host "Installed StringIndex in $target."
