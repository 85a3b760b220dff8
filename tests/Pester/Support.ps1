# Imports the built module and gives the helpers that all Pester files share. Dot-source it in BeforeAll,
# and in BeforeDiscovery too when Get-Case feeds -ForEach.

$RepositoryRoot = Split-Path (Split-Path $PSScriptRoot)
$ExampleData = Join-Path $RepositoryRoot examples data
Import-Module (Join-Path $RepositoryRoot StringIndex.psd1) -ErrorAction Stop

# The worked cases of tests/cases.json for one cmdlet: hashtables of about, cmdlet, parameters, fields and expected.
function Get-Case([string] $Cmdlet) {
    Get-Content -LiteralPath "$PSScriptRoot/../cases.json" -Raw |
        ConvertFrom-Json -AsHashtable |
        Where-Object cmdlet -EQ $Cmdlet
}

# Runs a case and compares its fields with the expected ones, in any order. To answer through an index,
# pass -NewIndex: it receives the case's Text, Alphabet and CaseSensitive as a hashtable and returns the index.
function Assert-Case([Collections.IDictionary] $Case, [hashtable] $With = @{}, [scriptblock] $NewIndex) {
    $parameters = @{} + $Case.parameters + $With
    if ($NewIndex) {
        $source = $Case.cmdlet -eq 'Find-Amplicon' ? @{ Alphabet = 'Dna' } : @{}
        foreach ($name in ('Text', 'Alphabet', 'CaseSensitive').Where{ $parameters.Contains($_) }) {
            $source[$name] = $parameters[$name]
            $parameters.Remove($name)
        }
        $parameters.Index = & $NewIndex $source
    }

    try {
        $found = & $Case.cmdlet @parameters -ErrorAction Stop
    }
    finally {
        if ($NewIndex) {
            $parameters.Index.Dispose()
        }
    }

    $actual = $found | Format-Match $Case.fields | Sort-Object -CaseSensitive
    $expected = $Case.expected | Format-Match $Case.fields | Sort-Object -CaseSensitive
    $actual -join '; ' | Should -BeExactly ($expected -join '; ')
}

# One string a match, such as "GAATTC 9 14", so that a failed comparison is readable.
filter Format-Match([string[]] $Property) {
    if ($null -ne ($match = $_)) {
        $Property.ForEach{ $match.$_ } -join ' '
    }
}

# Windows lets only administrators and users in developer mode make symbolic links. Wine makes none, and reports success.
function Test-LinkSupport {
    $path = Join-Path ([IO.Path]::GetTempPath()) ([IO.Path]::GetRandomFileName())
    try {
        $null -ne [IO.File]::CreateSymbolicLink($path, 'nothing').LinkTarget
    }
    catch {
        $false
    }
    finally {
        [IO.File]::Delete($path)
    }
}

# Runs a command in a new process whose files cannot pass 150 blocks, and gives the ID of the error that ends it.
function Invoke-OnFullDisk([string] $Command) {
    . $RepositoryRoot/build/Common.ps1
    $program, $arguments = Get-PowerShellCommand
    $script = "Import-Module '$RepositoryRoot/StringIndex.psd1'; try { $Command } catch { `$_.FullyQualifiedErrorId }"

    # The runtime's double mapping of code would trip the cap too.
    sh -c 'trap "" XFSZ; ulimit -f 150; DOTNET_EnableWriteXorExecute=0 exec "$0" "$@"' $program @arguments -Command $script
}
