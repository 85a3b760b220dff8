BeforeAll {
    . $PSScriptRoot/Support.ps1
    $feed = "$TestDrive/feed.txt"

    # Each entry as its values, joined by |.
    function Read-Feed([string[]] $Lines, [hashtable] $Options = @{}) {
        Set-Content $feed $Lines
        Import-Pattern $feed @Options -WarningAction Stop -ErrorAction Stop | ForEach-Object { $_.PSObject.Properties.Value -join '|' }
    }
}

Describe 'Import-Pattern reads' {
    It '<what>' -ForEach @(
        @{ what = 'a plain list'; lines = ' disk full', '', 'pattern', 'C#'; options = @{}; expected = 'disk full|disk full', 'pattern|pattern', 'C#|C#' }
        @{ what = 'comments'; lines = '# a', ' // b', 'x/#top', 'y  # seen // twice'; options = @{ Comment = '#', '//' }; expected = 'x/#top|x/#top|', 'y|y|seen // twice' }
        @{ what = 'indicator;comment'; lines = '# a;b', 'x;one, two', 'y'; options = @{ Comment = '#'; Delimiter = ';' }; expected = 'x|x|one, two|', 'y|y|' }
        @{ what = 'such a list with titles'; lines = 'x;one;two'; options = @{ Header = 'Indicator', 'Note' }; expected = 'x|x|x|one|two' }
        @{ what = 'a hosts file'; lines = '# a', "0.0.0.0`t a.example b.example # ads", '::1 c.example#d'; options = @{ Comment = '#'; Column = 2 }
            expected = 'a.example|a.example|0.0.0.0|ads', 'b.example|b.example|0.0.0.0|ads', 'c.example|c.example|::1|d' }
        @{ what = 'a column by title'; lines = 'Export', 'id;Where;tag', '1;"a;b";t', ';;', 'id;Where;tag'; options = @{ Column = 'where'; NameColumn = 'tag' }; expected = 't|a;b|1|a;b|t' }
        @{ what = 'a column by number, below a header'; lines = 'Export', 'id,dst_ip', '1,192.0.2.9'; options = @{ Column = 2 }; expected = '192.0.2.9|192.0.2.9|1|192.0.2.9' }
        @{ what = 'a column by number, without one'; lines = 'one|a|x', 'two|b|y'; options = @{ Column = 2; NameColumn = 1 }; expected = 'one|a|x', 'two|b|y' }
        @{ what = 'a first row that only looks like a header'; lines = 'domain,a.example'; options = @{ Column = 1 }; expected = 'domain|domain|a.example' }
        @{ what = 'a header in a comment'; lines = '# url', '# "id", "url"', '#', '"1", "a"', '# 1 entry'; options = @{ Column = 'url' }; expected = 'a|a|1|a' }
        @{ what = "Zeek's header"; lines = "#fields`tindicator`ttype", "a`tIntel::DOMAIN"; options = @{}; expected = 'a|a|a|Intel::DOMAIN' }
        @{ what = 'a table of names and patterns'; lines = 'Pattern,Name,Level', 'a,n'; options = @{}; expected = 'n|a|' }
        @{ what = 'such a table below a title of two cells'; lines = 'Guides, plate 2', 'Id,Sequence', 'g,ACGT'; options = @{}; expected = 'g|ACGT|g|ACGT' }
        @{ what = 'markers within fields'; lines = 'case,url,note,level', 'no #1,"a #2",no #3,high # c, "d'; options = @{ Column = 'url'; Comment = '#' }
            expected = 'a #2|a #2|no #1|a #2|no #3|high|c, "d' }
        @{ what = 'a field of two lines'; lines = '"x', '# y",a', 'z,b'; options = @{ Column = 2; Delimiter = ',' }; expected = "a|a|x`n# y", 'b|b|z' }
        @{ what = 'FASTA'; lines = '>p one', 'ACGT', 'AC'; options = @{}; expected = 'p|ACGTAC|one' }
        @{ what = 'a feed that is empty today'; lines = '# nothing'; options = @{ Column = 'url'; Comment = '#' }; expected = $null }
    ) {
        Read-Feed $lines $options | Should -BeExactly $expected
    }

    It 'a header below more comments than are sampled' {
        Read-Feed (@("# $('x' * 100)") * 1000 + 'id,url', '1,a') @{ Column = 'url' } | Should -Be 'a|a|1|a'
    }

    It '<given> as <meant>' -ForEach @(
        @{ given = 'hXXps[://]bad[.]example[/]a'; meant = 'https://bad.example/a' }
        @{ given = 'hxxp[:]//bad(.)example{.}test'; meant = 'http://bad.example.test' }
        @{ given = 'h[tt]p://bad[DOT]example'; meant = 'http://bad.example' }
        @{ given = 'fxp://192.0.2[.]9[:]21'; meant = 'ftp://192.0.2.9:21' }
        @{ given = 'me [at] bad (dot) example'; meant = 'me@bad.example' }
        @{ given = 'me[@]bad\.example'; meant = 'me@bad.example' }
        @{ given = 'C:\Users\.ssh'; meant = 'C:\Users\.ssh' }
        @{ given = 'hxxpd[1]'; meant = 'hxxpd[1]' }
    ) {
        Read-Feed $given @{ Refang = $true } | Should -BeExactly "$meant|$meant"
    }

    It 'a compressed file in a code page, from the pipeline' {
        $stream = [IO.Compression.GZipStream]::new([IO.File]::Create("$TestDrive/a[1].gz"), [IO.Compression.CompressionLevel]::Fastest)
        $stream.Write([Text.Encoding]::GetEncoding(1251).GetBytes('ошибка;1'))
        $stream.Dispose()
        (Get-Item $TestDrive/*.gz | Import-Pattern -Column 1 -Encoding 1251).Pattern | Should -BeExactly 'ошибка'
    }

    It 'the other columns, which reach each match' {
        Set-Content $feed 'pattern,url,name', 'p,bad[.]example,n'
        $found = Find-MultiplePattern (Import-Pattern $feed -Column url -NameColumn url -Refang) -Text bad.example
        $found.PatternObject | ConvertTo-Json -Compress |
            Should -BeExactly '{"Name":"bad.example","Pattern":"bad.example","pattern_1":"p","url":"bad[.]example","name_3":"n"}'
    }
}

Describe 'Import-Pattern warns once of' {
    It '<what>' -ForEach @(
        @{ what = 'empty cells'; lines = 'id,url', '1,', '2,a', '3'; options = @{ Column = 'url' }; warning = '*nothing in column 2 in line 2 and 1 more*' }
        @{ what = 'rows wider than the header'; lines = 'id,url', '1,a,b'; options = @{ Column = 'url' }; warning = '*more fields than its header in line 2*' }
        @{ what = 'indicators in another column'; lines = 'a;bad.example'; options = @{ Delimiter = ';' }; warning = "*-Delimiter ';' -Column 2)*" }
        @{ what = 'comments among rows'; lines = '# b c', '0.0.0.0 a'; options = @{ Column = 2 }; warning = "*-Comment '#' -Column 2)*" }
    ) {
        Set-Content $feed $lines
        (Import-Pattern $feed @options -WarningVariable warned 3>$null).Pattern | Should -Contain a
        $warned.Count | Should -Be 1
        $warned[0].Message | Should -BeLike $warning
    }
}

Describe 'Import-Pattern gives an error for' {
    It 'an unknown title, with advice that works' {
        { Read-Feed '1,a' @{ Column = 'url' } } | Should -Throw "*no column 'url'*'1,a'*number*-Header*" -ErrorId 'ColumnNotFound,*'
        (Import-Pattern $feed -Column 2).Pattern | Should -Be a
        (Import-Pattern $feed -Column url -Header id, url).Pattern | Should -Be a
    }

    It 'column 0 and a quote as delimiter' {
        { Read-Feed a @{ Column = 0 } } | Should -Throw -ErrorId 'ColumnNotFound,*'
        { Read-Feed a @{ Delimiter = '"' } } | Should -Throw -ErrorId 'InvalidDelimiter,*'
    }

    It 'an open quote and a missing file, and reads the rest' {
        Set-Content $feed 'a,1', '"b,2', 'c,3'
        (Import-Pattern $TestDrive/none, $feed -Column 1 -ErrorVariable failed -ErrorAction SilentlyContinue).Pattern | Should -Be a, c
        $failed.FullyQualifiedErrorId -replace ',.*' | Should -Be PathNotFound, InvalidPatternTable
        "$($failed[1])" | Should -BeLike 'Line 2 *'
    }
}
