BeforeDiscovery { . $PSScriptRoot/Support.ps1 }

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $lambda = Join-Path $ExampleData lambda.fa
}

Describe 'Find-MultiplePattern with <_>' -ForEach Auto, AhoCorasick, MultiBndm {
    BeforeAll { $algorithm = $_ }

    It 'answers: <about>' -Tag Cases -ForEach (Get-Case Find-MultiplePattern) {
        Assert-Case $_ -With @{ Algorithm = $algorithm }
    }

    It 'finds the EcoRI sites of phage lambda' {
        (Find-MultiplePattern GAATTC $lambda -Strand Forward -Algorithm $algorithm).Start | Should -Be 21226, 26104, 31747, 39168, 44972
    }
}

Describe 'A match' {
    It 'in text has a line, and columns in UTF-16 units' {
        Set-Content TestDrive:/unicode.log 'first', '😀 Привет, МИР'
        $match = Find-MultiplePattern мир TestDrive:/unicode.log

        $match | Should -BeOfType StringIndex.PatternMatch
        $match | Format-Match LineNumber, Start, End, Length, Value, Pattern, PatternName | Should -BeExactly '2 12 14 3 МИР мир мир'
        $match.Line.Substring($match.Start - 1, $match.Length) | Should -BeExactly $match.Value
        $match.Path | Should -Be (Join-Path $TestDrive unicode.log)
        $match.Record, $match.Strand | Should -Be $null, $null
    }

    It 'in a sequence has a record and a strand, and reads in the direction of the pattern' {
        Set-Content TestDrive:/one.fa '>chr1 a description', 'CCGAat', 'cTT'
        $match = Find-MultiplePattern @{ probe = 'GATTC' } TestDrive:/one.fa

        $match | Format-Match Record, Start, End, Strand, Value, PatternName | Should -BeExactly 'chr1 3 7 Reverse gatTC probe'
        $match.Line, $match.LineNumber | Should -Be $null, $null
    }

    It 'comes in order of record, start, end, pattern and strand' {
        Find-MultiplePattern ATN, AT, NT -Text ATA, AT -Alphabet Dna | Format-Match LineNumber, Start, End, Pattern, Strand | Should -Be @(
            '1 1 2 AT Forward', '1 1 2 AT Reverse', '1 1 2 NT Forward', '1 1 2 NT Reverse', '1 1 3 ATN Forward'
            '2 1 2 AT Forward', '2 1 2 AT Reverse', '2 1 2 NT Forward', '2 1 2 NT Reverse')
    }

    It 'is emphasised in its line unless the output is plain' {
        $match = Find-MultiplePattern disk -Text "a disk`e[2J b"
        $before = $PSStyle.OutputRendering
        try {
            $PSStyle.OutputRendering = 'Ansi'
            $match | Out-String -Width 200 | Should -Match ([regex]::Escape("a $($PSStyle.Reverse)disk$($PSStyle.Reset)·[2J b"))
            $PSStyle.OutputRendering = 'PlainText'
            $match | Out-String -Width 200 | Should -Match ([regex]::Escape('a disk·[2J b'))
        }
        finally {
            $PSStyle.OutputRendering = $before
        }
    }
}

Describe 'What to search' {
    BeforeAll {
        $folder = (New-Item TestDrive:/logs/sub -ItemType Directory -Force).Parent.FullName
        Set-Content $folder/a.log 'x error'
        Set-Content $folder/b.log '', 'error'
        Set-Content -LiteralPath $folder/c[1].txt 'error'
    }

    It 'takes wildcards and skips folders' {
        (Find-MultiplePattern error $folder/*).Path | Split-Path -Leaf | Should -Be a.log, b.log, c[1].txt
    }

    It 'takes a name with brackets by -<_>' -ForEach Path, LiteralPath {
        $source = @{ $_ = "$folder/c[1].txt" }
        Find-MultiplePattern error @source | Should -HaveCount 1
    }

    It 'takes piped files and folders' {
        Get-ChildItem $folder -Recurse | Find-MultiplePattern error | Format-Match LineNumber, Start | Should -Be '1 3', '2 1', '1 1'
    }

    It 'finds in each piped string what it finds in all together: <with.Keys>' -ForEach @(
        @{ with = @{} }, @{ with = @{ WholeWord = $true } }, @{ with = @{ Context = 1 } }, @{ with = @{ Anchor = 'End' } }
    ) {
        # Strings of one length share their buffer, and a shorter one leaves the end of a longer one in it.
        $lines = 'ab ab', 'b ab ', 'a', 'xx ab', 'é ab', '', 'ab éab', 'xx a', 'b' + (1020..1026).ForEach{ ' ' * $_ + 'ab'; '€' * $_ + 'ab' }
        $fields = 'LineNumber', 'Start', 'End', 'Value', 'Line'

        $together = Find-MultiplePattern ab -Text $lines @with | Format-Match $fields

        $together.Count | Should -BeGreaterThan 5
        $lines | Find-MultiplePattern ab @with | Format-Match $fields | Should -BeExactly $together
    }

    It 'numbers piped strings, empty ones too, and takes them as text even if they came from a file' {
        Get-Content $folder/*.log | Find-MultiplePattern error | Format-Match Path, LineNumber | Should -Be ' 1', ' 3'
    }

    It 'keeps a string with line breaks as one record' {
        Find-MultiplePattern "b`nc" -Text "ab`ncd" | Format-Match LineNumber, Start, End | Should -Be '1 2 4'
    }

    It 'takes objects with a name and a sequence' {
        [pscustomobject]@{ Name = 'r1'; Sequence = 'ACGTGGTTACGT' } | Find-MultiplePattern AACC | Format-Match Record, Start, Strand | Should -Be 'r1 5 Reverse'
    }

    It 'takes the path by position beside -PatternPath' {
        Set-Content TestDrive:/list.txt ' error ', '', 'error'
        Find-MultiplePattern -PatternPath TestDrive:/list.txt $folder/a.log | Format-Match Pattern, Start | Should -Be 'error 3'
    }

    It 'warns when a wildcard matches nothing' {
        Find-MultiplePattern error $folder/*.none -WarningVariable warned -WarningAction SilentlyContinue
        "$warned" | Should -BeLike 'No file matches*'
    }
}

Describe 'What to look for' {
    It 'takes <form>' -ForEach @(
        @{ form = 'a hash table, by name'; pattern = @{ two = 'b'; one = 'a' }; expected = 'one a', 'two b' }
        @{ form = 'an ordered dictionary'; pattern = [ordered]@{ two = 'b'; one = 'a' }; expected = 'two b', 'one a' }
        @{ form = 'several patterns under one name'; pattern = @{ both = 'a', 'b' }; expected = 'both a', 'both b' }
        @{ form = 'objects'; pattern = [pscustomobject]@{ Name = 'p'; Pattern = 'a' }, [pscustomobject]@{ Name = 's'; Sequence = 'b' }; expected = 'p a', 's b' }
        @{ form = 'hash tables shaped like objects'; pattern = @{ Name = 'p'; Pattern = 'a' }; expected = 'p a' }
        @{ form = 'numbers'; pattern = 404, 500; expected = '404 404', '500 500' }
        @{ form = 'repeats once, letter for letter'; pattern = 'a', 'A', 'a', @{ other = 'a' }; expected = 'a a', 'A A', 'other a' }
    ) {
        Find-MultiplePattern $pattern -Text ab -Count | Format-Match PatternName, Pattern | Should -BeExactly $expected
    }

    It 'keeps an unquoted number as it was typed' {
        (Find-MultiplePattern 0x80070005 -Text 'failed with 0x80070005').Start | Should -Be 13
    }

    It 'does not call a list empty when its file gave an error' {
        Find-MultiplePattern -PatternPath $TestDrive/missing.txt -Text a -ErrorVariable failed -ErrorAction SilentlyContinue -WarningVariable warned
        $failed | Should -HaveCount 1
        $warned | Should -BeNullOrEmpty
    }

    It 'warns of an empty list' {
        Find-MultiplePattern @() -Text a -WarningVariable warned -WarningAction SilentlyContinue | Should -BeNullOrEmpty
        $warned | Should -HaveCount 1
    }
}

Describe 'Options' {
    It 'minds case on request, in DNA too' {
        (Find-MultiplePattern Log -Text 'log Log' -CaseSensitive).Start | Should -Be 5
        Find-MultiplePattern AAc -Text 'AACgTTaac' -Alphabet Dna -CaseSensitive | Format-Match Start, Strand | Should -Be '4 Reverse'
    }

    It 'keeps whole words' {
        (Find-MultiplePattern cat -Text 'cat cat_ écat cat1 (cat)' -WholeWord).Start | Should -Be 1, 21
    }

    It 'reads DNA once a strand is given' {
        Find-MultiplePattern AAC -Text 'AACGUU' -Strand Reverse | Format-Match Start, Strand | Should -Be '4 Reverse'
    }

    It 'finds runs of N as text' {
        Set-Content TestDrive:/gap.fa '>gap', 'ACGTACGTNNNACGT'
        Find-MultiplePattern NNN TestDrive:/gap.fa -Alphabet Text | Format-Match Record, Start | Should -Be 'gap 9'
    }

    It 'goes round a circular record at most once' {
        Find-MultiplePattern ba, bab -Text ab -Circular | Format-Match Pattern, Start, End, Value, Line | Should -Be 'ba 2 3 ba ab'
    }

    It 'counts over the whole call, zeros included' {
        'aaa', 'ab' | Find-MultiplePattern a, z, aa -Count | Format-Match Pattern, Count | Should -Be 'a 4', 'z 0', 'aa 2'
    }

    It 'gives one Boolean' {
        'a', 'b', 'a' | Find-MultiplePattern a -Quiet | Should -BeExactly $true
        @() | Find-MultiplePattern a -Quiet | Should -BeExactly $false
    }

    It 'gives statistics, also when stopped early' {
        $null = Find-MultiplePattern GAATTC, GGATCC $lambda -Algorithm AhoCorasick -StatisticsVariable statistics | Select-Object -First 1
        $statistics | Format-Match Engine, ScannedPatterns, Candidates | Should -Be 'AhoCorasick 2 0'
        $statistics.Elapsed | Should -BeOfType timespan
    }

    It 'takes the encoding <_>' -ForEach 'windows-1251', 1251, ([Text.Encoding]::GetEncoding(1251)) {
        Set-Content TestDrive:/russian.log 'ошибка' -Encoding 1251
        (Find-MultiplePattern ошибка TestDrive:/russian.log -Encoding $_).Value | Should -Be ошибка
    }

    It 'completes <line>' -ForEach @(
        @{ line = 'Find-MultiplePattern -Encoding utf8N'; expected = 'utf8NoBOM' }
        @{ line = 'Find-MultiplePattern -Algorithm Ah'; expected = 'AhoCorasick' }
        @{ line = 'Find-MultiplePattern a b | Where-Object PatternN'; expected = 'PatternName' }
    ) {
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be $expected
    }
}

Describe 'Errors' {
    It 'reports <id> and goes on' -ForEach @(
        @{ id = 'EmptyPattern'; patterns = '', 'GAATTC'; first = @() }
        @{ id = 'InvalidPatternLetter'; patterns = 'GAXTTC', 'GAATTC'; first = @() }
        @{ id = 'InvalidPatternObject'; patterns = (Get-Item $PSScriptRoot), 'GAATTC'; first = @() }
        @{ id = 'PathNotFound'; patterns = 'GAATTC'; first = 'no-such.fa' }
        @{ id = 'InvalidPath'; patterns = 'GAATTC'; first = 'Env:PATH' }
        @{ id = 'InvalidPath'; patterns = 'GAATTC'; first = 'NoSuchDrive:/a' }
    ) {
        $counts = Find-MultiplePattern $patterns (@($first) + $lambda + $lambda) -Count -ErrorVariable errors -ErrorAction SilentlyContinue
        $counts | Format-Match Pattern, Count | Should -Be 'GAATTC 20'
        $errors.FullyQualifiedErrorId | Should -Be "$id,StringIndex.PowerShell.FindMultiplePatternCommand"
    }

    It 'refuses <id>' -ForEach @(
        @{ id = 'StrandNeedsDna'; options = @{ Strand = 'Forward'; Alphabet = 'Text' } }
        @{ id = 'ConflictingParameters'; options = @{ Count = $true; Quiet = $true } }
    ) {
        { Find-MultiplePattern A -Text A @options } | Should -Throw -ErrorId "$id,*"
    }
}
