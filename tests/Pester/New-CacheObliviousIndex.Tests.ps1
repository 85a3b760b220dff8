BeforeAll {
    . $PSScriptRoot/Support.ps1
    $fields = 'PatternName', 'Start', 'End', 'Strand', 'Distance'
}

Describe 'New-CacheObliviousIndex -Layout <_>' -ForEach Errata, Checkpoint {
    BeforeAll {
        $layout = $_
        $saved = New-CacheObliviousIndex $ExampleData/lambda.fa -Layout $layout | Export-StringIndex "$TestDrive/$layout.sidx" -PassThru
    }

    It 'finds reads by its trees, from the file' {
        Find-ApproximateMatch -PatternPath $ExampleData/reads.fq -Index $saved -StatisticsVariable statistics | Format-Match $fields | Sort-Object |
            Should -Be (Find-ApproximateMatch -PatternPath $ExampleData/reads.fq $ExampleData/lambda.fa | Format-Match $fields | Sort-Object)

        # Each read is screened out on the strand that it is not from.
        $statistics | Format-Match Engine, ScannedPatterns, Backtracked, ScreenedOut | Should -Be "$layout 0 0 4"
        $statistics.BlocksTouched | Should -BeNullOrEmpty
    }

    It 'answers as a scan does from a file with <copies> copies, by <metric> distance' -ForEach @(
        foreach ($copies in 'plain', 'noted') { ('Hamming', 'Edit').ForEach{ @{ copies = $copies; metric = $_ } } }
    ) {
        $text = 'the quick brown fox jumps over the lazy dog; the quick brown fix jumps over the lazy dog; the quick brown ox jumps over the lazy dog'
        $search = @{ Pattern = 'quick brown fox jumps over the lazy dog'; Metric = $metric }
        $expected = Find-ApproximateMatch @search -Text $text | Format-Match $fields
        $expected | Should -HaveCount ($metric -eq 'Edit' ? 3 : 2)

        Find-ApproximateMatch @search -Index "$RepositoryRoot/tests/saved/CacheOblivious.v1.$layout.$copies.sidx" -StatisticsVariable statistics |
            Format-Match $fields | Should -BeExactly $expected
        $statistics.Candidates -gt 0 | Should -Be ($copies -eq 'plain')
    }

    It 'scans for more errors than it was built for' {
        Find-ApproximateMatch -PatternPath $ExampleData/guides.csv -Index $saved -MaxDistance 2 -Count -StatisticsVariable statistics | Format-Match Count | Should -Be 1, 1, 1
        $statistics.ScannedPatterns | Should -Be 3
    }

    It 'touches fewer blocks the larger they are' {
        $small, $page, $huge = foreach ($size in 64, 4KB, 1GB) {
            $null = Find-ApproximateMatch -PatternPath $ExampleData/reads.fq -Index $saved -BlockSize $size -StatisticsVariable statistics
            $statistics.BlocksTouched
        }
        $small | Should -BeGreaterThan $page
        $page | Should -BeGreaterThan $huge
    }
}

Describe 'Counting blocks' {
    It 'works in a suffix index: one block each of the table, the array and the text' {
        New-SuffixIndex $ExampleData/lambda.fa | Find-MultiplePattern GCAGCGCAACACCCTTATCT -Strand Forward -BlockSize 1GB -StatisticsVariable statistics -Quiet | Should -BeTrue
        $statistics.BlocksTouched | Should -Be 3
    }

    It 'warns when nothing counts them' {
        $null = Find-MultiplePattern a -Text a -BlockSize 64 -WarningVariable warned -WarningAction SilentlyContinue
        $warned | Should -BeLike 'No blocks were counted*'
    }
}
