# Brings docs/cmdlets in step with the built cmdlets, and generates the MAML in en-US from it.

if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    throw 'The Help task needs PlatyPS. Install it with: Install-PSResource Microsoft.PowerShell.PlatyPS'
}

Invoke-NewPowerShell $PSScriptRoot/help/Update-Page.ps1 $RepositoryRoot
if ($LASTEXITCODE -eq 0) {
    Invoke-NewPowerShell $PSScriptRoot/help/Export-Maml.ps1 $RepositoryRoot
}
