BeforeAll { . $PSScriptRoot/Support.ps1 }

Describe 'New-VpacTree' {
    It 'answers by the tree, and scans only what is shorter than the window' {
        $tree = New-VpacTree -Text thoseeasycasesmaynotbeeasy -WindowLength 4
        Find-MultiplePattern those, se, easy -Index $tree -StatisticsVariable statistics | Format-Match Pattern, End |
            Should -Be 'those 5', 'se 5', 'se 13', 'easy 9', 'easy 26'
        $statistics.ScannedPatterns | Should -Be 1
        $statistics.NodesVisited, $statistics.BallCuts | Should -Not -Contain 0
    }

    It 'keeps its options and figures in a saved file' {
        $tree = New-VpacTree $ExampleData/lambda.fa -WindowLength 70 -NoAllianceCut -Seed 5
        $tree | Export-StringIndex $TestDrive/tree.sidx
        $tree, (Import-StringIndex $TestDrive/tree.sidx) | Format-Match WindowLength, AllianceCut, Seed, NodeCount, Height |
            Should -Be '70 False 5 48503 16', '70 False 5 48503 16'
    }

    It 'has a default window of <window> for <alphabet>' -ForEach @(
        @{ alphabet = 'Dna'; window = 16 }, @{ alphabet = 'Protein'; window = 6 }, @{ alphabet = 'Text'; window = 8 }
    ) {
        (New-VpacTree -Text ACGT -Alphabet $alphabet).WindowLength | Should -Be $window
    }
}
