# Linux on Arm64, emulated by qemu.

@{
    Install = {
        param([string] $Folder)

        Assert-Program qemu-aarch64 qemu-user
        Install-Runtime $Folder linux-arm64 (Get-RuntimeVersion)
        Copy-Content (Get-PinnedPowerShell unix) "$Folder/pwsh"

        # The system libraries come through a private state of apt, which changes nothing on this machine.
        $null = [IO.Directory]::CreateDirectory("$Folder/apt/lists/partial")
        $options = 'APT::Architecture=arm64', 'APT::Architectures=arm64', 'Dir::State::status=/dev/null',
            "Dir::State::Lists=$Folder/apt/lists", "Dir::Cache=$Folder/apt" | ForEach-Object { '-o', $_ }
        Invoke-Program apt-get @options -qq update
        $versioned = (apt-cache @options pkgnames lib) -match '^lib(icu\d+|ssl3(t64)?)$'
        Push-Location -LiteralPath "$Folder/apt"
        try {
            Invoke-Program apt-get @options -qq download libc6 libstdc++6 libgcc-s1 @versioned
        }
        finally {
            Pop-Location
        }
        foreach ($package in Get-ChildItem -LiteralPath "$Folder/apt" -Filter *.deb) {
            Invoke-Program dpkg-deb --extract $package.FullName "$Folder/system"
        }
        Remove-Item -LiteralPath "$Folder/apt" -Recurse -Force

        # Since Debian 13 the loader is under /usr, and only the base system has the link to it.
        if (-not (Test-Path -LiteralPath "$Folder/system/lib")) {
            $null = [IO.Directory]::CreateSymbolicLink("$Folder/system/lib", 'usr/lib')
        }
    }

    # The kernel cannot start an Arm program by itself, so a script stands where tests and jobs look for it.
    AddProgram = {
        param([string] $Folder, [string] $Name)

        New-Launcher $Folder "$Folder/pwsh/$Name-arm64" "$Name.dll"
        New-ShellScript "$Folder/pwsh/$Name" @(
            'folder=$(dirname "$0")/..'
            'export DOTNET_ROOT_ARM64="$folder/dotnet" DOTNET_EnableWriteXorExecute=0 STRINGINDEX_TEST_EMULATOR=qemu'
            'exec qemu-aarch64 -cpu "${QEMU_CPU:-neoverse-n1}" -L "$folder/system" "$0-arm64" "$@"'
        )
    }
}
