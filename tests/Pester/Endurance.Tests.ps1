# Each of these runs in a PowerShell of its own, whose memory and life the test controls.

BeforeAll {
    . $PSScriptRoot/Support.ps1
    . $RepositoryRoot/build/Common.ps1
    $program, $arguments = Get-PowerShellCommand

    function Get-Argument([scriptblock] $Script) {
        $arguments + '-WorkingDirectory', "$TestDrive", '-CommandWithArgs', "Import-Module `$args[0]; `$ProgressPreference = 'SilentlyContinue'; $Script", "$RepositoryRoot/StringIndex.psd1", $ExampleData
    }

    # Gzip members can be joined, so a gigabyte takes no time to make.
    function New-Bomb([string] $Name, [string] $Head, [string] $Unit, [int] $Megabytes) {
        $members = foreach ($text in $Head, ($Unit * (1MB / $Unit.Length))) {
            $packed = [IO.MemoryStream]::new()
            $gzip = [IO.Compression.GZipStream]::new($packed, [IO.Compression.CompressionLevel]::Optimal)
            $gzip.Write([Text.Encoding]::ASCII.GetBytes($text))
            $gzip.Dispose()
            , $packed.ToArray()
        }
        [IO.File]::WriteAllBytes("$TestDrive/$Name", $members[0])
        1..$Megabytes | ForEach-Object { [IO.File]::AppendAllBytes("$TestDrive/$Name", $members[1]) }
    }
}

Describe 'The module' {
    # Under qemu, the memory of a process includes the emulator's own, which grows as it translates code.
    It 'keeps its memory and handles level over 1,000 rounds of building, saving, searching and disposing' -Skip:($env:STRINGINDEX_TEST_EMULATOR -eq 'qemu') {
        $before, $after = & $program (Get-Argument {
                $builders = (Get-Command New-* -Module StringIndex).Name
                $text = (Import-Sequence "$($args[1])/lambda.fa").Sequence.Substring(0, 2500)
                foreach ($round in 1..1300) {
                    $index = & $builders[$round % $builders.Count] -Text $text -Alphabet Dna
                    if ($round % 25 -eq 0) {
                        $index | Export-StringIndex round.sidx -Force
                        $null = Find-MultiplePattern GAATTC -Index round.sidx
                    }
                    $null = Find-ApproximateMatch $text.Substring($round, 40), GCAGCGCAACACCCTTATCT -Index $index
                    $index.Dispose()
                    if ($round -in 300, 1300) {
                        [GC]::Collect(2, 'Aggressive', $true, $true)
                        $process = [Diagnostics.Process]::GetCurrentProcess()
                        "$($process.WorkingSet64) $($process.HandleCount)"
                    }
                }
            })

        # Leaking the indexes would take some 200 MB. The compiler's own growth is far less.
        [long] (-split $after)[0] - [long] (-split $before)[0] | Should -BeLessThan 50MB
        [int] (-split $after)[1] - [int] (-split $before)[1] | Should -BeLessThan 10
    }

    It 'leaves a whole file when it is killed while saving' {
        New-SuffixIndex -Text old | Export-StringIndex $TestDrive/killed.sidx
        $saver = [Diagnostics.Process]::Start($program, [string[]] (Get-Argument {
                    $index = New-SuffixIndex -Text ('ACGT' * 2000000) -Alphabet Dna
                    1..200 | ForEach-Object { $index | Export-StringIndex killed.sidx -Force }
                }))
        while (-not $saver.HasExited -and -not [IO.Directory]::GetFiles("$TestDrive", '*.tmp')) {
            [Threading.Thread]::Sleep(1)
        }
        $saver.HasExited | Should -BeFalse
        $saver.Kill()
        $saver.WaitForExit()

        $index = Import-StringIndex $TestDrive/killed.sidx -ErrorAction Stop
        $index.Length | Should -BeIn 3, 8000000
        $index.Dispose()
    }

    It 'streams or refuses small files that expand hugely under a memory cap, and goes on' {
        New-Bomb line.gz 'x' 'a' 600
        New-Bomb record.gz ">r`n" "ACGTACGTTGCAGGC`n" 1000
        Set-Content $TestDrive/fine.txt GATTACA
        try {
            # The runtime then behaves as in a container of 320 MB.
            $env:DOTNET_GCTotalPhysicalMemory = '0x14000000'
            $outcomes = & $program (Get-Argument {
                    foreach ($call in { Find-MultiplePattern GATTACA line.gz, fine.txt -Quiet }, { Find-ScaledMatch GATTACA record.gz, fine.txt -Quiet },
                        { Find-ApproximateMatch TTTTTTTTTTTT record.gz -Quiet },
                        { Import-Sequence record.gz }, { New-SuffixIndex record.gz }, { Find-MaximalMatch ACGT record.gz }, { Find-MultiplePattern -PatternPath record.gz fine.txt }) {
                        $results = try { & $call 2>&1 } catch { $_ }
                        @($results).ForEach{ $_ -is [bool] ? $_ : $_.FullyQualifiedErrorId -replace ',.*' } -join ' '
                    }
                })
        }
        finally {
            $env:DOTNET_GCTotalPhysicalMemory = $null
        }

        $outcomes | Should -Be 'OutOfMemory True', 'OutOfMemory True', 'False', 'OutOfMemory', 'MemoryLimitExceeded', 'MemoryLimitExceeded', 'OutOfMemory'
    }
}
