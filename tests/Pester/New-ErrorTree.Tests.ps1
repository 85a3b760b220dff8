BeforeAll { . $PSScriptRoot/Support.ps1 }

Describe 'New-ErrorTree' {
    It 'gives the answer of a scan by its own structure, with <_>' -ForEach BaseSuffix, BasePath, BaseUncleSuffix, None {
        $search = @{ PatternPath = "$ExampleData/guides.csv"; MaxDistance = 3 }
        $fields = 'PatternName', 'Start', 'End', 'Strand', 'Distance'
        $tree = New-ErrorTree $ExampleData/lambda.fa -Indexing $_

        Find-ApproximateMatch @search -Index $tree -StatisticsVariable statistics | Format-Match $fields | Sort-Object |
            Should -Be (Find-ApproximateMatch @search $ExampleData/lambda.fa | Format-Match $fields | Sort-Object)
        $statistics | Format-Match Engine, ScannedPatterns | Should -Be 'ErrorTree 0'
        $statistics.OtTests -gt 0 | Should -Be ($_ -ne 'None')
    }

    It 'has the figures of the example, with <indexing>' -ForEach @(@{ indexing = 'BaseSuffix'; entries = 18 }, @{ indexing = 'BasePath'; entries = 10 }) {
        New-ErrorTree -Text AGCATAATTTAACTAAG -Indexing $indexing | Format-Match NodeCount, EntryCount | Should -Be "10 $entries"
    }
}
