BeforeAll {
    . $PSScriptRoot/Support.ps1
}

Describe 'The module' {
    It 'has a valid manifest whose version is that of its assembly' {
        $manifest = Test-ModuleManifest "$RepositoryRoot/StringIndex.psd1" -ErrorAction Stop
        $assembly = [Reflection.AssemblyName]::GetAssemblyName("$RepositoryRoot/$($manifest.RootModule)")
        $assembly.Version.ToString(3) | Should -Be $manifest.Version.ToString()
    }

    It 'lists every format file in its manifest' {
        $listed = (Import-PowerShellDataFile "$RepositoryRoot/StringIndex.psd1").FormatsToProcess
        $present = Get-ChildItem "$RepositoryRoot/formats" -Name -ErrorAction Ignore | ForEach-Object { "formats/$_" }
        "$($listed | Sort-Object)" | Should -BeExactly "$($present | Sort-Object)"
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
