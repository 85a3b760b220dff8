BeforeAll {
    . $PSScriptRoot/Support.ps1

    # Several blocks of lines, so that context and records cross their edges.
    $random = [Random]::new(1)
    $big = Join-Path $TestDrive big.log
    Set-Content $big (1..12000).ForEach{ "line $_ $('.' * 50) $($random.Next(40) ? 'ok' : 'disk full')" }
    $small = Join-Path $TestDrive small.log
    Set-Content $small 'disk one', 'two', 'disk and disk', 'four'
    $quiet = Join-Path $TestDrive quiet.log
    Set-Content $quiet 'nothing'
    $empty = (New-Item $TestDrive/empty.log).FullName
    $files = $big, $empty, $quiet, $small

    filter Format-Context { "$($_.LineNumber): $($_.Context.PreContext -join '/') | $($_.Context.PostContext -join '/')" }
}

Describe '<command>, beside Select-String' -ForEach @(
    @{ command = 'Find-MultiplePattern'; with = @{} }
    @{ command = 'Find-ApproximateMatch'; with = @{ Metric = 'Hamming' } }
    @{ command = 'Find-ScaledMatch'; with = @{} }
) {
    It 'gives the same context' {
        $expected = Select-String full $big -Context 2, 3 | Format-Context
        (& $command full $big -Context 2, 3 @with | Format-Context) -join "`n" | Should -BeExactly ($expected -join "`n")
    }

    It 'gives the same lines with and without a match' {
        (& $command disk $files -PassThru @with) -join "`n" | Should -BeExactly ((Select-String disk $files -Raw) -join "`n")
        (& $command disk $files -NotMatch @with) -join "`n" |
            Should -BeExactly ((Select-String disk $files -NotMatch -Raw) -join "`n")
    }

    It 'gives the same first match of each file' {
        & $command disk $files -List @with | Format-Match Path, LineNumber |
            Should -Be (Select-String disk $files -List | Format-Match Path, LineNumber)
    }

    It 'counts by file, zeros included' {
        $counts = Get-Item $files | & $command disk -Count -CountBy File @with
        $counts.Path | Should -Be $files
        $counts.Count | Should -Be 4
        $counts | ForEach-Object Count | Should -Be (Select-String disk $big).Count, 0, 0, 3
    }
}

Describe '-Context' {
    It 'spans piped strings' {
        'a', 'b', 'disk', 'c', 'disk' | Find-MultiplePattern disk -Context 1, 2 | Format-Context |
            Should -Be '3: b | c/disk', '5: c | '
    }

    It 'does not reach into the next file' {
        Get-Item $small, $small | Find-MultiplePattern four, one -Context 1 | Format-Context |
            Should -Be '1:  | two', '4: disk and disk | ', '1:  | two', '4: disk and disk | '
    }

    It 'comes from an index' {
        New-SuffixIndex $small | Find-MultiplePattern two -Context 1 | Format-Context | Should -Be '2: disk one | disk and disk'
    }

    It 'is letters in a sequence, read in the direction of the pattern' {
        $record = [pscustomobject] @{ Name = 'r'; Sequence = 'CCAGATTCTTGGAATCAC' }
        $record | Find-MultiplePattern GATTC -Context 3, 2 | Format-Context | Should -Be ': CCA | TT', ': GT | CA'
    }

    It 'is shown as Select-String shows it' {
        Push-Location $TestDrive
        $shown = Find-MultiplePattern two small.log -Context 1 | Out-String
        Pop-Location
        ($shown -replace '\e\[[\d;]*m').Trim("`r`n") -split '\r?\n' |
            Should -Be '  small.log:1:disk one', '> small.log:2:two', '  small.log:3:disk and disk'
    }
}

Describe '-NotMatch' {
    It 'keeps every line when the list of patterns is empty' {
        Find-MultiplePattern @() $small -NotMatch -WarningAction Ignore | Should -Be (Get-Content $small)
    }

    It 'combines with -Quiet and -List' {
        Find-MultiplePattern disk $small -NotMatch -Quiet | Should -BeTrue
        'disk', 'a disk' | Find-MultiplePattern disk -NotMatch -Quiet | Should -BeFalse
        Find-MultiplePattern disk $small, $quiet -NotMatch -List | Should -Be two, nothing
    }
}

Describe '-List' {
    It 'takes each piped string for a file, as Select-String does' {
        ('a a', 'b', 'a' | Find-MultiplePattern a -List).LineNumber | Should -Be 1, 3
    }
}

Describe 'Parameters that cannot be combined' {
    It 'are refused by name: <first> and <second>' -ForEach @(
        'Quiet', 'List', 'PassThru', 'NotMatch', 'Context' | ForEach-Object { @{ first = 'Count'; second = $_ } }
        @{ first = 'Quiet'; second = 'PassThru' }
        @{ first = 'Context'; second = 'NotMatch' }
    ) {
        $with = @{}
        $first, $second | ForEach-Object { $with[$_] = $_ -eq 'Context' ? 1 : $true }
        { Find-MultiplePattern a -Text a @with } | Should -Throw "Give -$first or -$second, not both." -ErrorId 'ConflictingParameters,*'
    }

    It 'include -CountBy without -Count' {
        { Find-MultiplePattern a -Text a -CountBy File } | Should -Throw '-CountBy needs -Count.'
    }
}
