# Opens what Save-Indexes.ps1 left for each platform, this one included.

BeforeDiscovery {
    . $PSScriptRoot/Support.ps1
    $savers = Get-ChildItem -LiteralPath "$RepositoryRoot/artifacts/platform-indexes" -Directory |
        ForEach-Object { @{ Saver = $_.Name; Folder = $_.FullName } }
}

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $scanned = @{ dna = Get-Answer dna; text = Get-Answer text }
}

Describe 'Saved on <Saver>' -ForEach $savers {
    It 'the answers for <_> are those of a scan here' -ForEach dna, text {
        $scanned[$_].Count | Should -BeGreaterThan 10
        Get-Content -LiteralPath "$Folder/$_.txt" | Should -BeExactly $scanned[$_]
    }

    It '<FileName> gives those answers here' -ForEach (Get-IndexRecipe) {
        Get-Answer $Text "$Folder/$FileName" | Should -BeExactly $scanned[$Text]
    }
}
