BeforeAll {
    . $PSScriptRoot/Support.ps1
}

Describe 'The module' {
    It 'has a valid manifest whose version is that of its assembly' {
        $manifest = Test-ModuleManifest "$RepositoryRoot/StringIndex.psd1" -ErrorAction Stop
        [StringIndex.PowerShell.StringIndexCmdlet].Assembly.GetName().Version.ToString(3) | Should -Be $manifest.Version.ToString()
    }

    It 'has the views of every format file' {
        $written = Select-Xml -Path "$RepositoryRoot/formats/*.ps1xml" -XPath '//View/Name' | ForEach-Object { $_.Node.InnerText }
        $loaded = (Get-FormatData 'StringIndex.*').FormatViewDefinition.Name
        $loaded | Sort-Object -Unique | Should -BeExactly ($written | Sort-Object -Unique)
    }
}

Describe 'Precompiled code' {
    BeforeDiscovery {
        $family = $IsWindows ? 'win' : $IsMacOS ? 'osx' : 'linux'
        $system = "$family-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
    }

    It 'is used if the module has it for <_>' -ForEach $system {
        $expected = (Test-Path "$RepositoryRoot/bin/$_") ? $_ : 'bin'
        $assemblies = [StringIndex.PatternMatch].Assembly, [StringIndex.PowerShell.StringIndexCmdlet].Assembly
        $assemblies.Location | Split-Path | Split-Path -Leaf | Should -Be $expected, $expected
    }

    It 'gives way to the portable assemblies if that for <_> cannot be loaded' -ForEach $system {
        . $RepositoryRoot/build/Common.ps1
        $module = "$TestDrive/StringIndex"
        Copy-Module $module
        $null = New-Item "$module/bin/$_/StringIndex.Core.dll" -Value 'not an assembly' -Force

        $program, $arguments = Get-PowerShellCommand
        $search = { Import-Module $args[0]; ('GAATTC' | Find-MultiplePattern AATT).Start }
        & $program @arguments -CommandWithArgs "$search" $module | Should -Be 2
    }
}

Describe 'A short form of a parameter that release 0.1.0 took' {
    It 'still means <name> as -<short> on <command>' -ForEach @(
        'Co', 'Cou', 'Coun' | ForEach-Object { @{ command = 'Find-MultiplePattern'; short = $_; name = 'Count' } }
        @{ command = 'Find-MultiplePattern'; short = 'W'; name = 'WholeWord' }
        @{ command = 'Find-MultiplePattern'; short = 'Li'; name = 'LiteralPath' }
        @{ command = 'Find-ApproximateMatch'; short = 'Re'; name = 'Report' }
        @{ command = 'Find-ApproximateMatch'; short = 'A'; name = 'Alphabet' }
        @{ command = 'Find-ScaledMatch'; short = 'R'; name = 'Rounding' }
        @{ command = 'Import-Sequence'; short = 'E'; name = 'Encoding' }
        @{ command = 'New-SuffixIndex'; short = 'In'; name = 'InputObject' }
    ) {
        (Get-Command $command).ResolveParameter($short).Name | Should -Be $name
    }
}
