# Adds ReadyToRun images of the built assemblies to bin/, in a folder for each system. StringIndex.Loader picks one on import.
param([string[]] $System = $ImageSystems)

foreach ($name in Split-List $System) {
    if ($name -notin $ImageSystems) {
        throw "There are no images for '$name'. Choose from $($ImageSystems -join ', ')."
    }

    $published = "$RepositoryRoot/artifacts/images/$name"
    Invoke-Dotnet publish $PSScriptRoot/images/Images.csproj --runtime $name --output $published `
        --verbosity quiet '--tl:off' "-p:PowerShellHome=$PSHOME"

    $folder = [IO.Directory]::CreateDirectory("$RepositoryRoot/bin/$name")
    Copy-Item -LiteralPath "$published/StringIndex.Core.dll", "$published/StringIndex.PowerShell.dll" -Destination $folder.FullName
}
