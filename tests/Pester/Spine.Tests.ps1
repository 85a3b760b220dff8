BeforeAll { . $PSScriptRoot/Support.ps1 }

Describe 'New-SpineIndex' {
    It 'answers a batch in one pass a thread, without scanning' {
        $counts = New-SpineIndex $ExampleData/lambda.fa |
            Find-MultiplePattern -PatternPath $ExampleData/enzymes.csv -Strand Forward -Count -ThrottleLimit 1 -StatisticsVariable statistics
        $counts | Format-Match Count | Should -Be 5, 5, 6, 1, 8, 0
        $statistics | Format-Match Engine, ScannedPatterns, BackbonePasses | Should -Be 'Spine 0 1'
    }

    It 'has methods that take ambiguity codes and give the letters back' {
        $index = New-SpineIndex -Text 'TTgacuNNR', 'GAATC' -Alphabet Dna
        $index.FindFirst('GANT') | Format-Match LineNumber, Start, Value | Should -BeExactly '1 3 gacu'
        $index.GetText(1) | Should -BeExactly TTgacuNNR
        $index.GetPrefix(11).GetText(2) | Should -BeExactly GA
        { $index.GetText(3) } | Should -Throw '*from 1 to 2*'
    }
}

Describe 'Quiet searches of a SPINE index' {
    It 'stops at the first match with <name>' -ForEach @(
        @{ name = 'the exact pattern'; pattern = 'GATTACAGGCTT'; passes = 0; options = @{ MaxDistance = 0 } }
        @{ name = 'a mismatch'; pattern = 'GATTACAGGCTA'; passes = 1; options = @{ Metric = 'Hamming' } }
        @{ name = 'an edit'; pattern = 'GATTACAGCTTC'; passes = 1; options = @{} }
    ) {
        # Each half of the pattern first occurs where there is no match.
        $index = New-SpineIndex -Text 'GATTAC', 'AGGCTTAGGCTAAGCTTC', ('GATTACAGGCTTC' * 2000) -Alphabet Dna
        Find-ApproximateMatch $pattern -Index $index -Strand Forward -Quiet -StatisticsVariable statistics @options | Should -BeTrue
        $statistics | Format-Match Engine, BackbonePasses | Should -Be "Spine $passes"
        $statistics.NodesVisited | Should -BeLessThan 100
    }

    It 'goes on past an occurrence in the other case' {
        $index = New-SpineIndex -Text 'gattaca', 'GATTACA', 'ccgg' -Alphabet Dna -CaseSensitive
        Find-MultiplePattern GATTACA -Index $index -Quiet | Should -BeTrue
        Find-MultiplePattern CCGG -Index $index -Quiet | Should -BeFalse
    }
}

Describe 'Add-SpineText' {
    It 'leaves a running search with the text that it began with' {
        $index = New-SpineIndex -Text abc, abd
        Find-MultiplePattern ab -Index $index | ForEach-Object { Add-SpineText -Index $index -Text "$($_.Value)x" }
        (Find-MultiplePattern abx -Index $index).LineNumber | Should -Be 3, 4
    }

    It 'extends a reopened index and leaves its file alone' {
        New-SpineIndex $ExampleData/lambda.fa | Export-StringIndex $TestDrive/lambda.sidx
        $before = (Get-FileHash $TestDrive/lambda.sidx).Hash
        $index = Import-StringIndex $TestDrive/lambda.sidx

        Add-SpineText -Index $index -Text GAATTC | Should -BeNullOrEmpty

        $index | Format-Match Length, RecordCount, Path | Should -Be '48508 2 '
        (Find-MultiplePattern GAATTC -Index $index -Strand Forward).Start | Should -Be 21226, 26104, 31747, 39168, 44972, 1
        (Get-FileHash $TestDrive/lambda.sidx).Hash | Should -Be $before
    }

    It 'changes nothing when refused with <id>' -ForEach @(
        @{ id = 'MemoryLimitExceeded'; options = @{ MemoryLimit = 100 } }
        @{ id = 'IndexAlphabetConflict'; options = @{ Alphabet = 'Dna' } }
        @{ id = 'IndexCaseConflict'; options = @{ CaseSensitive = $true } }
    ) {
        $index = New-SpineIndex -Text abc
        { Add-SpineText -Index $index -Text def @options } | Should -Throw -ErrorId "$id,*"
        $index.Length | Should -Be 3
    }

    It 'refuses a disposed index' {
        $index = New-SpineIndex -Text abc | ForEach-Object { Add-SpineText -Index $_ -Text def -PassThru }
        $index.Dispose()
        { Add-SpineText -Index $index -Text ghi } | Should -Throw -ErrorId 'IndexDisposed,*'
    }
}
