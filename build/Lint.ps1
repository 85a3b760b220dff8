# Checks the formatting and the analyzers of all C# code, then the PowerShell scripts.

$solution = "$RepositoryRoot/StringIndex.slnx"

# The build runs the code analyzers with warnings as errors, which leaves layout and style to dotnet format.
Invoke-Dotnet build $solution --verbosity quiet '--tl:off'
Invoke-Dotnet format $solution --verify-no-changes --no-restore

$scripts = Get-ChildItem -LiteralPath $RepositoryRoot |
    Where-Object Name -NotIn artifacts, bin |
    Get-ChildItem -Recurse -File |
    Where-Object Extension -In .ps1, .psm1, .psd1

$findings = if (Get-Module PSScriptAnalyzer -ListAvailable) {
    $scripts.FullName | Invoke-ScriptAnalyzer -Settings $PSScriptRoot/ScriptAnalyzerSettings.psd1
}
else {
    Write-Host 'PSScriptAnalyzer is not installed, so the PowerShell scripts are only parsed.'
    foreach ($script in $scripts) {
        $errors = $null
        $null = [Management.Automation.Language.Parser]::ParseFile($script.FullName, [ref] $null, [ref] $errors)
        $errors
    }
}

if ($findings) {
    $findings | ForEach-Object { Write-Host "$($_.Extent.File):$($_.Extent.StartLineNumber): $($_.Message)" }
    throw "The PowerShell scripts have $(@($findings).Count) problem(s)."
}
Write-Host "Lint passed: the solution and $($scripts.Count) scripts."
