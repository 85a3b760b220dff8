# PowerShell 7.7 on .NET 11, put together from the package that applications use to host it.

@{
    Install = {
        param([string] $Folder)

        Install-Runtime $Folder linux-x64 11.0.0
        $restored = Invoke-Dotnet msbuild $PSScriptRoot/PowerShell77.proj -restore '-target:ResolvePackageAssets' `
            '-getItem:RuntimeCopyLocalItems,NativeCopyLocalItems' '-getProperty:PkgMicrosoft_PowerShell_SDK' |
            ConvertFrom-Json
        $content = "$($restored.Properties.PkgMicrosoft_PowerShell_SDK)/contentFiles/any/any"

        # The package lacks the small program that starts PowerShell, and modules such as Archive and PSResourceGet.
        $pinned = Get-PinnedPowerShell unix
        Copy-Content "$pinned/Modules" "$Folder/pwsh/Modules"
        Copy-Item -LiteralPath "$pinned/pwsh.dll" -Destination "$Folder/pwsh"
        (Get-Content -LiteralPath "$pinned/pwsh.runtimeconfig.json") -replace '10\.0', '11.0' |
            Set-Content -LiteralPath "$Folder/pwsh/pwsh.runtimeconfig.json"

        $libraries = $restored.Items.RuntimeCopyLocalItems + $restored.Items.NativeCopyLocalItems
        Copy-Item -LiteralPath $libraries.FullPath -Destination "$Folder/pwsh"
        Copy-Content "$content/runtimes/unix/lib/net11.0/Modules" "$Folder/pwsh/Modules"
        Copy-Content "$content/ref" "$Folder/pwsh/ref"
    }

    AddProgram = {
        param([string] $Folder, [string] $Name)

        # Only this program gets .NET 11: the "dotnet" command, which some tests start, ignores the variable.
        New-Launcher $Folder "$Folder/pwsh/$Name-x64" "$Name.dll"
        New-ShellScript "$Folder/pwsh/$Name" 'DOTNET_ROOT_X64="$(dirname "$0")/../dotnet" exec "$0-x64" "$@"'
    }
}
