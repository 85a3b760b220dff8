# Patterns that do not fit the alphabet of a file, or fit it by accident. Each piece of advice is followed.

BeforeAll {
    . $PSScriptRoot/Support.ps1

    $genome = Join-Path $TestDrive genome.fa
    Set-Content $genome ">NC_0001 bad sample`nTTGAATTCAGGATCCATGGCTAAA-CCGTAGCTAGCTAGGCTAGCTTAGC"
    $log = Join-Path $TestDrive server.log
    Set-Content $log 'warn: bad login from 10.0.0.7'

    function Get-LetterError([string] $Pattern, [hashtable] $With = @{ Path = $genome }) {
        $null = Find-MultiplePattern $Pattern @With -ErrorVariable faults -ErrorAction SilentlyContinue
        $faults.FullyQualifiedErrorId | Should -BeLike 'InvalidPatternLetter,*'
        $faults[0].Exception.Message
    }
}

Describe 'A pattern with a letter outside the alphabet' {
    It 'is one error, which names the file, when a whole list does not fit' {
        $addresses = 1..5000 | ForEach-Object { "10.0.$($_ -shr 8).$($_ -band 255)" }

        $found = Get-Item $genome, $log | Find-MultiplePattern $addresses -ErrorVariable faults -ErrorAction SilentlyContinue

        $found.Value | Should -Be '10.0.0.7'
        $faults | Should -HaveCount 1
        $faults[0].Exception.Message | Should -BeLike "*genome.fa' is read as Dna, so 5?000 patterns*-Format Text*"
        $faults[0].TargetObject | Should -HaveCount 5000
    }

    It 'is an error for each pattern when the alphabet was named' {
        $null = Find-MultiplePattern (1..20 -replace '^', 'x') $genome -Alphabet Dna -ErrorVariable faults -ErrorAction SilentlyContinue
        $faults | Should -HaveCount 20
    }

    It 'finds an ID from a header by the advice' {
        Get-LetterError NC_0001 | Should -BeLike '*give -Format Text.'
        (Find-MultiplePattern NC_0001 $genome -Format Text).LineNumber | Should -Be 1
    }

    It 'finds a primer with inosine by the advice' {
        Get-LetterError GAAITCAG | Should -BeLike '*write N in its place.'
        (Find-MultiplePattern GAANTCAG $genome).Start | Should -Be 3
    }

    It 'finds a primer written in codons by the advice' {
        Get-LetterError 'ATG GCT AAA' | Should -BeLike '*Remove the spaces*'
        (Find-MultiplePattern ATGGCTAAA $genome).Start | Should -Be 16
    }

    It 'finds a gap of an alignment by the advice' {
        Get-LetterError AAA-CC | Should -BeLike '*give -Alphabet Text.'
        (Find-MultiplePattern AAA-CC $genome -Alphabet Text).Start | Should -Be 22
    }

    It 'finds a word by the advice when DNA was asked for' {
        Get-LetterError login @{ Path = $log; Strand = 'Both' } | Should -BeLike '*give -Format Text, without -Alphabet or -Strand.'
        (Find-MultiplePattern login $log -Format Text).Start | Should -Be 11
    }

    It 'gets no advice where none would work' {
        Get-LetterError EFRIHG | Should -BeLike '*is read as Dna.'
        Get-LetterError NC_0001 @{ InputObject = Import-Sequence $genome } | Should -BeLike '*is read as Dna.'
        Get-LetterError NC_0001 @{ Index = New-SuffixIndex $genome } | Should -BeLike '*is read as Dna.'
    }
}

Describe 'Words that consist of ambiguity codes' {
    It 'get one warning that names the DNA file: <about>' -ForEach @(
        @{ about = 'alone'; patterns = 'bad', 'warn'; names = , 'genome.fa' }
        @{ about = 'before a log'; patterns = 'BAD', 'WARN'; names = 'genome.fa', 'server.log' }
        @{ about = 'after a log'; patterns = 'BAD', 'WARN'; names = 'server.log', 'genome.fa' }
    ) {
        $files = $names | ForEach-Object { Join-Path $TestDrive $_ }

        $null = Find-MultiplePattern $patterns $files -WarningVariable warnings -WarningAction SilentlyContinue

        $warnings | Should -HaveCount 1
        "$warnings" | Should -BeLike "*genome.fa' is read as DNA*give -Format Text."
        (Find-MultiplePattern $patterns $genome -Format Text).Value | Should -Be bad
    }

    It 'are no concern in a site or a primer' {
        $null = Find-MultiplePattern CYCGRG, gtgycagcmgccgcggtaa, ganntc $genome -WarningVariable warnings
        $null = Find-MultiplePattern bad $genome -Alphabet Dna -WarningVariable +warnings
        $warnings | Should -BeNullOrEmpty
    }
}

Describe '-WholeWord' {
    It 'sees through colour codes, by scanning and through an index' {
        $lines = "from `e[1m203.0.113.7`e[0m", "`e[01;31m`e[K203.0.113.7`e[m`e[K", 'from 1m203.0.113.7'
        (Find-MultiplePattern 203.0.113.7 -Text $lines -WholeWord).LineNumber | Should -Be 1, 2
        (New-SuffixIndex -Text $lines | Find-MultiplePattern 203.0.113.7 -WholeWord).LineNumber | Should -Be 1, 2
    }

    It 'takes a combining mark for part of its word' {
        (Find-MultiplePattern राम, cafe -Text रामायण, 'जय राम', "cafe`u{301}" -WholeWord).LineNumber | Should -Be 2
    }
}
