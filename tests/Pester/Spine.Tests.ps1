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

Describe 'Add-SpineText' {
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
