# What the task scripts share. build.ps1 dot-sources it.

$RepositoryRoot = Split-Path $PSScriptRoot

# The systems for which the package holds precompiled code.
$ImageSystems = 'linux-x64', 'linux-arm64', 'win-x64', 'win-arm64', 'osx-arm64'

# Started from another shell, a script receives "a,b" as one string.
function Split-List([string[]] $List) {
    $List -split ',' | ForEach-Object Trim | Where-Object { $_ }
}

function Invoke-Dotnet {
    dotnet @args
    if ($LASTEXITCODE) {
        throw "'dotnet $args' failed with exit code $LASTEXITCODE."
    }
}

# The program and arguments that start this same PowerShell. As a .NET tool, it is "dotnet pwsh.dll".
function Get-PowerShellCommand {
    if ((Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'dotnet') {
        [Environment]::ProcessPath
        Join-Path $PSHOME pwsh.dll
    }
    else {
        Join-Path $PSHOME ($IsWindows ? 'pwsh.exe' : 'pwsh')
    }
    '-NoProfile', '-NonInteractive'
}

# A process cannot unload the module's assemblies, so whatever imports the module runs in a new one.
function Invoke-NewPowerShell([string] $Script, [string[]] $ArgumentList) {
    $program, $arguments = Get-PowerShellCommand
    & $program @arguments -File $Script @ArgumentList
}

function Get-PesterManifest {
    Invoke-Dotnet msbuild $PSScriptRoot/Pester.proj -restore '-target:Locate' '-getProperty:PesterManifest'
}

function Get-ModuleVersion {
    (Import-PowerShellDataFile -LiteralPath "$RepositoryRoot/StringIndex.psd1").ModuleVersion
}

# Makes a folder hold the built module, and nothing of the checkout that its users do not need.
function Copy-Module([string] $Destination) {
    if (Test-Path -LiteralPath $Destination) {
        Remove-Item -LiteralPath $Destination -Recurse -Force
    }
    $null = [IO.Directory]::CreateDirectory($Destination)
    foreach ($name in 'StringIndex.psd1', 'LICENSE', 'THIRD-PARTY-NOTICES.md', 'bin', 'en-US', 'examples') {
        Copy-Item -LiteralPath "$RepositoryRoot/$name" -Destination $Destination -Recurse
    }
}
