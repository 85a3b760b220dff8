# Saved indexes give the answers of a scan, whichever case table folded their letters. See tests/saved/README.md.

BeforeDiscovery {
    $files = Get-ChildItem "$PSScriptRoot/../saved/*.case.sidx" | ForEach-Object { @{ name = $_.Name; file = $_.FullName } }
}

BeforeAll {
    . $PSScriptRoot/Support.ps1
    . $RepositoryRoot/build/Common.ps1
    $lines = 'aɤb aꟋb', "λόγος ΛΌΓΟΣ 5`u{B5}m 5`u{3BC}m", 'ɤɤꟋꟋbb ııiibb ſſssbb'
    $patterns = 'aɤb', 'AꟋB', 'λόγος', "5`u{B5}m", 'iibb', 'ııii', 'iiii', 'ſſss', 'ssss', 'ɤɤb'
    $searches = @(
        { Find-MultiplePattern $patterns @args }
        { Find-ApproximateMatch $patterns @args }
        { Find-ApproximateMatch $patterns -Metric Hamming @args }
        { Find-ScaledMatch $patterns @args }
        { Find-MaximalMatch $patterns -MinimumLength 3 @args }
    )

    function Get-Answer([hashtable] $Source) {
        foreach ($search in $searches) {
            $found = & $search @Source -ErrorAction Stop
            ($found | Format-Match Pattern, QueryLineNumber, LineNumber, Start, End, Distance | Sort-Object -CaseSensitive) -join '; '
        }
    }

    $scanned = Get-Answer @{ Text = $lines }
}

Describe 'A scan' {
    It 'joins the same letters on every machine' {
        Find-MultiplePattern 'aɤb', 'λόγος', "5`u{B5}m", 'iiii', 'ssss' -Text $lines | Format-Match LineNumber, Start |
            Should -Be '1 1', '1 5', '2 1', '2 7', '2 13', '2 17'
    }
}

Describe '<name>' -ForEach $files {
    It 'answers every search as a scan does, also when saved again' {
        Get-Answer @{ Index = $file } | Should -BeExactly $scanned
        Import-StringIndex $file | Export-StringIndex "$TestDrive/$name"
        Get-Answer @{ Index = "$TestDrive/$name" } | Should -BeExactly $scanned
    }

    It 'is scanned only if its table differs' {
        $said = Find-MultiplePattern 'aɤb' -Index $file -Quiet -Verbose 4>&1
        "$said" -like '*other rules for upper and lower case*' | Should -Be ($name -notlike '*.invariant.*')
    }

    It 'gives an index of our table when piped into New-SuffixIndex' {
        $rebuilt = Import-StringIndex $file | New-SuffixIndex
        (Find-MultiplePattern 'aɤb' -Index $rebuilt -StatisticsVariable statistics).Start | Should -Be 1, 5
        $statistics.ScannedPatterns | Should -Be 0
    }
}

Describe 'The SPINE index <name>' -ForEach $files.Where{ $_.name -like 'Spine.*' } {
    It 'can be appended to' {
        $index = Import-StringIndex $file | Add-SpineText -Text 'Aɤb λόγοσ iiıı' -PassThru
        Get-Answer @{ Index = $index } | Should -BeExactly (Get-Answer @{ Text = $lines + 'Aɤb λόγοσ iiıı' })
    }

    It 'gives a prefix' {
        $prefix = (Import-StringIndex $file).GetPrefix(($lines -join '').Length - 3)
        $cut = $lines[0], $lines[1], $lines[2].Substring(0, $lines[2].Length - 3)
        Get-Answer @{ Index = $prefix } | Should -BeExactly (Get-Answer @{ Text = $cut })
    }

    It 'answers its own methods' {
        $index = Import-StringIndex $file
        $index.FindFirst('aꟋb').Start | Should -Be 1
        $index.FindFirst('ΛΌΓΟΣ').Start | Should -Be 1
        $index.FindLongestPrefix('iiii').Length | Should -Be 2
        $index.GetMatchingStatistics('ɤɤɤɤɤ') | Should -Be 1, 2, 3, 4, 4
    }
}

Describe 'A new index' {
    It 'answers by its structure in a process with other tables' {
        New-SuffixIndex -Text $lines | Export-StringIndex $TestDrive/new.sidx
        $search = 'Import-Module $args[0]; $found = Find-MultiplePattern "a`u{264}b" -Index $args[1] -StatisticsVariable s; ' +
            '"$($found.Start) $($s.ScannedPatterns)"'
        $program, $arguments = Get-PowerShellCommand
        $before = $env:DOTNET_SYSTEM_GLOBALIZATION_INVARIANT
        try {
            $env:DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = '1'
            & $program @arguments -CommandWithArgs $search $RepositoryRoot/StringIndex.psd1 $TestDrive/new.sidx | Should -Be '1 5 0'
        }
        finally {
            $env:DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = $before
        }
    }
}
