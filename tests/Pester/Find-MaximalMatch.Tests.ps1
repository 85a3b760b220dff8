BeforeDiscovery { . $PSScriptRoot/Support.ps1 }

BeforeAll {
    . $PSScriptRoot/Support.ps1
    Set-Content TestDrive:/reference.fa '>r1', 'CCGATTACAGCCTTTGGGATCCA', '>r2', 'AAGATTACAGAA'
    Set-Content TestDrive:/query.fa '>q1', 'TGATTACAGT', '>q2', 'GGATCCCAAATTGGGATC'
    $fields = 'QueryRecord', 'Strand', 'QueryStart', 'QueryEnd', 'Record', 'Start', 'Value'
}

Describe 'Find-MaximalMatch -Self' {
    It 'gives each pair of places once, from <source>' -ForEach @(
        @{ source = 'a path'; call = { Find-MaximalMatch -Self TestDrive:/reference.fa -MinimumLength 8 } }
        @{ source = 'a path before the switch'; call = { Find-MaximalMatch TestDrive:/reference.fa -Self -MinimumLength 8 } }
        @{ source = 'piped records'; call = { Import-Sequence TestDrive:/reference.fa | Find-MaximalMatch -Self -MinimumLength 8 } }
        @{ source = 'an index'; call = { Find-MaximalMatch -Self -Index (New-SpineIndex TestDrive:/reference.fa) -MinimumLength 8 } }
    ) {
        & $call | Format-Match $fields | Should -Be 'r2 Forward 3 10 r1 3 GATTACAG'
    }

    It 'finds an inverted repeat, but pairs no palindrome with itself' {
        Find-MaximalMatch -Self -Text 'GATTACAGNNCTGTAATCNNGGGAATTCCC' -Alphabet Dna -MinimumLength 8 |
            Format-Match Strand, Start, QueryStart, Length | Should -Be 'Reverse 1 11 8'
    }

    It 'finds the overlapping copies of a tandem repeat in text' {
        Find-MaximalMatch -Self -Text 'abcabcabc' -MinimumLength 3 | Format-Match Start, QueryStart, Value |
            Should -Be '1 4 abcabc', '1 7 abc'
    }

    It 'refuses -<name> by name' -ForEach @(
        @{ name = 'Unique'; other = @{ Unique = 'Both' } }
        @{ name = 'QueryPath'; other = @{ QueryPath = 'TestDrive:/query.fa' } }
    ) {
        { Find-MaximalMatch -Self -Text abc @other } | Should -Throw "*-Self*-$name*" -ErrorId 'ConflictingParameters,*'
    }

    It 'is offered when there is no query' {
        { Find-MaximalMatch -Text abc -Self:$false } | Should -Throw '*-Self*' -ErrorId 'MissingQuery,*'
    }
}

Describe 'Find-MaximalMatch' {
    It 'writes its first match before it has found the billions of others' {
        $genome = [pscustomobject] @{ Name = 'g'; Sequence = (Import-Sequence $ExampleData/lambda.fa).Sequence * 20 }
        $genome | Find-MaximalMatch $genome -MinimumLength 3 | Select-Object -First 1 | Format-Match Start, Length | Should -Be '1 970040'
    }

    It 'answers: <about>' -Tag Cases -ForEach (Get-Case Find-MaximalMatch) { Assert-Case $_ }

    It 'orders by query record, strand, query start and reference, with -Unique <unique>' -ForEach @(
        @{ unique = 'None'; expected = 'q1 Forward 2 9 r1 3 GATTACAG', 'q1 Forward 2 9 r2 3 GATTACAG', 'q2 Forward 11 18 r1 14 TTGGGATC', 'q2 Reverse 1 10 r1 13 TTTGGGATCC' }
        @{ unique = 'Reference'; expected = 'q2 Forward 11 18 r1 14 TTGGGATC', 'q2 Reverse 1 10 r1 13 TTTGGGATCC' }
    ) {
        Find-MaximalMatch -QueryPath TestDrive:/query.fa TestDrive:/reference.fa -MinimumLength 8 -Unique $unique | Format-Match $fields | Should -Be $expected
    }

    It 'asks uniqueness of the query too' {
        Find-MaximalMatch 'abcd-abcd+wxyz' -Text 'abcd wxyz' -MinimumLength 4 -Unique Both | Format-Match Value, QueryLineNumber, Strand | Should -Be 'wxyz 1 '
    }

    It 'takes all piped input, indexes included, as one reference' {
        (New-SuffixIndex -Text 'xabcdx'), 'yabcdy' | Find-MaximalMatch abcd -MinimumLength 4 -Unique Reference | Should -BeNullOrEmpty
        (New-SuffixIndex -Text 'xabcdx'), 'yabcdy' | Find-MaximalMatch abcd -MinimumLength 4 | Format-Match Line | Should -Be xabcdx, yabcdy
    }

    It 'names <engine> in the statistics' -ForEach @(
        @{ engine = 'Sampling'; scanned = 2; reference = { Get-Item TestDrive:/reference.fa } }
        @{ engine = 'SuffixSeeds'; scanned = 0; reference = { New-SuffixIndex TestDrive:/reference.fa } }
        @{ engine = 'Spine'; scanned = 0; reference = { New-SpineIndex TestDrive:/reference.fa } }
    ) {
        & $reference | Find-MaximalMatch (Import-Sequence TestDrive:/query.fa) -MinimumLength 8 -StatisticsVariable statistics | Should -HaveCount 4
        $statistics | Format-Match Engine, ScannedPatterns | Should -Be "$engine $scanned"
    }

    It 'reports a missing file and compares the rest' {
        Find-MaximalMatch -QueryPath no-such.fa, TestDrive:/query.fa TestDrive:/reference.fa -MinimumLength 8 -ErrorVariable errors -ErrorAction SilentlyContinue | Should -HaveCount 4
        $errors.FullyQualifiedErrorId | Should -BeLike 'PathNotFound,*'
    }

    It 'warns when the query is the name of a file' {
        Find-MaximalMatch "$TestDrive/query.fa" TestDrive:/reference.fa -WarningVariable warned -WarningAction SilentlyContinue
        "$warned" | Should -BeLike '*use -QueryPath*'
    }
}
