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
