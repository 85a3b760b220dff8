# What the platforms' scripts share. Platform.ps1 dot-sources it.
#
# A platform's folder holds "dotnet", a .NET runtime laid out as an installation, and "pwsh", a PowerShell.

function Assert-Program([string] $Name, [string] $DebianPackages) {
    if (-not (Get-Command $Name -CommandType Application -ErrorAction Ignore)) {
        throw "This platform needs $Name. Install it with: apt-get install --no-install-recommends $DebianPackages"
    }
}

function Invoke-Program([string] $Name) {
    & $Name @args | Out-Host
    if ($LASTEXITCODE) {
        throw "'$Name $args' failed with exit code $LASTEXITCODE."
    }
}

# Returns the package's folder in NuGet's cache.
function Restore-Package([string] $Name, [string] $Version) {
    $cache = Invoke-Dotnet msbuild $PSScriptRoot/Packages.proj -restore '-target:Locate' `
        "-property:WantedName=$Name" "-property:WantedVersion=$Version" '-getProperty:NuGetPackageRoot'
    Join-Path $cache $Name.ToLowerInvariant() $Version
}

# The version of .NET that came with the SDK, and that the ordinary test run uses.
function Get-RuntimeVersion {
    Invoke-Dotnet msbuild $PSScriptRoot/Packages.proj '-getProperty:BundledNETCoreAppPackageVersion'
}

function Copy-Content([string] $From, [string] $To) {
    $null = [IO.Directory]::CreateDirectory($To)
    Get-ChildItem -LiteralPath $From | Copy-Item -Destination $To -Recurse -Force
}

# Lays a runtime package out as the shared framework that an installer would make of it.
function Install-Framework([string] $Folder, [string] $Name, [string] $Runtime, [string] $Version) {
    $package = Restore-Package "$Name.Runtime.$Runtime" $Version
    $framework = "$Folder/dotnet/shared/$Name/$Version"
    Copy-Content "$package/runtimes/$Runtime/native" $framework
    Copy-Content (Get-ChildItem -LiteralPath "$package/runtimes/$Runtime/lib" -Directory) $framework
}

# Installs .NET, and the template from which New-Launcher makes programs.
function Install-Runtime([string] $Folder, [string] $Runtime, [string] $Version) {
    Install-Framework $Folder Microsoft.NETCore.App $Runtime $Version
    $resolverFolder = [IO.Directory]::CreateDirectory("$Folder/dotnet/host/fxr/$Version")
    Get-ChildItem -LiteralPath "$Folder/dotnet/shared/Microsoft.NETCore.App/$Version" -Filter *hostfxr.* |
        Move-Item -Destination $resolverFolder

    $package = Restore-Package "Microsoft.NETCore.App.Host.$Runtime" $Version
    Get-ChildItem -LiteralPath "$package/runtimes/$Runtime/native" -Filter apphost* |
        Copy-Item -Destination "$Folder/apphost"
}

# The "unix" or "win" build of the PowerShell that the tool manifest pins.
function Get-PinnedPowerShell([string] $Build) {
    $manifest = Get-Content -LiteralPath "$RepositoryRoot/.config/dotnet-tools.json" -Raw | ConvertFrom-Json
    $cache = (Invoke-Dotnet nuget locals global-packages --list) -replace '^global-packages: '
    $tools = Join-Path $cache powershell $manifest.tools.powershell.version tools
    if (-not (Test-Path -LiteralPath $tools)) {
        Invoke-Dotnet tool restore --tool-manifest "$RepositoryRoot/.config/dotnet-tools.json" | Out-Host
    }
    Join-Path (Get-ChildItem -LiteralPath $tools -Directory) any $Build
}

# Makes a program that starts an assembly in its own folder. No package has the "dotnet" command, so this does what
# the SDK does for an application: it writes the assembly's name over the placeholder in the template.
function New-Launcher([string] $Folder, [string] $Path, [string] $Assembly) {
    $placeholder = 'c3ab8ff13720e8ad9047dd39466b3c8974e592c2fa383d4a3960714caef0c4f2'
    $template = [IO.File]::ReadAllText("$Folder/apphost", [Text.Encoding]::Latin1)
    $program = $template.Replace($placeholder, $Assembly.PadRight($placeholder.Length, "`0"))
    [IO.File]::WriteAllText($Path, $program, [Text.Encoding]::Latin1)
    Invoke-Program chmod +x $Path
}

function New-ShellScript([string] $Path, [string[]] $Lines) {
    Set-Content -LiteralPath $Path -Value (@('#!/usr/bin/env bash') + $Lines)
    Invoke-Program chmod +x $Path
}

# Sets a platform up, unless that was done with today's recipe, and returns its description. That is what its script
# returns, with its Name, its Folder and the command that starts its PowerShell.
function Install-Platform([string] $Name) {
    $root = $env:STRINGINDEX_PLATFORM_PATH ? $env:STRINGINDEX_PLATFORM_PATH : "$RepositoryRoot/artifacts/platforms"
    $folder = [IO.Path]::GetFullPath("$root/$Name", $PWD.ProviderPath)
    $target = & "$PSScriptRoot/$Name.ps1"

    $recipe = @((Get-ChildItem -LiteralPath $PSScriptRoot -Filter "$Name.*").FullName)
    $recipe += "$RepositoryRoot/.config/dotnet-tools.json"
    $stamp = "$(dotnet --version) $((Get-FileHash -LiteralPath $recipe).Hash)"
    if ($stamp -ne (Get-Content -LiteralPath "$folder/stamp" -ErrorAction Ignore)) {
        Write-Host "== Setting up $Name in $folder" -ForegroundColor Cyan

        # Wine's folder holds a link to the root of the file system. This call removes links and never follows them.
        if (Test-Path -LiteralPath $folder) {
            [IO.Directory]::Delete($folder, $true)
        }
        $null = & $target.Install $folder
        $null = & $target.AddProgram $folder pwsh
        Set-Content -LiteralPath "$folder/stamp" -Value $stamp
    }

    $target + @{ Name = $Name; Folder = $folder; PowerShell = "$folder/pwsh/pwsh", '-NoProfile', '-NonInteractive' }
}

# Puts tests/Runner beside the platform's PowerShell, with the same libraries, and returns the program to start.
function Install-TestRunner([hashtable] $Target, [string] $Assembly) {
    $name = Split-Path $Assembly -LeafBase
    $pwshFolder = "$($Target.Folder)/pwsh"
    Copy-Item -LiteralPath $Assembly -Destination $pwshFolder
    foreach ($file in Get-ChildItem -LiteralPath $pwshFolder | Where-Object Name -Match '^pwsh\.\w+\.json$') {
        Copy-Item -LiteralPath $file.FullName -Destination "$pwshFolder/$($file.Name -replace '^pwsh', $name)"
    }
    $null = & $Target.AddProgram $Target.Folder $name
    "$pwshFolder/$name"
}
