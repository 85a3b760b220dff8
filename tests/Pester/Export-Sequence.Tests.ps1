BeforeAll {
    . $PSScriptRoot/Support.ps1

    # Lines are joined by "|", so that a file's whole text fits in a test.
    function Set-Text([string] $Name, [string] $Text) { [IO.File]::WriteAllText("$PWD/$Name", $Text.Replace('|', "`n")) }
    function Get-Text([string] $Name) { [IO.File]::ReadAllText("$PWD/$Name").Replace("`n", '|') }
    function Get-Listing { (Get-ChildItem -Force -Recurse -Name | Sort-Object -CaseSensitive).Replace('\', '/') -join ' ' }

    function Expand-Gzip([string] $Name) {
        $gzip = [IO.Compression.GZipStream]::new([IO.File]::OpenRead("$PWD/$Name"), [IO.Compression.CompressionMode]::Decompress)
        try { [IO.StreamReader]::new($gzip).ReadToEnd().Replace("`n", '|') } finally { $gzip.Dispose() }
    }

    $first = "@a`tBC:Z:1  x |AAAACCGTGTGT|+a`tBC:Z:1|@IIIIIIIII+!|"
    $second = '@b|CCCCATGTGTGA|+|ABCDEFGHIJKL|'
    $third = '@c é|GGGGATGTGTGT|+|############|'
    $reads = $first + $second + $third
}

Describe 'Export-Sequence' {
    BeforeEach {
        Push-Location (New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory)
        Set-Text in.fq $reads
    }
    AfterEach { Pop-Location }

    Context 'records' {
        It 'does not replace a damaged input by its first records, however they were rebuilt: <_>' -ForEach @(
            { Import-Sequence in.fq }
            { Find-MultiplePattern GTGT in.fq -PassThru }
        ) {
            $damaged = $first + '@x|ACGT|+|II|' + $second
            Set-Text in.fq $damaged
            & $_ 2>$null | Select-Object Name, Sequence, Quality | Export-Sequence in.fq -Force 3>$null
            Get-Text in.fq | Should -BeExactly $damaged
        }

        It 'writes four plain lines back byte for byte' {
            Import-Sequence in.fq | Export-Sequence all.fq
            Find-MultiplePattern GTGTGT in.fq -PassThru | Export-Sequence with.fq
            Find-MultiplePattern GTGTGT in.fq -NotMatch | Export-Sequence without.fq
            Import-Sequence in.fq | Find-MultiplePattern GTGTGT -PassThru | Export-Sequence piped.fq
            Find-MultiplePattern GTGTAAAA in.fq -Circular -PassThru | Export-Sequence ring.fq

            Get-Text all.fq | Should -BeExactly $reads
            Get-Text with.fq | Should -BeExactly ($first + $third)
            Get-Text without.fq | Should -BeExactly $second
            Get-Text piped.fq | Should -BeExactly ($first + $third)
            Get-Text ring.fq | Should -BeExactly $first
        }

        It 'gives the records of a scan their descriptions, qualities and matches' {
            $record = Find-MultiplePattern AAAACC in.fq -PassThru
            $record | Format-Match Name, Description, Sequence, Length, Quality |
                Should -BeExactly 'a BC:Z:1  x AAAACCGTGTGT 12 @IIIIIIIII+!'
            $record.Matches.Start | Should -Be 1
        }

        It 'writes wrapped FASTQ with CRLF as four lines with LF' {
            Set-Text odd.fq "@a x`r|ACGT`r|AC`r|+`r|IIII`r|II"
            Import-Sequence odd.fq | Export-Sequence out.fq
            Get-Text out.fq | Should -BeExactly '@a x|ACGTAC|+|IIIIII|'
        }

        It 'wraps FASTA at <Width>' -ForEach @(
            @{ Width = 60; With = @{}; Lengths = 60, 60 }
            @{ Width = 50; With = @{ LineWidth = 50 }; Lengths = 50, 50, 20 }
            @{ Width = 'no width'; With = @{ LineWidth = 0 }; Lengths = , 120 }
        ) {
            @{ Name = 'a'; Sequence = 'ACGT' * 30 } | Export-Sequence out.fa @With
            Get-Content out.fa | Select-Object -Skip 1 | ForEach-Object Length | Should -Be $Lengths
        }

        It 'takes records back from <Name>' -ForEach @(
            @{ Name = 'CSV'; Copy = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
            @{ Name = 'JSON'; Copy = { $input | ConvertTo-Json | ConvertFrom-Json } }
            @{ Name = 'remoting'; Copy = { $input | ConvertTo-CliXml | ConvertFrom-CliXml } }
        ) {
            Import-Sequence in.fq | Select-Object -Skip 1 | & $Copy | Export-Sequence out.fq
            Get-Text out.fq | Should -BeExactly ($second + $third)

            Find-MultiplePattern @{ p = 'CACGG' } in.fq -Context 1, 2 | & $Copy | Export-Sequence out.fa
            Get-Text out.fa | Should -BeExactly '>a:3-10/rc p|ACACGGTT|'
        }

        It 'keeps a hand-made record to its own lines' {
            $made = [pscustomobject] @{ Name = 'a'; Description = "two`n>lines"; Sequence = "AC GT`r`nAA" }
            Export-Sequence out.txt -Format Fasta -InputObject $made, @{ Name = 'empty'; Sequence = '' }
            Get-Text out.txt | Should -BeExactly '>a two >lines|ACGTAA|>empty||'
        }

        It 'refuses <About>, and keeps the old file' -ForEach @(
            @{ About = 'a string'; Item = 'ACGT' }
            @{ About = 'a short quality'; Item = @{ Name = 'a'; Sequence = 'ACGT'; Quality = 'II' } }
            @{ About = 'a header among the letters'; Item = @{ Name = 'a'; Sequence = 'A>GT'; Quality = 'IIII' } }
            @{ About = 'FASTQ without qualities'; Item = @{ Name = 'a'; Sequence = 'ACGT' } }
        ) {
            $Item, $Item | Export-Sequence in.fq -Force -ErrorVariable errors -WarningVariable warnings 2>$null 3>$null
            $errors.FullyQualifiedErrorId | Should -BeLike 'SequenceNotExportable,*'
            $errors | Should -HaveCount 1
            $warnings | Should -BeLike '2 of 2 sequences were refused*'
            Get-Text in.fq | Should -BeExactly $reads
        }

        It 'asks for a format that the extension does not tell, and for input' {
            { Import-Sequence in.fq | Export-Sequence out.gz } | Should -Throw -ErrorId 'UnknownFormat,*'
            { Export-Sequence in.fq -Force } | Should -Throw -ErrorId 'NoInput,*'
            Import-Sequence in.fq | Export-Sequence out.gz -Format Fastq
            Expand-Gzip out.gz | Should -BeExactly $reads
        }
    }

    Context 'straight after a command of the module' {
        It 'leaves every record to -OutVariable' {
            Import-Sequence in.fq -OutVariable seen | Export-Sequence out.fq
            $seen.Name | Should -Be a, b, c
            Get-Text out.fq | Should -BeExactly $reads
        }

        It 'keeps the order under -OutBuffer' {
            Set-Text in.fq ($reads * 3)
            Import-Sequence in.fq -OutBuffer 1 | Export-Sequence out.fq
            Get-Text out.fq | Should -BeExactly ($reads * 3)
        }

        It 'does not pass over a filter in a pipeline that only looks like its own' {
            function Export-Some {
                begin {
                    $steps = { Where-Object Name -NE b | Export-Sequence out.fq }.GetSteppablePipeline()
                    $steps.Begin($true)
                }
                process { $steps.Process($_) }
                end { $steps.End() }
            }
            Import-Sequence in.fq | Export-Some
            Get-Text out.fq | Should -BeExactly ($first + $third)
        }

        It 'reports a late refusal as its own' {
            Set-Text in.fa '>d|ACGT|>e|ACGT|'
            Import-Sequence in.fq, in.fa, in.fq |
                Export-Sequence out.fq -ErrorVariable faults -ErrorAction SilentlyContinue -WarningVariable said 3>$null
            $faults.InvocationInfo.MyCommand.Name | Should -Be Export-Sequence
            "$said" | Should -BeLike '2 of 8 sequences are not in*'
            Get-Text out.fq | Should -BeExactly ($reads * 2)
        }

        It 'reports a full disk as its own, and keeps the old files: <_>' -Skip:$IsWindows -ForEach 'p.fq', '{name}.fq' {
            Set-Text in.fq ($reads * 200000)
            Set-Text p.fq old
            $search = "Find-MultiplePattern @{ p = 'ATGTGTG' } '$PWD/in.fq' -PassThru"

            Invoke-OnFullDisk "$search | Export-Sequence '$PWD/$_' -Force" | Should -BeLike 'WriteFailed,*.ExportSequenceCommand'

            Get-Listing | Should -BeExactly 'in.fq p.fq'
            Get-Text p.fq | Should -BeExactly old
        }

        It 'warns of a late name as its own' {
            Set-Text in.fq ($first + $first + $second + $first + $second)
            Find-MultiplePattern @{ x = 'AAAACC'; 'y/z' = 'CCCCATGTGTGA' } in.fq -PassThru |
                Export-Sequence '{name}.fq' -WarningVariable said 3>$null
            "$said" | Should -BeLike "The name 'y/z' is spelled*"
            Get-Text x.fq | Should -BeExactly ($first * 3)
            Get-Text 'y%2Fz.fq' | Should -BeExactly ($second * 2)
        }
    }

    Context 'matches' {
        It 'names a match for the letters that it writes' {
            Set-Text ring.fa '>s|AACCGGTTTACG|'
            Find-MultiplePattern @{ p = 'CCGGT' } ring.fa -Context 1, 2 | Export-Sequence flanks.fa
            Find-MultiplePattern ACCGG ring.fa -Strand Forward -Circular -Context 3, 0 | Export-Sequence origin.fa
            Find-MultiplePattern cc -Text x, acc -Context 1 | Export-Sequence text.fa

            Get-Text flanks.fa | Should -BeExactly '>s:1-7/rc p|ACCGGTT|>s:2-9 p|ACCGGTTT|'
            Get-Text origin.fa | Should -BeExactly '>s:11-18 ACCGG|CGAACCGG|'
            Get-Text text.fa | Should -BeExactly '>line2:2-3 cc|cc|'
        }

        It 'writes an amplicon from its forward primer' {
            Set-Text s.fa '>s|TTGGATCAAAACTGCCTT|'
            $product = Find-Amplicon GGCAG GGATC s.fa
            $product | Export-Sequence out.fa
            Get-Text out.fa | Should -BeExactly ">s:3-16/rc $($product.PatternName)|GGCAGTTTTGATCC|"
        }
    }

    Context 'gzip' {
        It 'writes members that state their lengths, and the closing one' {
            Set-Text many.fq ($reads * 3000)
            Import-Sequence many.fq | Export-Sequence out.fq.gz -WarningAction Stop

            $bytes = [IO.File]::ReadAllBytes("$PWD/out.fq.gz")
            $lengths = for ($at = 0; $at -lt $bytes.Length; $at += $length) {
                [char[]] $bytes[($at + 12), ($at + 13)] -join '' | Should -BeExactly BC
                ($length = [BitConverter]::ToUInt16($bytes, $at + 16) + 1)
            }
            $at | Should -Be $bytes.Length
            $lengths.Count | Should -BeGreaterThan 3
            $lengths[-1] | Should -Be 28
            (Expand-Gzip out.fq.gz) -ceq ($reads * 3000) | Should -BeTrue
        }

        It 'writes a file that can be read when nothing is found' {
            Find-MultiplePattern ACGTACGTAC in.fq -PassThru | Export-Sequence none.fq.gz
            Import-Sequence none.fq.gz -ErrorAction Stop | Should -BeNullOrEmpty
        }
    }

    Context '{name}' {
        It 'files a read under its closest pattern, and a tie as ambiguous' {
            $barcodes = [ordered] @{ near = 'AAAACCGA'; exact = 'AAAACCGT'; x = 'CCCCATGA'; y = 'CCCCATGC'; ambiguous = 'GGGGATGT' }
            $files = Find-ApproximateMatch $barcodes in.fq -Metric Hamming -Strand Forward -PassThru |
                Export-Sequence '{name}.fq' -PassThru -WarningVariable warnings 3>$null

            $files.Name | Should -Be ambiguous.fq, ambiguous~2.fq, exact.fq
            $files.Name.ForEach{ Get-Text $_ } | Should -Be $second, $third, $first
            $warnings | Should -BeLike "*'ambiguous~2'*"
        }

        It 'gives every name a file of its own inside the folder' {
            $names = '..', '../up', 'a/../../up', 'a|b', '/root', 'a\b', 'C:x', 'a', 'A', 'a~2', 'a.', 'NUL', 'com1.x', '%2E.', 'é', "e`u{301}", ('n' * 300), ('n' * 301)
            $null = New-Item out -ItemType Directory
            $names.ForEach{ @{ Name = $_; Sequence = 'A'; PatternName = $_ } } | Export-Sequence 'out/{name}' -Format Fasta 3>$null

            $files = Get-ChildItem out -Force -File
            $files.Name.ToUpperInvariant() | Select-Object -Unique | Should -HaveCount $names.Count
            $files.Name -match '^(\.|NUL$|COM1\.)|[\\:]|\.$' | Should -BeNullOrEmpty
            (Get-ChildItem -Force).Name | Sort-Object | Should -Be in.fq, out
        }

        It 'splits records that a script has rebuilt: <_>' -ForEach @(
            { $input | Select-Object Name, Sequence }
            { $input | ForEach-Object { @{ Name = $_.Name; Sequence = $_.Sequence } } }
            { $input | ConvertTo-CliXml | ConvertFrom-CliXml }
        ) {
            Import-Sequence in.fq | & $_ | Find-MultiplePattern @{ p = 'AAAAC'; q = 'GGGGA' } -PassThru | Export-Sequence '{name}.fa'
            Get-Listing | Should -BeExactly 'in.fq p.fa q.fa'
            (Import-Sequence q.fa).Name | Should -BeExactly c
        }

        It 'makes the folders that hold a name, and splits matches too' {
            Find-MultiplePattern @{ p = 'AAAAC'; q = 'GGGGA' } in.fq | Export-Sequence '{name}/{Name}.fa.gz'
            Get-Listing | Should -BeExactly 'in.fq p p/p.fa.gz q q/q.fa.gz'
            Expand-Gzip q/q.fa.gz | Should -BeExactly '>c:1-5 q|GGGGA|'
        }

        It 'writes nothing if one of the files exists' {
            $null = New-Item q -ItemType Directory
            Set-Text q/r.fq old
            { Find-MultiplePattern @{ p = 'AAAAC'; q = 'GGGGA' } in.fq -PassThru | Export-Sequence '{name}/r.fq' } |
                Should -Throw -ErrorId 'FileExists,*'
            Get-Listing | Should -BeExactly 'in.fq q q/r.fq'
        }

        It 'refuses records without a match' {
            Import-Sequence in.fq | Export-Sequence '{name}.fq' -ErrorVariable errors 2>$null 3>$null
            $errors[0].Exception.Message | Should -BeLike '*-PassThru*'
            Get-Listing | Should -BeExactly in.fq
        }

        It 'keeps the order in each file when the buffers are written out in between' {
            $letters = 'ACGT' * 5000
            1..3 | ForEach-Object { foreach ($name in 1..600) { @{ Name = $_; Sequence = $letters; PatternName = $name } } } |
                Export-Sequence '{name}.fa' -LineWidth 0
            $texts = (1..600).ForEach{ Get-Text "$_.fa" }
            $texts -cne ">1|$letters|>2|$letters|>3|$letters|" | Should -HaveCount 0
        }
    }

    Context 'the old file' {
        It 'stays without -Force, under -WhatIf and when the search fails' {
            { Import-Sequence in.fq | Export-Sequence in.fq } | Should -Throw -ErrorId 'FileExists,*'
            Find-MultiplePattern AAAAC in.fq -PassThru | Export-Sequence in.fq -Force -WhatIf
            Find-MultiplePattern AAAAC missing.fq -PassThru 2>$null | Export-Sequence in.fq -Force -WarningVariable warnings 3>$null

            $warnings | Should -BeLike 'Nothing was written*'
            Get-Text in.fq | Should -BeExactly $reads
            Get-Listing | Should -BeExactly in.fq
        }

        It 'can be the file that is read' {
            Set-Text in.fq ($reads * 9000)
            Find-MultiplePattern GTGTGT in.fq -PassThru | Export-Sequence in.fq -Force
            (Get-Text in.fq) -ceq (($first + $third) * 9000) | Should -BeTrue
        }

        It 'is not replaced by the part of itself that could be read' {
            Set-Text in.fq ($damaged = $reads + '@d|ACGT|+|II|' + $reads)
            Import-Sequence in.fq 2>$null | Export-Sequence in.fq -Force -WarningVariable kept 3>$null
            Import-Sequence in.fq 2>$null | Export-Sequence part.fq -WarningVariable written 3>$null

            Get-Text in.fq | Should -BeExactly $damaged
            $kept | Should -BeLike 'Nothing was written*'
            Get-Text part.fq | Should -BeExactly $reads
            $written | Should -BeLike '*is incomplete*'
        }

        It 'is the same file if its name is in another case' -Skip:$IsLinux {
            Set-Text in.fq ($damaged = $reads + '@d|ACGT|+|II|' + $reads)
            Import-Sequence in.fq 2>$null | Export-Sequence IN.fq -Force 3>$null
            Get-Text in.fq | Should -BeExactly $damaged
        }

        It 'passes its mode on' -Skip:$IsWindows {
            Set-Text p.fq old
            [IO.File]::SetUnixFileMode("$PWD/p.fq", 'UserRead')
            Find-MultiplePattern @{ p = 'AAAAC' } in.fq -PassThru | Export-Sequence '{name}.fq' -Force
            [IO.File]::GetUnixFileMode("$PWD/p.fq") | Should -Be UserRead
        }
    }
}
