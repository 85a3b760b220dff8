BeforeDiscovery { . $PSScriptRoot/Support.ps1 }

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $tree = Join-Path $TestDrive tree
    foreach ($name in 'a.log', 'B.LOG', 'c.txt', '.h.log', 'sub.txt', 'sub/a.log', 'sub/e.txt', 'sub/deep/f.log', '.hid/g.log', 'x.log/h.txt') {
        $null = New-Item "$tree/$name" -Value "ran bad.exe`n" -Force
    }

    function Get-InOrder([string[]] $Path) {
        [Array]::Sort($Path, [StringComparer]::Ordinal)
        $Path -join '; '
    }
}

Describe 'A tree' {
    It 'gives the files of Get-ChildItem in ordinal order: <path> <with.Keys>' -ForEach @(
        @{ path = ''; with = @{ Recurse = $true } }
        @{ path = ''; with = @{ Recurse = $true; Include = '*.log', 'c.*' } }
        @{ path = ''; with = @{ Recurse = $true; Exclude = '*.log' } }
        @{ path = ''; with = @{ Recurse = $true; Include = '*.log'; Exclude = 'a*', 'sub' } }
        @{ path = '/*'; with = @{ Include = '*.log' } }
        @{ path = '/*'; with = @{ Exclude = '*.txt' } }
        @{ path = '/*'; with = @{ Recurse = $true } }
        @{ path = '/*.txt'; with = @{ Recurse = $true } }
        @{ path = '/a.log'; with = @{ Recurse = $true } }
    ) {
        $expected = Get-InOrder (Get-ChildItem "$tree$path" -File -Force @with).FullName
        (Find-MultiplePattern bad.exe "$tree$path" @with).Path -join '; ' | Should -BeExactly $expected
        (New-SuffixIndex "$tree$path" @with | Find-MultiplePattern bad.exe).Path -join '; ' | Should -BeExactly $expected
    }

    It 'is read when the advice for a folder is followed' {
        Find-MultiplePattern bad.exe $tree -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike '*is a folder*give -Recurse.'
        Find-MultiplePattern bad.exe $tree -Recurse | Should -HaveCount 10
        Get-Item $tree | Find-MultiplePattern bad.exe -Recurse | Should -HaveCount 10
    }

    It 'filters piped files' {
        (Get-ChildItem $tree -File | Find-MultiplePattern bad.exe -Include c.*).Path | Should -Be (Join-Path $tree c.txt)
    }

    It 'says when the filter leaves nothing' {
        Find-MultiplePattern bad.exe $tree -Recurse -Include *.none -WarningVariable ofTree -WarningAction SilentlyContinue
        Find-MultiplePattern bad.exe $tree/c.txt -Exclude c.* -WarningVariable ofFile -WarningAction SilentlyContinue
        "$ofTree", "$ofFile" | Should -BeLike '*-Include and -Exclude, so nothing was read.'
    }

    It 'reports a missing path' {
        { Find-MultiplePattern bad.exe $tree/none -Recurse -ErrorAction Stop } | Should -Throw -ErrorId 'PathNotFound,*'
    }

    It 'follows no link to a folder and waits for no pipe' -Skip:(-not (Test-LinkSupport)) {
        $root = New-Item $TestDrive/linked -ItemType Directory
        $null = New-Item $root/loop -ItemType SymbolicLink -Target $root
        $null = New-Item $root/file -ItemType SymbolicLink -Target $tree/a.log
        if (-not $IsWindows) {
            mkfifo $root/pipe
        }
        (Find-MultiplePattern bad.exe $root -Recurse -ErrorAction Stop).Path | Should -Be (Join-Path $root file)
    }

    It 'says that a file is in use, and searches the others' -Skip:(-not $IsWindows) {
        $root = "$TestDrive/busy"
        'a', 'b', 'c' | ForEach-Object { $null = New-Item "$root/$_" -Value bad.exe -Force }
        $holder = [IO.File]::Open("$root/b", 'Open', 'Read', 'None')
        try {
            $said = Find-MultiplePattern bad.exe $root -Recurse 2>&1
        }
        finally {
            $holder.Dispose()
        }
        $said.ForEach{ $_.Value ?? $_.FullyQualifiedErrorId.Split(',')[0] } | Should -Be bad.exe, FileUnreadable, bad.exe
        "$($said[1])" | Should -BeLike '*used by another process*'
    }

    It 'has one error for each file or folder that cannot be read' -Skip:([Environment]::IsPrivilegedProcess) {
        function Set-Readable([bool] $IsReadable) {
            foreach ($item in Get-Item $root/b, $root/c) {
                if ($IsWindows) {
                    $everyone = '*S-1-1-0'
                    $null = icacls $item.FullName @($IsReadable ? ('/remove:d', $everyone) : ('/deny', "${everyone}:(RD)"))
                }
                else {
                    chmod ($IsReadable ? 700 : 0) $item.FullName
                }
            }
        }

        $root = "$TestDrive/locked"
        'a', 'b/x', 'c', 'd' | ForEach-Object { $null = New-Item "$root/$_" -Value bad.exe -Force }
        Set-Readable $false
        $said = Find-MultiplePattern bad.exe $root -Recurse 2>&1
        Set-Readable $true
        $said.ForEach{ $_.Value ?? $_.FullyQualifiedErrorId.Split(',')[0] } |
            Should -Be bad.exe, FolderUnreadable, FileUnreadable, bad.exe
    }

    It 'gives the same results and messages on any number of threads' {
        $root = "$TestDrive/mixed"
        100..160 | ForEach-Object { $null = New-Item "$root/$_" -Force -Value ($_ % 20 -eq 19 ? ">s`nACGTACGT`n" : "exe acgt`n" * $_) }
        $once = (Find-MultiplePattern exe, acgt $root -Recurse -ThrottleLimit 1 -Verbose *>&1) -join "`n"
        1..5 | ForEach-Object { (Find-MultiplePattern exe, acgt $root -Recurse -Verbose *>&1) -join "`n" | Should -BeExactly $once }
    }
}

Describe 'An archive' {
    BeforeAll {
        $root = "$TestDrive/members"
        $null = New-Item $root/a.log -Value ("bad.exe`n" * 50000) -Force
        $null = New-Item $root/b.log, $root/c.log
        Set-Content $root/c.log 'x', 'bad.exe'
        $zip = Join-Path $TestDrive logs.zip
        Compress-Archive $root/a.log, $root/b.log, $root/c.log $zip
    }

    It 'has a first match in each member' {
        (Find-MultiplePattern bad.exe $zip -List).ForEach{ "$_" } |
            Should -Be "$zip/a.log:1:1-7:bad.exe", "$zip/c.log:2:1-7:bad.exe"
    }

    It 'is still named by a search of its matches' {
        (Find-MultiplePattern bad.exe $zip -List | Find-MultiplePattern exe).Entry | Should -Be a.log, c.log
    }

    It 'gives -Format <_> to its members' -ForEach Binary, Document, Text {
        (Find-MultiplePattern bad.exe $zip -Format $_ -List -ErrorAction Stop).Entry | Should -Be a.log, c.log
    }

    It 'has a count for each member' {
        Find-MultiplePattern bad.exe $zip -Count -CountBy File | Format-Match Entry, Count |
            Should -Be 'a.log 50000', 'b.log 0', 'c.log 1'
    }

    It 'keeps its members apart in a saved index' {
        $saved = New-SuffixIndex $tree/c.txt, $zip, $tree/a.log | Export-StringIndex $TestDrive/logs.sidx -PassThru
        Find-MultiplePattern bad.exe -Index $saved -List | Format-Match Entry, LineNumber |
            Should -Be ' 1', 'a.log 1', 'c.log 2', ' 1'
    }

    It 'is named by its sequence records' {
        Compress-Archive $ExampleData/lambda.fa $TestDrive/genomes.zip
        $record = Import-Sequence $TestDrive -Recurse -Include genomes.*
        $record.Entry | Should -Be lambda.fa
        ($record | Find-MultiplePattern GAATTC -List).Entry | Should -Be lambda.fa
        (Find-MultiplePattern GAATTC $TestDrive/genomes.zip -PassThru).Entry | Should -Be lambda.fa
    }

    It 'is searched past a member that no pattern fits' {
        Compress-Archive $ExampleData/lambda.fa, $root/c.log $TestDrive/mixed.zip
        $found = Find-MultiplePattern bad.exe $TestDrive/mixed.zip -ErrorAction SilentlyContinue -WarningAction SilentlyContinue
        $found.Entry | Should -Be c.log
    }

    It 'advises extracting what lies too deep, which finds the match' {
        $inner = "$root/c.log"
        1..5 | ForEach-Object { Compress-Archive $inner ($inner = "$TestDrive/$_.zip") }
        { Find-MultiplePattern bad.exe $inner -ErrorAction Stop } | Should -Throw '*5.zip/4.zip/3.zip/2.zip/1.zip*Extract*'
        Expand-Archive $inner $TestDrive/extracted
        (Find-MultiplePattern bad.exe $TestDrive/extracted -Recurse).Entry | Should -Be 3.zip/2.zip/1.zip/c.log
    }
}
