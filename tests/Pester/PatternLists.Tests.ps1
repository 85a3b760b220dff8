BeforeAll {
    . $PSScriptRoot/Support.ps1
    $list = "$TestDrive/list.txt"

    # Runs the command that a warning advises, which must itself give no warning.
    function Find-AsAdvised([string] $Warning) {
        $WarningPreference = 'Stop'
        $command = [regex]::Match($Warning, '-Pattern \((Import-Pattern .*)\)\.').Groups[1].Value
        Find-MultiplePattern (& ([scriptblock]::Create($command))) -Text 'to http://bad.example from 192.0.2.9, GAATTC'
    }
}

Describe 'A list that seems to be a feed gets one warning:' {
    It '<lines>' -ForEach @(
        @{ lines = '#', 'bad.example;campaign one'; holds = 'comments and columns'; options = "-Comment '#' -Delimiter ';' -Column 1" }
        @{ lines = '192.0.2.9  # note'; holds = 'comments'; options = "-Comment '#'" }
        @{ lines = '192.0.2.9 ; SBL1'; holds = 'comments'; options = "-Comment ';'" }
        @{ lines = 'good', 'bad[.]example'; holds = 'defanged entries'; options = '-Refang' }
        @{ lines = 'hxxp://bad.example'; holds = 'defanged entries'; options = '-Refang' }
        @{ lines = 'Name,Pattern', 'a,bad[.]example'; holds = 'defanged entries'; options = '-Refang' }
        @{ lines = "bad.example`tnote"; holds = 'columns'; options = '-Delimiter "`t" -Column 1' }
        @{ lines = '"bad.example"'; holds = 'columns'; options = "-Delimiter ',' -Column 1" }
        @{ lines = '0.0.0.0 bad.example'; holds = 'columns'; options = "-Delimiter ' ' -Column 2" }
        @{ lines = "127.0.0.1`tgood bad.example"; holds = 'columns'; options = "-Delimiter ' ' -Column 2" }
        @{ lines = 'id,seen,url', '"1","May 5","http://bad.example"'; holds = 'columns'; options = "-Delimiter ',' -Column 3" }
        @{ lines = '# a', 'bad.example // b'; holds = 'comments'; options = "-Comment '#', '//'" }
        @{ lines = 'EcoRI,GAATTC'; holds = 'columns'; options = "-Delimiter ',' -Column 2" }
    ) {
        Set-Content $list $lines
        $null = Find-MultiplePattern -PatternPath $list -Text 'to http://bad.example from 192.0.2.9, GAATTC' -WarningVariable warned 3>$null
        $warned.Count | Should -Be 1
        $warned[0].Message | Should -BeLike "'*list.txt' seems to hold $holds, as in *"
        $warned[0].Message.Contains("-Pattern (Import-Pattern '$(Convert-Path $list)' $options)") | Should -BeTrue
        Find-AsAdvised $warned[0] | Should -Not -BeNullOrEmpty

        $null = Import-Pattern $list -WarningVariable warned 3>$null
        Find-AsAdvised $warned[0] | Should -Not -BeNullOrEmpty
    }

    It 'also if its name has brackets' {
        Set-Content -LiteralPath "$TestDrive/a[1].txt" 'bad.example # note'
        $null = Find-MultiplePattern -PatternPath $TestDrive/a?1?.txt -Text a -WarningVariable warned 3>$null
        (Find-AsAdvised $warned[0]).PatternObject.Comment | Should -Be note
    }

    It 'and a header row, as advised, ends it' {
        Set-Content $list 'Pattern;Name', 'bad.example;campaign one'
        (Find-MultiplePattern -PatternPath $list -Text bad.example -WarningAction Stop).PatternName | Should -Be 'campaign one'
    }

    It 'but not <_>' -ForEach 'Smith, John', 'disk full', 'http://host/#top', 'C#', 'Mozilla/5.0 (X11; Linux)', 'a[0]', 'fe80::1', '[::1]' {
        Set-Content $list $_
        Find-MultiplePattern -PatternPath $list -Text $_ -Quiet -WarningAction Stop | Should -BeTrue
    }
}

Describe '-Encoding <given>' {
    It 'finds the words of a list in <saved>' -ForEach @(
        @{ given = 1251; saved = 1251; word = 'ошибка' }
        @{ given = 1251; saved = 'utf8NoBOM'; word = 'ошибка' }
        @{ given = 1251; saved = 'utf8BOM'; word = 'ошибка' }
        @{ given = 1251; saved = 'unicode'; word = 'ошибка' }
        @{ given = 'unicode'; saved = 'utf8NoBOM'; word = 'ошибка' }
        @{ given = 'shift_jis'; saved = 'shift_jis'; word = '障害' }
        @{ given = 'iso-2022-jp'; saved = 'iso-2022-jp'; word = '障害' }
    ) {
        # The word comes after more ASCII than is sampled.
        Set-Content $list (@('x' * 70000) + $word) -Encoding $saved
        Set-Content $TestDrive/a.log "a $word" -Encoding $given
        (Find-MultiplePattern -PatternPath $list $TestDrive/a.log -Encoding $given -WarningAction Stop).Value | Should -BeExactly $word
    }

    It 'leaves a Windows-1252 list to the guess' -ForEach @{ given = 'unicode' }, @{ given = 'utf8' } {
        Set-Content $list 'Müller' -Encoding 1252
        Set-Content $TestDrive/a.log 'Herr Müller' -Encoding $given
        (Find-MultiplePattern -PatternPath $list $TestDrive/a.log -Encoding $given 3>$null).Start | Should -Be 6
    }
}
