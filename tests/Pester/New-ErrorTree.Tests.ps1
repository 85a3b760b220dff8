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

    It 'answers from <_> as from a new tree, also when it is saved again' -ForEach (Get-ChildItem "$PSScriptRoot/../saved/ErrorTree.v*.dna.sidx" -Name) {
        $letters = 'ACGTTGCAGAATTCACGTACGATTACAGGCTTGATTACATGAATTC'
        $search = @{ Pattern = 0..40 | ForEach-Object { $letters.Substring($_, 5) } | Select-Object -Unique; Metric = 'Hamming' }
        $fields = 'Pattern', 'Record', 'Start', 'Strand', 'Distance'
        $saved = Import-StringIndex "$RepositoryRoot/tests/saved/$_"
        $expected = Find-ApproximateMatch @search -Index ($saved | New-ErrorTree -Indexing None) | Format-Match $fields | Sort-Object

        $expected.Count | Should -BeGreaterThan 40
        foreach ($index in $saved, ($saved | Export-StringIndex "$TestDrive/$_" -PassThru)) {
            Find-ApproximateMatch @search -Index $index | Format-Match $fields | Sort-Object | Should -Be $expected
        }
    }

    It 'scans for a circular search, and says so in the statistics' {
        $tree = New-ErrorTree -Text AGCATAATTTAACTAAG -Alphabet Dna
        $found = Find-MultiplePattern AAGAGC -Index $tree -Circular -Strand Forward -StatisticsVariable statistics -WarningAction SilentlyContinue

        $found.Start | Should -Be 15
        $statistics.ScannedPatterns | Should -Be 1
    }

    It 'has the figures of the example, with <indexing>' -ForEach @(@{ indexing = 'BaseSuffix'; entries = 18 }, @{ indexing = 'BasePath'; entries = 10 }) {
        New-ErrorTree -Text AGCATAATTTAACTAAG -Indexing $indexing | Format-Match NodeCount, EntryCount | Should -Be "10 $entries"
    }
}
