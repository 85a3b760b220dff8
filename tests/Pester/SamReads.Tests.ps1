BeforeDiscovery { . $PSScriptRoot/Support.ps1 }

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $genome = "$TestDrive/genome.fa"
    $other = "$TestDrive/other.fa"
    $reads = "$TestDrive/reads.fq"
    $sam = "$TestDrive/out.sam"
    Set-Content $genome '>z', 'CCCCCCCCCCCC', '>empty', '>m', 'TTCAAGGCTAGCATCGGATCCGAA', '>a', 'GGGGGGGG'
    Set-Content $other '>o', 'AAGATTACAGATTT'
    Set-Content $reads @(
        '@plus', 'TTCAAGGCTA', '+', 'ABCDEFGHIJ'
        '@lost', 'GATTACAGAT', '+', '0123456789'
        '@minus', 'TTCGGATCCG', '+', 'abcdefghij'
    )
    $all = @{ Path = $sam; Force = $true; IncludeUnmatched = $true }

    # The given columns of each line after the header.
    function Get-Line([int[]] $Column = (0, 1)) {
        @(Get-Content $sam) -notlike '@*' | ForEach-Object { $_.Split("`t")[$Column] -join ' ' }
    }

    function Get-Reference {
        @(Get-Content $sam) -like '@SQ*' -replace '@SQ\tSN:' -replace '\tLN:', ' '
    }
}

Describe 'The qualities in SAM' {
    It 'follow the letters on both strands: <_>' -ForEach @(
        { Find-MultiplePattern -PatternPath $reads $genome }
        { Find-ApproximateMatch (Import-Sequence $reads) -Report Best -Index (New-SuffixIndex $genome) }
        { Find-MultiplePattern (Import-Sequence $reads | Select-Object Name, Sequence, Quality) $genome }
        { Find-MultiplePattern -PatternPath $reads $genome | Select-Object * }
    ) {
        & $_ | Export-Match @all
        Get-Line 0, 1, 9, 10 | Should -BeExactly @(
            'plus 0 TTCAAGGCTA ABCDEFGHIJ', 'minus 16 CGGATCCGAA jihgfedcba', 'lost 4 GATTACAGAT 0123456789'
        )
    }

    It 'are left out if they are <_>' -ForEach 'high', "ABCD`tFGHIJ", 'ABCDéFGHIJ' {
        Find-MultiplePattern ([pscustomobject] @{ Sequence = 'TTCAAGGCTA'; Quality = $_ }) $genome | Export-Match $sam -Force
        Get-Line 10 | Should -Be '*'
    }
}

Describe 'Export-Match -IncludeUnmatched' {
    BeforeEach { Set-Content $sam old }

    It 'gives <lines> for <find>' -ForEach @(
        @{ lines = 'plus 4,lost 4,minus 4'; find = { Find-MultiplePattern -PatternPath $reads -Text ACGT -Alphabet Dna } }
        @{ lines = 'minus 16,plus 4,lost 4'; find = { Find-MultiplePattern -PatternPath $reads $genome | Where-Object Strand -EQ Reverse } }
        @{ lines = 'plus 4,lost 4,minus 4'; find = { Find-MultiplePattern -PatternPath $reads $genome | Where-Object Start -GT 99 } }
        @{ lines = 'plus 0,minus 16,lost 0'; find = { $genome, $other | ForEach-Object { Find-MultiplePattern -PatternPath $reads $_ } } }
        @{ lines = 'b 0,a 4,c 4'; find = { Find-MultiplePattern @{ a = 'ACACAC' } $genome; Find-MultiplePattern @{ b = 'TTCAAG'; c = 'ATATAT' } $genome } }
        @{ lines = 'b 0,c 4'; find = { Import-Sequence $genome | Find-MultiplePattern @{ a = 'GGATCC' } -PassThru | Find-MultiplePattern @{ b = 'TTCAAG'; c = 'ATATAT' } } }
    ) {
        & $find | Export-Match @all -WarningVariable warned
        (Get-Line) -join ',' | Should -Be $lines
        $warned | Should -BeNullOrEmpty
    }

    It 'knows the reads of matches that were kept in a variable' {
        $found = Find-MultiplePattern -PatternPath $reads $genome
        $found | Export-Match @all
        Get-Line | Should -Be 'plus 0', 'minus 16', 'lost 4'
    }

    It 'knows the reads inside a function, though none matches' {
        Find-MultiplePattern @{ a = 'ACACAC' } $genome | & { $input | Export-Match @all }
        Get-Line | Should -Be 'a 4'
    }

    It 'leaves out the patterns of an enclosing search when it has its own' {
        Find-MultiplePattern TTCAAG $genome | ForEach-Object { Find-MultiplePattern @{ a = 'ACACAC' } $genome | Export-Match @all }
        Get-Line | Should -Be 'a 4'
    }

    It 'writes the reads that the search refused, with -ErrorAction <_>' -ForEach SilentlyContinue, Ignore {
        $bad = [ordered] @{ dot = 'ACAC.ACACAC'; short = 'a'; empty = ''; star = 'A*C'; fine = 'ACAC[AG]CACAC' }
        Find-ApproximateMatch $bad $genome -Wildcard -ErrorAction $_ | Export-Match @all -WarningVariable warned
        Get-Line 0, 1, 9 | Should -BeExactly 'dot 4 ACACNACACAC', 'short 4 A', 'empty 4 *', 'star 4 ANC', 'fine 4 ACACRCACAC'
        $warned | Should -BeNullOrEmpty
    }

    It 'calls no read unmatched because the genome is missing' {
        Find-MultiplePattern -PatternPath $reads $TestDrive/missing.fa -ErrorAction Ignore | Export-Match @all 3>$null
        Get-Content $sam | Should -Be old
    }

    It 'says how many unmatched reads have a name that SAM cannot hold' {
        Find-MultiplePattern ('AC' * 200), ACACAC $genome | Export-Match @all -ErrorVariable failed -ErrorAction SilentlyContinue
        Get-Line | Should -Be 'ACACAC 4'
        "$failed" | Should -BeLike '1 unmatched read*Give names*'
    }

    It 'refuses <what>, keeps the old file, and advises what works' -ForEach @(
        @{ what = 'matches from CSV'; find = { $table | ConvertFrom-Csv } }
        @{ what = 'matches from CSV among others'; find = { Find-MultiplePattern GGATCC $genome; $table | ConvertFrom-Csv } }
        @{ what = 'no input'; find = { } }
        @{ what = 'maximal matches'; find = { Find-MaximalMatch -QueryPath $reads $genome -MinimumLength 10 } }
        @{ what = 'amplicons'; find = { Find-Amplicon TTCAAG TTCGGA $genome } }
    ) {
        $table = Find-MultiplePattern -PatternPath $reads $genome | ConvertTo-Csv
        { & $find | Export-Match @all } | Should -Throw '*leave out -IncludeUnmatched.' -ErrorId 'UnknownReads,*'
        Get-Content $sam | Should -Be old

        & $find | Export-Match $sam -Force
        Get-Content $sam -First 1 | Should -BeLike '@HD*'
    }

    It 'refuses another format before the search' {
        { & { throw 'searched' } | Export-Match @all -Format Bed } | Should -Throw -ErrorId 'ConflictingParameters,*'
    }

    It 'gives samtools the reads back' -Skip:(-not (Get-Command samtools -ErrorAction Ignore)) {
        Find-ApproximateMatch -PatternPath $reads $genome -MaxDistance 2 -Report Every | Export-Match @all
        samtools fastq $sam 2>$null | Set-Content $TestDrive/back.fq
        $back, $given = "$TestDrive/back.fq", $reads | ForEach-Object {
            , (Import-Sequence $_ | Sort-Object Name | ForEach-Object { "$($_.Name) $($_.Sequence) $($_.Quality)" })
        }
        $back | Should -BeExactly $given
    }
}

Describe 'The header of SAM' {
    BeforeAll {
        $index = New-SuffixIndex $genome
        $index | Export-StringIndex $TestDrive/genome.sidx
    }

    It 'lists an index in its order: <_>' -ForEach @(
        { Find-MultiplePattern GGGGGG, TTCAAG -Strand Forward -Index $index | Export-Match $sam -Force }
        { Find-MultiplePattern ACACAC -Index $TestDrive/genome.sidx | Export-Match $sam -Force }
        { New-ScaledIndex $genome | Find-ApproximateMatch TTCAAGG | Export-Match $sam -Force }
        { 1, 2 | ForEach-Object { Find-MultiplePattern TTCAAG -Index $TestDrive/genome.sidx } | Export-Match $sam -Force }
        { $found = Find-MultiplePattern TTCAAG -Index $TestDrive/genome.sidx; $found | Export-Match $sam -Force }
        { Find-MaximalMatch -QueryPath $reads -Index $index -MinimumLength 10 | Export-Match $sam -Force }
        { Find-Amplicon TTCAAG TTCGGA -Index $index | Export-Match $sam -Force }
    ) {
        & $_ 3>&1 | Should -BeNullOrEmpty
        Get-Reference | Should -Be 'z 12', 'm 24', 'a 8'
    }

    It 'lists the scanned records with matches after those of an index' {
        & { Find-MultiplePattern GATTACA $other; Find-MultiplePattern GATTACA -Index $index } | Export-Match $sam -Force
        Get-Reference | Should -Be 'z 12', 'm 24', 'a 8', 'o 14'
    }

    It 'lists, of two records with one name, that with the matches, and warns' {
        $twins = 'CCCC', 'GATTACA' | ForEach-Object { [pscustomobject] @{ Name = 'twin'; Sequence = $_ } }
        $twins | New-SuffixIndex | Find-MultiplePattern GATTACA | Export-Match $sam -Force -WarningVariable warned 3>$null
        Get-Reference | Should -Be 'twin 7'
        $warned | Should -BeLike "Several records are named 'twin'*"
    }
}
