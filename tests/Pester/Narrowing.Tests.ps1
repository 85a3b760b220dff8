BeforeAll { . $PSScriptRoot/Support.ps1 }

Describe '<command>' -ForEach @(
    @{ command = 'Find-MultiplePattern'; with = @{} }
    @{ command = 'Find-ApproximateMatch'; with = @{ MaxDistance = 0 } }
) {
    It 'takes -Anchor <anchor>, from strings, the pipeline and an index' -ForEach @(
        @{ anchor = 'Start'; expected = '1 1', '3 1' }
        @{ anchor = 'End'; expected = '2 3', '3 1' }
        @{ anchor = 'Both'; expected = '3 1' }
    ) {
        $lines = 'ab ab.', 'é ab', 'AB', ''
        & $command ab -Text $lines -Anchor $anchor @with | Format-Match LineNumber, Start | Should -Be $expected
        $lines | & $command ab -Anchor $anchor @with | Format-Match LineNumber, Start | Should -Be $expected
        New-SuffixIndex -Text $lines | & $command ab -Anchor $anchor @with | Format-Match LineNumber, Start | Should -Be $expected
    }

    It 'takes -WordJoiner for -WholeWord too' {
        $lines = 'my-example.com', 'example.com.au', 'anexample.com', 'see example.com.', '-example.com'
        (& $command example.com -Text $lines -WordJoiner '.-' @with).LineNumber | Should -Be 4, 5
    }

    It 'refuses -Anchor with -Circular' {
        { & $command ab -Text ab -Anchor Start -Circular } |
            Should -Throw 'Give -Anchor or -Circular, not both.' -ErrorId 'ConflictingParameters,*'
    }
}

Describe '-WordJoiner' {
    It 'reads the neighbours of a <_> string in a binary' -ForEach 'utf-8', 'utf-16' {
        [IO.File]::WriteAllBytes("$TestDrive/dump.bin", [Text.Encoding]::GetEncoding($_).GetBytes(' a.b.mail c.a.b a.b. '))
        (Find-MultiplePattern a.b $TestDrive/dump.bin -Format Binary -WordJoiner .).Start | Should -Be ($_ -eq 'utf-8' ? 17 : 33)
    }

    It 'takes the last letter of a colour code for no word' {
        (Find-MultiplePattern 1 -Text "`e[1;m", '[1;m', "`e[0m;1", 'm;1' -WordJoiner ';').LineNumber | Should -Be 1, 3
    }
}

Describe 'With a distance' {
    It '-Anchor Both looks names up in a list, with each way to shape the output' {
        $names = 'Anne Lee', 'Joann Leeds', 'Ann Leigh', 'Jan Li'
        $search = @{ Pattern = 'Ann Lee'; Text = $names; MaxDistance = 3; Anchor = 'Both' }
        Find-ApproximateMatch @search | Format-Match Value, Distance | Should -Be 'Anne Lee 1', 'Ann Leigh 3'
        (Find-ApproximateMatch @search -Report Best).Value | Should -Be 'Anne Lee'
        (Find-ApproximateMatch @search -Count).Count | Should -Be 2
        Find-ApproximateMatch @search -PassThru | Should -Be 'Anne Lee', 'Ann Leigh'
        Find-ApproximateMatch @search -NotMatch | Should -Be 'Joann Leeds', 'Jan Li'
        (Find-ApproximateMatch @search -Context 1)[1].Context.PreContext | Should -Be 'Joann Leeds'
    }

    It '-WholeWord gives every substring, and -Distinct the closest of them' {
        (Find-ApproximateMatch Smith -Text 'Smith, Ann' -WholeWord).Value | Should -Be 'Smith', 'Smith,'
        (Find-ApproximateMatch Smith -Text 'Smith, Ann' -WholeWord -Distinct).Value | Should -Be 'Smith'
    }

    It '-Distinct leaves one match of a misspelling, and all of Hamming distance' {
        (Find-ApproximateMatch receive -Text 'we recieve it' -MaxDistance 2 -Report Every -Distinct).Value | Should -Be recieve
        (Find-ApproximateMatch aaa -Text aaab -Metric Hamming -Distinct).Start | Should -Be 1, 2
    }

    It '-Wildcard keeps its classes at an anchor, in a word and beside a PAM' {
        Find-ApproximateMatch 'gr[ae]y?' -Text 'greys', 'groys', 'a grays', 'grey' -Wildcard -Anchor Both |
            Format-Match LineNumber, Distance | Should -Be '1 0', '2 1', '4 1'
        (Find-ApproximateMatch 'gr[ae]y' -Text 'stingray groy' -Wildcard -WholeWord).Value | Should -Be groy
        Find-ApproximateMatch 'GA[AT]TACA?' -Text CCGATACACTGGA -Wildcard -Pam NGG | Format-Match Start, End, Distance | Should -Be '3 12 1'
    }
}

Describe '-Pam' {
    It 'is in Value and Cigar, but not in Pattern or Distance: <side>, <text>' -ForEach @(
        @{ side = 'End'; pam = 'NGG'; text = 'CCGATACACTGGA'; expected = 'Forward 3 GATACACTGG GATTACACNGG 2=1I8=' }
        @{ side = 'End'; pam = 'NGG'; text = 'TCCAGTGTATCGG'; expected = 'Reverse 2 GATACACTGG GATTACACNGG 2=1I8=' }
        @{ side = 'End'; pam = 'NGG'; text = 'GATTACACTTGG'; expected = 'Forward 1 GATTACACTTGG GATTACACNGG 8=1D3=' }
        @{ side = 'Start'; pam = 'TTTV'; text = 'ATTTCGATTACGCA'; expected = 'Forward 2 TTTCGATTACGC TTTVGATTACAC 10=1X1=' }
    ) {
        $found = Find-ApproximateMatch GATTACAC -Text $text -Pam $pam -PamSide $side
        $found | Format-Match Strand, Start, Value, PatternWithPam, Cigar | Should -Be $expected
        $found | Format-Match Pattern, Distance | Should -Be 'GATTACAC 1'
    }

    It 'may lie over the origin of a ring' {
        Find-ApproximateMatch GATTACAC -Text GGAAAGATTACACT -Pam NGG -Circular -MaxDistance 0 | Format-Match Start, End | Should -Be '6 16'
    }

    It 'lies inside the flanks of -Context' {
        $found = @{ site = 'CCGATTACACTGGAT' } | Find-ApproximateMatch GATTACAC -Pam NGG -Metric Hamming -Context 2
        $found.Context | Format-Match PreContext, PostContext | Should -Be 'CC AT'
    }

    It 'is part of the read in SAM and PAF, also after a trip through CLIXML' {
        $found = @{ site = 'TCCAGTGTATCGG' } | Find-ApproximateMatch @{ guide = 'GATTACAC' } -Pam NGG
        foreach ($match in $found, ($found | ConvertTo-CliXml | ConvertFrom-CliXml)) {
            $match | Export-Match $TestDrive/site.sam -Force
            (Get-Content $TestDrive/site.sam)[-1] | Should -BeLike "guide`t16`tsite`t2`t*`t8M1I2M`t*`tCCNGTGTAATC`t*NM:i:2`tXD:i:1"
            $match | Export-Match $TestDrive/site.paf -Force
            Get-Content $TestDrive/site.paf | Should -BeLike "guide`t11`t0`t11`t-`tsite`t13`t1`t11`t*cg:Z:8M1I2M"
        }
    }

    It 'is refused with -<name>' -ForEach @(
        @{ name = 'Anchor'; with = @{ Anchor = 'End' } }
        @{ name = 'WholeWord'; with = @{ WholeWord = $true } }
        @{ name = 'WordJoiner'; with = @{ WordJoiner = '-' } }
        @{ name = 'Alphabet Protein'; with = @{ Alphabet = 'Protein' } }
    ) {
        { Find-ApproximateMatch ACGT -Text ACGT -Pam NGG @with } |
            Should -Throw "Give -Pam or -$name, not both." -ErrorId 'ConflictingParameters,*'
    }

    It 'must be DNA, and -PamSide needs it' {
        { Find-ApproximateMatch ACGT -Text ACGT -Pam 'NGG|NAG' } | Should -Throw -ErrorId 'InvalidPam,*'
        { Find-ApproximateMatch ACGT -Text ACGT -PamSide End } | Should -Throw '-PamSide needs -Pam.'
    }
}
