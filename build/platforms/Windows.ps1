# The Windows build of PowerShell and of .NET, run by Wine.

@{
    # Wine shows the machine's files as this drive.
    Drive   = 'Z:'

    Install = {
        param([string] $Folder)

        Assert-Program wine 'wine wine64'
        Assert-Program script bsdutils
        $version = Get-RuntimeVersion
        Install-Runtime $Folder win-x64 $version
        Install-Framework $Folder Microsoft.WindowsDesktop.App win-x64 $version
        Copy-Content (Get-PinnedPowerShell win) "$Folder/pwsh"

        # Windows comes with ICU, which .NET uses to compare and convert text. Wine does not.
        $icuVersion = '72.1.0.3'
        $icu = Restore-Package Microsoft.ICU.ICU4C.Runtime.win-x64 $icuVersion
        Copy-Content "$icu/runtimes/win-x64/native" "$Folder/pwsh"

        New-ShellScript "$Folder/wine" @(
            'folder=$(cd "$(dirname "$0")" && pwd)'
            'export WINEPREFIX="$folder/prefix" WINEDEBUG="${WINEDEBUG:--all}" LC_ALL=C.UTF-8'
            '# Without this, Wine offers to download Mono and Gecko, and adds entries to the desktop''s menus.'
            'export WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe="'
            '[ -d "$WINEPREFIX" ] && WINEDLLOVERRIDES="mshtml,winemenubuilder.exe="'
            'export DOTNET_ROOT_X64="Z:$folder/dotnet" DOTNET_EnableWriteXorExecute=0'
            "export DOTNET_SYSTEM_GLOBALIZATION_APPLOCALICU=$icuVersion"
            'unset DISPLAY WAYLAND_DISPLAY PSModulePath'
            'exec wine "$@"'
        )
        Invoke-Program "$Folder/wine" winecfg -v win10

        # Wine would update its files after an upgrade, and then look for Mono again.
        Set-Content -LiteralPath "$Folder/prefix/.update-timestamp" -Value disable
    }

    # Without a terminal, pwsh.exe runs nothing and reports success. script(1) gives it one. The output is
    # redirected, as on a build server. It goes to a file, since Wine's own services would keep a pipe open.
    AddProgram = {
        param([string] $Folder, [string] $Name)

        if ($Name -ne 'pwsh') {
            New-Launcher $Folder "$Folder/pwsh/$Name.exe" "$Name.dll"
        }
        New-ShellScript "$Folder/pwsh/$Name" @(
            'printf -v command "%q " "$(dirname "$0")/../wine" "$0.exe" "$@"'
            'export output=$(mktemp)'
            'SHELL=$BASH script --quiet --return --command "$command >\"\$output\" 2>&1" /dev/null'
            'status=$?'
            'cat "$output"; rm "$output"; exit $status'
        )
    }
}
