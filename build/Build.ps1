# Publishes the module's assemblies into bin/, where the manifest looks for them.

Invoke-Dotnet publish "$RepositoryRoot/src/StringIndex.PowerShell" --configuration Release `
    --output "$RepositoryRoot/bin" --verbosity quiet '--tl:off'
