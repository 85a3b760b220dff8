# What all indexes share, tried on the suffix index: the input of the New cmdlets, and -Index on the Find cmdlets.

BeforeAll {
    . $PSScriptRoot/Support.ps1
    function Get-ErrorId([scriptblock] $Command) {
        (& $Command 2>&1).Where{ $_ -is [Management.Automation.ErrorRecord] }.FullyQualifiedErrorId -replace ',.*'
    }
}

Describe 'Building an index' {
    It 'describes what it holds' {
        $index = 'one', '', 'thr😀e' | New-SuffixIndex -CaseSensitive
        $index | Format-Match Alphabet, CaseSensitive, Length, RecordCount, IsDisposed | Should -BeExactly 'Text True 8 3 False'
        $index | Out-String | Should -Match 'Suffix +Text +8 +3 +\d+'
    }

    It 'takes files, records and other indexes, in order' {
        $first = New-SuffixIndex "$ExampleData/lambda.fa"
        $index = & { $first; [pscustomobject] @{ Name = 'own'; Sequence = 'ttGAATTC' }; Get-Item "$ExampleData/lambda.fa" } | New-SuffixIndex
        ($index | Find-MultiplePattern GAATTC -Strand Forward).Start | Should -Be 21226, 26104, 31747, 39168, 44972, 3, 21226, 26104, 31747, 39168, 44972
    }

    It 'refuses inputs of two alphabets unless one is named' {
        { New-SuffixIndex "$ExampleData/lambda.fa", "$ExampleData/server.log" } | Should -Throw -ErrorId 'MixedAlphabets,*' -ExpectedMessage '*lambda.fa*Dna*server.log*Text*-Alphabet*'
        (New-SuffixIndex "$ExampleData/lambda.fa", "$ExampleData/server.log" -Alphabet Text).RecordCount | Should -Be 11
    }

    It 'goes on after a missing file, but makes no index of errors alone' {
        (New-SuffixIndex "$TestDrive/none.fa", "$ExampleData/lambda.fa" -ErrorAction SilentlyContinue).Length | Should -Be 48502
        New-SuffixIndex "$TestDrive/none.fa" -ErrorVariable failed -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
        $failed.FullyQualifiedErrorId | Should -BeLike 'PathNotFound,*'
    }
}

Describe 'Searching an index' {
    BeforeAll {
        $words = New-SuffixIndex -Text 'beta alpha', 'Alpha beta'
        $words | Export-StringIndex "$TestDrive/words.sidx"
    }

    It 'gives pattern order, then text order' {
        Find-MultiplePattern alpha, beta -Index $words | Format-Match Pattern, LineNumber, Start | Should -Be 'alpha 1 6', 'alpha 2 1', 'beta 1 1', 'beta 2 7'
    }

    It 'takes objects, paths, wildcards and files, and counts over all of them' {
        Find-MultiplePattern alpha, gamma -Index $words, "$TestDrive/words.sidx", "$TestDrive/w*.sidx", (Get-Item "$TestDrive/words.sidx") -Count |
            ForEach-Object Count | Should -Be 8, 0
    }

    It 'takes indexes among other piped input, and leaves them open' {
        ('ALPHA', $words, 'alphA' | Find-MultiplePattern alpha).Value | Should -BeExactly 'ALPHA', 'alpha', 'Alpha', 'alphA'
        $words.IsDisposed | Should -BeFalse
    }

    It 'keeps the best matches of all indexes together' {
        ($words, (New-SuffixIndex -Text alpka) | Find-ApproximateMatch alpka, betta -Report Best).Value | Should -BeExactly 'beta', 'beta', 'alpka'
    }

    It 'scans its text for <_>, and says so' -ForEach 'Circular', 'Algorithm' {
        $option = @{ $_ = $_ -eq 'Circular' ? $true : 'AhoCorasick' }
        $output = Find-MultiplePattern alpha, beta -Index $words @option -StatisticsVariable statistics -Verbose 4>&1
        $output.Where{ $_ -is [StringIndex.PatternMatch] }.Pattern | Should -Be alpha, alpha, beta, beta
        "$($output.Message)" | Should -BeLike "*$_*scanned for 2 pattern(s)*"
        $statistics.ScannedPatterns | Should -Be 2
    }

    It 'takes the alphabet and case of the index' {
        $index = New-SuffixIndex -Text ttGATTACAgattaca -Alphabet Dna -CaseSensitive
        Find-MultiplePattern tgtaatc -Index $index | Format-Match Start, Strand | Should -Be '10 Reverse'
        Find-MultiplePattern tgtaatc -Index $index -CaseSensitive -Alphabet Dna -Quiet | Should -BeTrue
        Get-ErrorId { Find-MultiplePattern A -Index $index -CaseSensitive:$false } | Should -Be IndexCaseConflict
    }

    It 'reports <id>' -ForEach @(
        @{ id = 'IndexCaseConflict'; command = { Find-MultiplePattern a -Index $words -CaseSensitive } }
        @{ id = 'IndexAlphabetConflict'; command = { Find-MultiplePattern a -Index $words -Alphabet Protein } }
        @{ id = 'IndexAlphabetConflict'; command = { $words | Find-MultiplePattern a -Strand Forward } }
        @{ id = 'InvalidIndex'; command = { Find-MultiplePattern a -Index 42 } }
        @{ id = 'PathNotFound'; command = { Find-MultiplePattern a -Index "$TestDrive/none.sidx" } }
        @{ id = 'NotAnIndex'; command = { Find-MultiplePattern a -Index "$ExampleData/lambda.fa" } }
        @{ id = 'NotAnIndex'; command = { Find-MultiplePattern a -Index $ExampleData } }
    ) {
        Get-ErrorId $command | Should -Be $id
    }

    It 'keeps its matches, but refuses further work, once disposed' {
        $index = New-SuffixIndex -Text 'some text'
        $match = Find-MultiplePattern text -Index $index
        $index.Dispose()
        $index.Dispose()

        $match.Line | Should -BeExactly 'some text'
        Get-ErrorId { Find-MultiplePattern text -Index $index } | Should -Be IndexDisposed
        Get-ErrorId { $index | New-SuffixIndex } | Should -Be IndexDisposed
        { $index | Export-StringIndex "$TestDrive/disposed.sidx" } | Should -Throw -ErrorId 'IndexDisposed,*'
    }

    It 'ends its lease when the pipeline stops early' {
        $index = New-SuffixIndex "$ExampleData/lambda.fa"
        $null = Find-MultiplePattern A, C, G -Index $index | Select-Object -First 1
        $index.Dispose()
        $index.SizeInBytes | Should -Be 0
    }

    It 'serves several runspaces at once' {
        $index = New-SuffixIndex "$ExampleData/lambda.fa"
        1..4 | ForEach-Object -Parallel {
            Import-Module "$using:RepositoryRoot/StringIndex.psd1"
            (Find-MultiplePattern GAATTC -Index $using:index).Count
        } | Should -Be 10, 10, 10, 10
    }
}
