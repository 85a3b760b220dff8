BeforeAll { . $PSScriptRoot/Support.ps1 }

Describe '-Wildcard' {
    It 'finds <pattern> in <text>' -ForEach @(
        @{ pattern = 'user-??.example'; text = 'user-7.example USER-é😀.example'; expected = 'USER-é😀.example' }
        @{ pattern = 'C??C[^P]H'; text = 'CAACpH CAACLH'; expected = 'CAACLH' }
        @{ pattern = 'x[a-f-]'; text = 'xg xB x-'; expected = 'xB', 'x-' }
        @{ pattern = 'a`?[*`]]'; text = 'ab* a?* a?]'; expected = 'a?*', 'a?]' }
    ) {
        (Find-MultiplePattern $pattern -Text $text -Wildcard).Value | Should -BeExactly $expected
    }

    It 'leaves the signs alone unless it is given' {
        (Find-MultiplePattern 'a?[*' -Text 'ab[* a?[*').Start | Should -Be 6
    }

    It 'reads a class as a set of bases, on both strands' {
        Find-MultiplePattern 'GG[^R]?A' -Text 'GGCTA GGATA GGCNA TCACC' -Alphabet Dna -Wildcard |
            Format-Match Start, Strand, Value | Should -Be '1 Forward GGCTA', '19 Reverse GGTGA'
    }

    It 'counts a class as one position of an alignment and of a length' {
        Find-ApproximateMatch 'gr[ae]y ?olf' -Text 'a grey wlf' -Wildcard | Format-Match Distance, Value, Cigar |
            Should -Be '1 grey wlf 6=1I2='
        { Find-ApproximateMatch '[abc][def]' -Text ad -Wildcard -MaxDistance 2 -ErrorAction Stop } |
            Should -Throw '*has 2 letter*' -ErrorId 'DistanceTooLarge,*'
    }

    It 'combines with whole words and anchors' {
        $lines = 'id-7 xid-8', 'id-9'
        (Find-MultiplePattern 'id-[0-9]' -Text $lines -Wildcard -WholeWord).Value | Should -Be 'id-7', 'id-9'
        (Find-MultiplePattern 'id-[0-9]' -Text $lines -Wildcard -Anchor Both).Value | Should -Be 'id-9'
    }

    It 'refuses <bad> alone, with advice that finds the match' -ForEach @(
        @{ bad = 'a*c'; advice = '*one `? for each*'; mended = 'a?c'; text = 'abc' }
        @{ bad = 'a*c'; advice = '*write ```* within*'; mended = 'a`*c'; text = 'a*c' }
        @{ bad = 'a[bc'; advice = '*write ```[ or*'; mended = 'a`[bc'; text = 'a[bc' }
        @{ bad = 'a[]'; advice = '*write ```[ or*'; mended = 'a`[`]'; text = 'a[]' }
        @{ bad = '[f-a]1'; advice = '*lower end first*'; mended = '[a-f]1'; text = 'c1' }
        @{ bad = 'a`'; advice = '*write two*'; mended = 'a``'; text = 'a`' }
    ) {
        $found = Find-MultiplePattern $bad, ok -Text "$text ok" -Wildcard -ErrorVariable errors -ErrorAction SilentlyContinue
        $found.Value | Should -Be ok
        $errors.FullyQualifiedErrorId | Should -BeLike 'InvalidWildcard,*'
        "$errors" | Should -BeLike $advice
        (Find-MultiplePattern $mended -Text $text -Wildcard).Value | Should -Be $text
    }

    It 'is advised for a sequence pattern that has the signs' {
        $call = @{ Pattern = 'C?[IL]H'; Text = 'MCALH'; Alphabet = 'Protein'; ErrorAction = 'Stop' }
        { Find-MultiplePattern @call } | Should -Throw '*give -Wildcard*' -ErrorId 'InvalidPatternLetter,*'
        (Find-MultiplePattern @call -Wildcard).Value | Should -Be CALH
    }

    It 'refuses a class without a base, and a letter that is no base' {
        { Find-MultiplePattern 'A[^ACGT]' -Text CAN -Alphabet Dna -Wildcard -ErrorAction Stop } |
            Should -Throw '*-Alphabet Text*' -ErrorId 'InvalidWildcard,*'
        (Find-MultiplePattern 'A[^ACGT]' -Text CAN -Alphabet Text -Wildcard).Value | Should -Be AN
        { Find-MultiplePattern 'A?[CE]' -Text CAN -Alphabet Dna -Wildcard -ErrorAction Stop } |
            Should -Throw "*'E'*position 5*" -ErrorId 'InvalidPatternLetter,*'
    }

    It 'looks up a stretch in an index, and scans for a pattern without one' {
        $index = New-SuffixIndex -Text 'user-42.example', 'u1s2'
        $found = Find-MultiplePattern 'user-??.example', 'u?s?' -Index $index -Wildcard -StatisticsVariable statistics
        $found.Value | Should -Be 'user-42.example', 'u1s2'
        $statistics.ScannedPatterns | Should -Be 1
    }

    It 'writes classes to SAM as ambiguity codes' {
        [pscustomobject] @{ Name = 'r'; Sequence = 'TTGGCTACC' } |
            Find-MultiplePattern @{ site = 'GG[CT]?A' } -Wildcard -Strand Forward | Export-Match TestDrive:/classes.sam
        (Get-Content TestDrive:/classes.sam)[-1].Split("`t")[5, 9] | Should -Be '5M', 'GGYNA'
    }
}
