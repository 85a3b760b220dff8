# What a piped object stands for is a guess, which must never hide a match.

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $log = Join-Path $TestDrive www.log
    Set-Content $log 'ok', 'to bad.example', 'to www.bad.example'

    # Runs a call, and gives its matches, warnings and errors apart.
    function Get-Outcome([scriptblock] $Call) {
        $ErrorActionPreference = 'Continue'
        $all = @(& $Call 2>&1 3>&1)
        $warnings = $all.Where{ $_ -is [Management.Automation.WarningRecord] }
        $errors = $all.Where{ $_ -is [Management.Automation.ErrorRecord] }
        @{ Warnings = $warnings; Errors = $errors; Found = $all.Where{ $_ -notin $warnings -and $_ -notin $errors } }
    }
}

Describe 'Text is found, without a message, in' {
    It '<what>' -ForEach @(
        @{ what = 'an object with a number as Sequence'; item = [pscustomobject] @{ Sequence = 17; Message = 'bad.example' } }
        @{ what = 'such a row of a CSV file'; item = 'Sequence,Host', '17,bad.example' | ConvertFrom-Csv }
        @{ what = 'an object with an empty Sequence'; item = [pscustomobject] @{ Sequence = $null; Message = 'bad.example' } }
        @{ what = 'a Sequence of words'; item = [pscustomobject] @{ Name = 'n'; Sequence = 'to bad.example' } }
        @{ what = 'a hash table with a Message'; item = @{ Message = 'bad.example' } }
        @{ what = 'a hash table with a number as Sequence'; item = @{ Sequence = 17; Host = 'bad.example' } }
        @{ what = 'a hash table with words that pass for sequences'; item = @{ Host = 'bad.example'; Grade = 'A'; User = ''; On = 'WORKSTATION' } }
        @{ what = 'a list in an object'; item = [pscustomobject] @{ Hosts = 'a', 'bad.example' } }
        @{ what = 'nested JSON'; item = '{"a":{"b":{"c":["bad.example"]}}}' | ConvertFrom-Json }
        @{ what = 'nested hash tables'; item = @{ a = @{ b = 'bad.example' } } }
        @{ what = 'a URI'; item = [uri] 'https://bad.example/a' }
        @{ what = 'the Message of a .NET object'; item = [Management.Automation.HostInformationMessage] @{ Message = 'bad.example' } }
    ) {
        foreach ($call in { $item | Find-MultiplePattern bad.example }, { $item | New-SuffixIndex | Find-MultiplePattern bad.example }) {
            $outcome = Get-Outcome $call
            $outcome.Found.Value | Should -BeExactly bad.example
            $outcome.Warnings + $outcome.Errors | Should -BeNullOrEmpty
        }
    }

    It 'an entry whose letters are all codes for bases: <_>' -ForEach matt, DATA, WARN {
        (@{ Value = $_ } | Find-MultiplePattern $_).Record | Should -Be Value
    }

    It 'an event whose text is only its type' {
        class Happening { [string] $Message = 'to bad.example' }
        ([Happening]::new() | Find-MultiplePattern bad.example).Line | Should -BeLike '*Happening: to bad.example'
    }

    It 'an object that holds itself' {
        $list = [Collections.ArrayList] @('bad.example')
        $list.AddRange(@($list, $list))
        @([pscustomobject] @{ Hosts = $list } | Find-MultiplePattern bad.example).Count | Should -Be 1
    }
}

Describe 'Text that is left out is named once, with advice that finds it:' {
    BeforeAll {
        class Visit { [string] $Site = 'bad.example' }
    }

    It '<what>' -ForEach @(
        @{ what = 'beside a Sequence of letters'; make = { [pscustomobject] @{ Sequence = 'first'; Site = 'bad.example' } } }
        @{ what = 'beside such an entry'; make = { @{ Sequence = 'step one'; Site = 'bad.example' } } }
        @{ what = 'beside the path of a file'; make = { [pscustomobject] @{ Path = "$ExampleData/server.log"; Site = 'bad.example' } } }
        @{ what = 'in a .NET object'; make = { [Visit]::new() } }
    ) {
        $items = (& $make), (& $make)
        $outcome = Get-Outcome { $items | Find-MultiplePattern bad.example }
        $outcome.Warnings.Count | Should -Be 1
        $outcome.Warnings[0].Message | Should -BeLike '*give -Property Site, or pipe in its values with ForEach-Object Site.'
        @($items | ForEach-Object Site | Find-MultiplePattern bad.example).Count | Should -Be 2
        ($items | Find-MultiplePattern bad.example -Property Site -WarningAction Stop).Property | Should -Be Site, Site
    }

    It 'a row whose Path is <path>' -ForEach @{ path = '/index.html'; id = 'PathNotFound' }, @{ path = 'https://host/index.html'; id = 'InvalidPath' } {
        $row = 'Path,Status', "$path,200" | ConvertFrom-Csv
        $outcome = Get-Outcome { $row | Find-MultiplePattern index }
        $outcome.Errors.FullyQualifiedErrorId | Should -BeLike "$id,*"
        "$($outcome.Errors)" | Should -BeLike '*-Property Path*ForEach-Object Path.'
        ($row | ForEach-Object Path | Find-MultiplePattern index).Value | Should -Be index
        ($row | Find-MultiplePattern index -Property Path -ErrorAction Stop).InputObject.Status | Should -Be 200
    }
}

Describe 'No warning comes for' {
    It '<what>' -ForEach @(
        @{ what = 'a table of guides'; call = { [pscustomobject] @{ Sequence = 'ttGAATTC'; Gene = 'lacZ' } | Find-MultiplePattern GAATTC } }
        @{ what = 'files with their names'; call = { Get-Item $log | Select-Object Name, FullName, Mode, Length | Find-MultiplePattern ok } }
        @{ what = 'digits with -Alphabet'; call = { [pscustomobject] @{ Name = 'row'; Sequence = '0011' } | Find-ScaledMatch 01 -Alphabet Text } }
        @{ what = 'an odd row in an index of DNA'; call = { @{ a = 'ttGAATTCtt'; b = 'N/A' } | New-SuffixIndex | Find-MultiplePattern AAGAATTC } }
    ) {
        $outcome = Get-Outcome $call
        $outcome.Found | Should -Not -BeNullOrEmpty
        $outcome.Warnings + $outcome.Errors | Should -BeNullOrEmpty
    }
}

Describe 'A dictionary of sequences' {
    It 'is DNA also in its short, degenerate entries' {
        @{ a = 'CCCCCCCCCCCC'; b = 'GTTRYC' } | Find-MultiplePattern AAC | Format-Match Record, Strand | Should -Be 'b Reverse'
    }

    It 'is protein if its short entries are peptides' {
        (@{ a = 'MKVLA' } | New-SuffixIndex).Alphabet | Should -Be Protein
    }
}

Describe 'A piped match' {
    It 'is searched as its line, which keeps its place: <what>' -ForEach @(
        @{ what = 'ours'; first = { Find-MultiplePattern bad.example $log } }
        @{ what = 'a maximal one'; first = { Find-MaximalMatch bad.example $log -MinimumLength 8 } }
        @{ what = "Select-String's"; first = { Select-String bad.example $log } }
        @{ what = 'after CSV'; first = { Find-MultiplePattern bad.example $log | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ what = 'after serialisation'; first = { Select-String bad.example $log | ConvertTo-CliXml | ConvertFrom-CliXml } }
    ) {
        & $first | Find-MultiplePattern www | Format-Match Path, LineNumber, Start, Line | Should -BeExactly "$log 3 4 to www.bad.example"
        & $first | New-SuffixIndex | Find-MultiplePattern www | Format-Match Path, LineNumber, Start | Should -BeExactly "$log 3 4"
    }

    It 'in a sequence is searched as its value, named for its place' {
        @{ chr = 'CCAACCGTTTGG' } | Find-MultiplePattern AACCG, AAACG | Find-MultiplePattern CG -Strand Forward |
            Format-Match Record, Start | Should -BeExactly 'chr:3-7 4', 'chr:6-10/rc 4'
    }
}

Describe 'A call that reads nothing says so once:' {
    BeforeAll {
        $tree = "$TestDrive/tree"
        $null = New-Item -ItemType Directory $tree/a, $tree/b
        Set-Content $tree/a/x.log 'disk full'
    }

    It '<_>' -ForEach @(
        { Find-MultiplePattern disk $tree/* }
        { Find-MultiplePattern disk $tree/a, $tree/b }
        { Find-MultiplePattern disk $tree/*.none, $tree/*.nil }
        { Find-MultiplePattern disk -Index $tree/*.none }
        { Find-MultiplePattern -PatternPath $tree/* -Text disk }
        { Get-ChildItem $tree | Find-ApproximateMatch disk }
        { Get-ChildItem $tree | Find-ScaledMatch disk }
        { Find-MaximalMatch disk $tree/* }
        { Find-MaximalMatch -QueryPath $tree/* -Text disk }
        { Get-ChildItem $tree | New-SuffixIndex }
        { New-SpineIndex -Text a | Add-SpineText $tree/* }
        { Get-ChildItem $tree | Import-Sequence }
        { Import-StringIndex $tree/* }
    ) {
        $outcome = Get-Outcome $_
        $outcome.Found | Should -BeNullOrEmpty
        $outcome.Warnings.Count | Should -Be 1
        $outcome.Warnings[0].Message | Should -BeLike '*nothing was read*'
    }

    It 'but not one that reads a file among folders, as the advice does' {
        foreach ($call in { Get-ChildItem $tree -Recurse | Find-MultiplePattern disk }, { Get-ChildItem $tree -Recurse -File | Find-MultiplePattern disk }) {
            $outcome = Get-Outcome $call
            $outcome.Found.Count | Should -Be 1
            $outcome.Warnings | Should -BeNullOrEmpty
        }
    }
}

Describe 'Results do not wait:' {
    It '-Quiet answers once, at the first match, and leaves the source running' {
        $events = [Collections.Generic.List[string]]::new()
        'ok', 'disk 1', 'disk 2' | ForEach-Object { $events.Add($_); $_ } | Find-MultiplePattern disk -Quiet | ForEach-Object { $events.Add($_) }
        $events | Should -Be 'ok', 'disk 1', 'True', 'disk 2'
    }

    It '-Quiet ends an endless source through Select-Object' {
        Get-Content $log -Wait | Find-MultiplePattern www -Quiet -StatisticsVariable statistics | Select-Object -First 1 | Should -BeTrue
        $statistics.Engine | Should -Not -BeNullOrEmpty
    }

    It '-PipelineVariable belongs to the match, in <what>' -ForEach @(
        @{ what = 'DNA'; pattern = 'GAT'; sequences = 'GATTACA', 'CCC', 'GTGYGAT'; options = @{} }
        @{ what = 'peptides'; pattern = 'AMG'; sequences = 'EFAMG', 'PEP', 'SAMGTK'; options = @{} }
        @{ what = 'letters that fit both, with -Alphabet'; pattern = 'AMG'; sequences = 'SAMGTK', 'K', 'AMG'; options = @{ Alphabet = 'Protein' } }
    ) {
        $rows = 0..2 | ForEach-Object { [pscustomobject] @{ Name = "r$_"; Sequence = $sequences[$_] } }
        $rows | Write-Output -PipelineVariable row | Find-MultiplePattern $pattern @options | ForEach-Object { "$($_.Record) $($row.Name)" } |
            Should -Be 'r0 r0', 'r2 r2'
    }

    It 'and a guess that a string between the records forces gets a warning' {
        $items = @{ Sequence = 'SAMGTK' }, 'the AMG', @{ Sequence = 'MKLVEEFPQ' }
        (Get-Outcome { $items | Find-MultiplePattern AMG }).Warnings.Message | Should -BeLike '*read as Dna*-Alphabet Protein*'
        ($items | Find-MultiplePattern AMG -Alphabet Protein).Start | Should -Be 2, 5
    }

    It 'and an early guess that later records belie gets a warning' {
        $rows = 'GAMTTACA', 'MKLVEEFAMGPQ' | ForEach-Object { @{ Sequence = $_ } }
        (Get-Outcome { $rows | Find-MultiplePattern AM }).Warnings.Message | Should -BeLike '*read as Dna*-Alphabet Protein*'
        ($rows | Find-MultiplePattern AM -Alphabet Protein).Start | Should -Be 2, 8
    }
}
