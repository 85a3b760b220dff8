# Every cmdlet that builds an index is found by its base class, and so joins these tests by itself.

BeforeDiscovery {
    . $PSScriptRoot/Support.ps1
    $builders = (Get-Module StringIndex).ExportedCmdlets.Values.Where{ $_.ImplementingType.IsSubclassOf([StringIndex.PowerShell.NewIndexCmdlet]) }.Name

    # The cases of Find-Amplicon name no alphabet for the index, and run in that cmdlet's own tests.
    $cases = (Get-Module StringIndex).ExportedCmdlets.Keys -like 'Find-*' -ne 'Find-Amplicon' | ForEach-Object { Get-Case $_ }
}

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $fields = 'PatternName', 'Path', 'Record', 'LineNumber', 'Line', 'Start', 'End', 'Strand', 'Value', 'Distance', 'Cigar'
}

Describe '<builder>' -ForEach $builders.ForEach{ @{ builder = $_ } } {
    It 'answers: <about>' -Tag Cases -ForEach $cases {
        Assert-Case $_ -NewIndex { param($source) & $builder @source }
    }

    It 'answers when reopened: <about>' -ForEach $cases {
        Assert-Case $_ -NewIndex {
            param($source)
            & $builder @source | Export-StringIndex "$TestDrive/case.sidx" -Force
            Import-StringIndex "$TestDrive/case.sidx"
        }
    }

    It 'gives what a scan of <file> gives, after the file is gone' -ForEach @(
        @{ file = 'reads.fq'; patterns = 'GCGA', 'TTRCA' }
        @{ file = 'server.log'; patterns = 'timeout', 'disk' }
    ) {
        $copy = Copy-Item "$ExampleData/$file" $TestDrive -PassThru
        $expected = Find-ApproximateMatch $patterns $copy | Sort-Object { $patterns.IndexOf($_.Pattern) } -Stable | Format-Match $fields
        & $builder $copy | Export-StringIndex "$TestDrive/$file.sidx"
        Remove-Item $copy

        $expected.Count | Should -BeGreaterThan 1
        Find-ApproximateMatch $patterns -Index "$TestDrive/$file.sidx" | Format-Match $fields | Should -BeExactly $expected
    }

    It 'refuses above -MemoryLimit, naming the need' {
        $refusal = { & $builder "$ExampleData/lambda.fa" -MemoryLimit 20KB } | Should -Throw -ErrorId 'MemoryLimitExceeded,*' -PassThru
        $refusal.Exception.Message | Should -Match 'needs (about|more than) [\d.,]+ [KMG]B to build, and the limit is 20 KB'
    }

    It 'builds an empty index of nothing, with a warning' {
        $index = & $builder -Text @() -WarningVariable warned -WarningAction SilentlyContinue
        $warned.Count | Should -Be 1
        $index | Export-StringIndex "$TestDrive/empty.sidx"
        Find-MultiplePattern a -Index $index, "$TestDrive/empty.sidx" -Quiet -ErrorAction Stop | Should -BeFalse
    }

    It 'has saved files to keep its format readable' {
        "$RepositoryRoot/tests/saved/$((& $builder -Text abc).Kind).v*.sidx" | Should -Exist
    }
}

Describe 'The saved file' {
    It '<_> is still read' -ForEach (Get-ChildItem "$PSScriptRoot/../saved/*.dna.sidx" -Name) {
        Find-MultiplePattern GAATTC, CGTACGATTACA -Index "$RepositoryRoot/tests/saved/$_" -Strand Forward | Format-Match Record, Start, Value |
            Should -BeExactly 'one 9 gaattc', 'two 11 GAATTC', 'one 20 CGUACGATTACA'
    }

    It '<_> is still read' -ForEach (Get-ChildItem "$PSScriptRoot/../saved/*.text.sidx" -Name) {
        Find-ApproximateMatch müller -Index "$RepositoryRoot/tests/saved/$_" | Format-Match LineNumber, Start, Value, Distance |
            Should -BeExactly '1 6 Müller 0', '1 20 MÜLLER 0', '3 5 Muller 1'
    }

    It 'of an archive still names its members' {
        Find-MultiplePattern disk -Index "$RepositoryRoot/tests/saved/Suffix.v1.members.sidx" |
            ForEach-Object { "$($_.Path)|$($_.Entry)|$($_.LineNumber)" } |
            Should -BeExactly '/data/logs.zip|old/a.log|2', '/data/logs.zip|b.log|1', '/data/today.log||1'
    }

Describe 'A refusal early in a file' {
    It 'names a need that is enough for <_>' -ForEach New-SuffixIndex, New-VpacTree {
        $builder = $_
        $file = "$TestDrive/long.fa"
        Set-Content $file '>long', ((Import-Sequence "$ExampleData/lambda.fa").Sequence.Substring(0, 30000) * 100)
        $refusal = { & $builder $file -MemoryLimit 1MB } | Should -Throw -ErrorId 'MemoryLimitExceeded,*' -PassThru
        $megabytes = [double] ($refusal.Exception.Message -replace '.*needs about ([\d.,]+) MB.*', '$1' -replace ',', '.')

        (& $builder $file -MemoryLimit ([long] (1.1 * $megabytes * 1MB))).Length | Should -Be 3000000
    }
}
}
