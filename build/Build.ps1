# Makes bin/, where the manifest looks for the assemblies and the views. The analyzers are left to Lint.

$bin = "$RepositoryRoot/bin"

# PowerShell takes a millisecond for each format file that it imports, so they ship as one.
function Join-FormatFile {
    # The first view of a type is its default.
    $first = 'Match.format.ps1xml'
    $joined = [xml] (Get-Content -LiteralPath "$RepositoryRoot/formats/$first" -Raw)
    $views = $joined.SelectSingleNode('/Configuration/ViewDefinitions')
    foreach ($file in Get-ChildItem -LiteralPath "$RepositoryRoot/formats" -Filter *.format.ps1xml | Where-Object Name -NE $first) {
        foreach ($view in ([xml] (Get-Content -LiteralPath $file.FullName -Raw)).SelectNodes('/Configuration/ViewDefinitions/View')) {
            $null = $views.AppendChild($joined.ImportNode($view, $true))
        }
    }

    # PowerShell would make a node of each comment and indentation, at every import.
    @($joined.SelectNodes('//comment()')).ForEach{ $null = $_.ParentNode.RemoveChild($_) }
    [IO.File]::WriteAllText("$bin/StringIndex.format.ps1xml", $joined.OuterXml)
    Copy-Item -LiteralPath "$RepositoryRoot/formats/StringIndex.Views.psd1" -Destination $bin
}

# An image of an earlier build would be loaded in place of the new assembly.
foreach ($system in $ImageSystems) {
    Remove-Item -LiteralPath "$bin/$system" -Recurse -ErrorAction Ignore
}

Invoke-Dotnet publish "$RepositoryRoot/src/StringIndex.PowerShell" --configuration Release `
    --output $bin --verbosity quiet '--tl:off' '-p:RunAnalyzers=false'
Join-FormatFile

$family = $IsWindows ? 'win' : $IsMacOS ? 'osx' : 'linux'
$system = "$family-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
if ($system -in $ImageSystems) {
    try {
        & $PSScriptRoot/Add-Image.ps1 -System $system
    }
    catch {
        Write-Warning "The module works, but its first calls will be slower, because it could not be precompiled. $_"
        $global:LASTEXITCODE = 0
    }
}
