BeforeAll { . $PSScriptRoot/Support.ps1 }

Describe 'New-SpineIndex' {
    It 'answers a batch in one pass a thread, without scanning' {
        $counts = New-SpineIndex $ExampleData/lambda.fa |
            Find-MultiplePattern -PatternPath $ExampleData/enzymes.csv -Strand Forward -Count -ThrottleLimit 1 -StatisticsVariable statistics
        $counts | Format-Match Count | Should -Be 5, 5, 6, 1, 8, 0
        $statistics | Format-Match Engine, ScannedPatterns, BackbonePasses | Should -Be 'Spine 0 1'
    }

    It 'has methods that take ambiguity codes and give the letters back' {
        $index = New-SpineIndex -Text 'TTgacuNNR', 'GAATC' -Alphabet Dna
        $index.FindFirst('GANT') | Format-Match LineNumber, Start, Value | Should -BeExactly '1 3 gacu'
        $index.GetText(1) | Should -BeExactly TTgacuNNR
        $index.GetPrefix(11).GetText(2) | Should -BeExactly GA
        { $index.GetText(3) } | Should -Throw '*from 1 to 2*'
    }
}

Describe 'Quiet searches of a SPINE index' {
    It 'stops at the first match with <name>' -ForEach @(
        @{ name = 'the exact pattern'; pattern = 'GATTACAGGCTT'; passes = 0; options = @{ MaxDistance = 0 } }
        @{ name = 'a mismatch'; pattern = 'GATTACAGGCTA'; passes = 1; options = @{ Metric = 'Hamming' } }
        @{ name = 'an edit'; pattern = 'GATTACAGCTTC'; passes = 1; options = @{} }
    ) {
        # Each half of the pattern first occurs where there is no match.
        $index = New-SpineIndex -Text 'GATTAC', 'AGGCTTAGGCTAAGCTTC', ('GATTACAGGCTTC' * 2000) -Alphabet Dna
        Find-ApproximateMatch $pattern -Index $index -Strand Forward -Quiet -StatisticsVariable statistics @options | Should -BeTrue
        $statistics | Format-Match Engine, BackbonePasses | Should -Be "Spine $passes"
        $statistics.NodesVisited | Should -BeLessThan 100
    }

    It 'goes on past an occurrence in the other case' {
        $index = New-SpineIndex -Text 'gattaca', 'GATTACA', 'ccgg' -Alphabet Dna -CaseSensitive
        Find-MultiplePattern GATTACA -Index $index -Quiet | Should -BeTrue
        Find-MultiplePattern CCGG -Index $index -Quiet | Should -BeFalse
    }
}

Describe 'New-SpineIndex -Destination' {
    BeforeEach {
        $lambda = "$ExampleData/lambda.fa"
        $folder = New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid))
        $old = Join-Path $folder old.sidx
        Set-Content $old old
    }

    It 'is advised above -MemoryLimit, and then gives an ordinary saved index' {
        { New-SpineIndex $lambda -MemoryLimit 200KB } | Should -Throw '*With -Destination it is built in a file*'

        $index = New-SpineIndex $lambda -MemoryLimit 200KB -Destination $old -Force

        $index.Path | Should -Be $old
        $index.SizeInBytes | Should -BeGreaterThan 600KB
        (Find-MultiplePattern GAATTC -Index $index -Strand Forward).Start | Should -Be 21226, 26104, 31747, 39168, 44972
        New-SpineIndex $lambda | Export-StringIndex $folder/exported.sidx
        (Get-FileHash $old).Hash | Should -Be (Get-FileHash $folder/exported.sidx).Hash
        $index.Dispose()
    }

    It 'keeps the old file after <id>' -ForEach @(
        @{ id = 'FileExists'; call = { New-SpineIndex $lambda -Destination $old } }
        @{ id = 'MemoryLimitExceeded'; call = { New-SpineIndex $lambda -Destination $old -Force -MemoryLimit 20KB } }
        @{ id = 'DestinationIsInput'; call = { New-SpineIndex $old -Destination $old -Force } }
        @{ id = 'WriteFailed'; call = { New-SpineIndex $lambda -Destination $folder/missing/new.sidx } }
    ) {
        $call | Should -Throw -ErrorId "$id,*"
        Get-ChildItem $folder -Force | Get-Content | Should -Be old
    }

    It 'keeps the old file when all input is lost, and warns when some is' {
        $quietly = @{ Destination = $old; Force = $true; WarningVariable = 'warnings'; WarningAction = 'SilentlyContinue' }
        Import-Sequence $folder/missing.fa -ErrorAction Ignore | New-SpineIndex @quietly | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike 'Nothing was written*'
        Get-Content $old | Should -Be old

        (New-SpineIndex $lambda, $folder/missing.fa @quietly -ErrorAction Ignore).Dispose()
        "$warnings" | Should -BeLike '*is incomplete*'
    }

    It 'keeps the old file when the disk takes no more, with a limit of <limit>' -Skip:(-not $IsLinux) -ForEach @(
        @{ limit = '200KB' }, @{ limit = '1GB' }
    ) {
        # A cap on the size of files stands in for a full disk. The runtime's double mapping of code would trip it too.
        $script = "Import-Module '$RepositoryRoot/StringIndex.psd1'; " +
        "try { New-SpineIndex '$lambda' -Destination '$old' -Force -MemoryLimit $limit } catch { `$_.FullyQualifiedErrorId }"
        . $RepositoryRoot/build/Common.ps1
        $program, $arguments = Get-PowerShellCommand
        sh -c 'trap "" XFSZ; ulimit -f 300; DOTNET_EnableWriteXorExecute=0 exec "$0" "$@"' $program @arguments -Command $script |
            Should -BeLike 'WriteFailed,*'
        Get-ChildItem $folder -Force | Get-Content | Should -Be old
    }
}

Describe 'Add-SpineText' {
    It 'leaves a running search with the text that it began with' {
        $index = New-SpineIndex -Text abc, abd
        Find-MultiplePattern ab -Index $index | ForEach-Object { Add-SpineText -Index $index -Text "$($_.Value)x" }
        (Find-MultiplePattern abx -Index $index).LineNumber | Should -Be 3, 4
    }

    It 'extends a reopened index and leaves its file alone' {
        New-SpineIndex $ExampleData/lambda.fa | Export-StringIndex $TestDrive/lambda.sidx
        $before = (Get-FileHash $TestDrive/lambda.sidx).Hash
        $index = Import-StringIndex $TestDrive/lambda.sidx

        Add-SpineText -Index $index -Text GAATTC | Should -BeNullOrEmpty

        $index | Format-Match Length, RecordCount, Path | Should -Be '48508 2 '
        (Find-MultiplePattern GAATTC -Index $index -Strand Forward).Start | Should -Be 21226, 26104, 31747, 39168, 44972, 1
        (Get-FileHash $TestDrive/lambda.sidx).Hash | Should -Be $before
    }

    It 'changes nothing when refused with <id>' -ForEach @(
        @{ id = 'MemoryLimitExceeded'; options = @{ MemoryLimit = 100 } }
        @{ id = 'IndexAlphabetConflict'; options = @{ Alphabet = 'Dna' } }
        @{ id = 'IndexCaseConflict'; options = @{ CaseSensitive = $true } }
    ) {
        $index = New-SpineIndex -Text abc
        { Add-SpineText -Index $index -Text def @options } | Should -Throw -ErrorId "$id,*"
        $index.Length | Should -Be 3
    }

    It 'refuses a disposed index' {
        $index = New-SpineIndex -Text abc | ForEach-Object { Add-SpineText -Index $_ -Text def -PassThru }
        $index.Dispose()
        { Add-SpineText -Index $index -Text ghi } | Should -Throw -ErrorId 'IndexDisposed,*'
    }
}
