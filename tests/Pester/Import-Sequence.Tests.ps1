BeforeAll {
    . $PSScriptRoot/Support.ps1

    function Save-Text([string] $Name, [string] $Content, $Encoding = 'utf8') {
        $path = Join-Path $TestDrive $Name
        Set-Content -LiteralPath $path -Value $Content -Encoding $Encoding -NoNewline
        $path
    }

    function Save-Gzip([string] $Name, [string] $Content, [int] $BytesToCut = 0) {
        $stored = [IO.MemoryStream]::new()
        $gzip = [IO.Compression.GZipStream]::new($stored, [IO.Compression.CompressionLevel]::Fastest)
        $gzip.Write([Text.Encoding]::UTF8.GetBytes($Content))
        $gzip.Dispose()
        $path = Join-Path $TestDrive $Name
        [IO.File]::WriteAllBytes($path, ($stored.ToArray() | Select-Object -SkipLast $BytesToCut))
        $path
    }
}

Describe 'Import-Sequence' {
    It 'reads FASTA' {
        $path = Save-Text a.fa ">one first clone`r`nAC GT`r`nac`r`n>two`r`n"
        $records = Import-Sequence $path
        $records | Format-Match Name, Description, Sequence, Length | Should -BeExactly 'one first clone ACGTac 6', 'two   0'
        $records[0] | Should -BeOfType StringIndex.SequenceRecord
        $records[0].Path | Should -Be $path
        $null -eq $records[0].Quality | Should -BeTrue
    }

    It 'reads compressed FASTQ with its quality' {
        Import-Sequence (Save-Gzip reads.dat "@r 1`nAC`nGT`n+`n@I`n+5`n") | Format-Match Name, Sequence, Quality | Should -BeExactly 'r ACGT @I+5'
    }

    It 'takes wildcards, literal paths, and piped files and paths, and skips folders' {
        $folder = New-Item (Join-Path $TestDrive many inner) -ItemType Directory | Split-Path
        $null = Save-Text many/a1.fa ">plain`nA"
        $odd = Save-Text 'many/a[1].fa' ">odd`nC"
        (Import-Sequence $folder/*).Name | Sort-Object | Should -Be odd, plain
        (Import-Sequence -LiteralPath $odd).Name | Should -Be odd
        (Get-ChildItem $folder | Import-Sequence).Name | Sort-Object | Should -Be odd, plain
        ($odd, (Get-Item $folder/a1.fa), $odd | Import-Sequence).Name | Should -Be odd, plain, odd
    }

    It 'takes -Format and -Encoding' {
        (Import-Sequence (Save-Text loose.txt "> Coming?`nYes") -Format Fasta).Sequence | Should -BeExactly Yes
        $path = Save-Text cyrillic.fa ">ген`nACGT" windows-1251
        (Import-Sequence $path -Encoding windows-1251).Name | Should -BeExactly 'ген'
        $null = Import-Sequence $path -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -HaveCount 1
        $warnings[0] | Should -BeLike '*cyrillic.fa*-Encoding*'
    }

    It 'reports each bad file and goes on' {
        $paths = @(
            Join-Path $TestDrive missing.fa
            Save-Text mail.txt "> Are you coming?`nYes, at noon."
            Save-Text cut.fq "@sound`nACGT`n+`nIIII`n@cut`nACGT`n+`nII"
            Save-Gzip cut.fa.gz ">whole`nACGT`n>last`nACGT`n" -BytesToCut 3
            Save-Text good.fa ">good`nACGT"
        )
        (Import-Sequence $paths -ErrorVariable errors -ErrorAction SilentlyContinue).Name | Should -Be sound, whole, good
        $errors.FullyQualifiedErrorId -replace ',.*' | Should -Be PathNotFound, NotSequenceFile, TruncatedRecord, TruncatedFile
        $errors.TargetObject | Should -Be $paths[0..3]
    }

    It 'gives records that are searched as their file is' {
        $path = Save-Text proteins.fa ">long`nMKWVTFISLLFLFSSAYS`n>like-dna`nGATTACA"
        $fields = 'Path', 'Record', 'Start', 'Strand'
        $piped = Import-Sequence $path | Find-MultiplePattern TA, WV | Format-Match $fields
        $piped | Should -HaveCount 2
        $piped | Should -BeExactly (Find-MultiplePattern TA, WV $path | Format-Match $fields)
    }

    It 'releases the file when the pipeline stops early' {
        $path = Save-Text many.fa (">r`nACGT`n" * 100000)
        (Import-Sequence $path | Select-Object -First 1).Name | Should -Be r
        { [IO.File]::Open($path, 'Open', 'Read', 'None').Dispose() } | Should -Not -Throw
    }

    It 'shows a long sequence by its start' {
        Import-Sequence $ExampleData/lambda.fa | Out-String -Width 120 | Should -Match '48502 GGGCGGCGACCTCGCGGG\w*… Enterobacteria'
    }

    It 'reads xz without showing its decompressor to other modules' {
        $path = Join-Path $TestDrive a.fa.xz
        [IO.File]::WriteAllBytes($path, [Convert]::FromBase64String('/Td6WFoAAAFpIt42AgAhARYAAAB0L+WjAQAHPmEKQUNHVAoAMJba3gABHAhEYCrIkEKZDQEAAAAAAVla'))
        (Import-Sequence $path).Sequence | Should -Be ACGT
        'SharpCompress.Compressors.Xz.XZStream' -as [type] | Should -BeNullOrEmpty
    }
}
