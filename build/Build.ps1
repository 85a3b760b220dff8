# Publishes the module's assemblies into bin/, where the manifest looks for them. The analyzers are left to Lint.

Invoke-Dotnet publish "$RepositoryRoot/src/StringIndex.PowerShell" --configuration Release `
    --output "$RepositoryRoot/bin" --verbosity quiet '--tl:off' '-p:RunAnalyzers=false'
