BeforeDiscovery { . $PSScriptRoot/Support.ps1 }

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $binary = Join-Path $TestDrive program.bin
    $bytes = [byte[]] (255, 0, 10) + [Text.Encoding]::Unicode.GetBytes('Кот котик') + [byte[]] (0, 79, 255) + [Text.Encoding]::UTF8.GetBytes('КОТ')
    [IO.File]::WriteAllBytes($binary, $bytes)
    $empty = (New-Item (Join-Path $TestDrive empty.bin)).FullName

    $document = Join-Path $TestDrive letter.txt
    Set-Content $document "Dear 😀,`r`nthere is no`r`n   warranty at all.`r`nYours`r`n" -NoNewline -Encoding utf8BOM
    $other = Join-Path $TestDrive other.txt
    Set-Content $other "One`ntwo`nTHERE`nis no warranty!`nDear 😀, there`n" -NoNewline
}

Describe '-Format Binary' {
    It 'counts bytes, and names each encoding' {
        $found = Find-MultiplePattern кот $binary -Format Binary
        $found.ForEach{ "$($_.Start)-$($_.End) $($_.Encoding) $($_.Value)" } |
            Should -BeExactly '4-9 UTF-16LE Кот', '12-17 UTF-16LE кот', '25-30 UTF-8 КОТ'
        $found[0].Line, $found[0].LineNumber, $found[0].Record | Should -Be $null, $null, $null
        $found[0] | Out-String | Should -BeLike '*program.bin:4:Кот*UTF-16LE*'
    }

    It 'reads neighbours in the encoding of the match, and takes no stray bytes for a letter' {
        (Find-MultiplePattern кот, котик $binary -Format Binary -WholeWord).Start | Should -Be 4, 12, 25
    }

    It 'counts, answers and lists' {
        (Find-MultiplePattern кот, dog $binary -Format Binary -Count).ForEach{ $_.Count } | Should -Be 3, 0
        (Find-MultiplePattern кот $binary, $empty -Format Binary -Count -CountBy File).ForEach{ $_.Count } | Should -Be 3, 0
        Find-MultiplePattern кот $binary -Format Binary -Quiet -CaseSensitive | Should -BeTrue
        (Get-Item $binary | Find-MultiplePattern кот -Format Binary -List).Start | Should -Be 4
    }

    It 'searches what gzip holds, and tells of a cut file' {
        $path = Join-Path $TestDrive program.gz
        $gzip = [IO.Compression.GZipStream]::new([IO.File]::Create($path), [IO.Compression.CompressionMode]::Compress)
        $gzip.Write($bytes, 0, $bytes.Length)
        $gzip.Dispose()
        (Find-MultiplePattern кот $path -Format Binary).Start | Should -Be 4, 12, 25

        [IO.File]::WriteAllBytes($path, ([IO.File]::ReadAllBytes($path) | Select-Object -SkipLast 4))
        $found = Find-MultiplePattern кот $path -Format Binary -ErrorVariable faults -ErrorAction SilentlyContinue
        $found.Start | Should -Be 4, 12, 25
        $faults | Should -HaveCount 1
    }
}

Describe '-Format Document' {
    It 'finds a phrase across a line wrap, in the units of the file' {
        $match = Find-MultiplePattern "no `t warranty" $document -Format Document -Context 1
        $match.Value | Should -BeExactly "no`r`n   warranty"
        (Get-Content -Raw $document).Substring($match.Start - 1, $match.Length) | Should -BeExactly $match.Value
        $match.Pattern, $match.LineNumber, $match.Line | Should -Be "no `t warranty", 2, 'there is no'
        $match.Context.PreContext + $match.Context.PostContext | Should -Be 'Dear 😀,', '   warranty at all.'
    }

    It 'counts a run as one letter' {
        $match = Find-ApproximateMatch 'is no warrenty' $document -Format Document
        $match.Distance, $match.Cigar | Should -Be 1, '10=1X3='
        $match | Out-String | Should -BeLike '*letter.txt:2:is no warranty*distance 1: is no warr*nty*'
        (Find-ScaledMatch 'a b' -Text "aa`n`nbb a`n`nb" -Format Document).Value | Should -Be "a`n`nb", "a`n`nb"
    }

    It 'makes a document of each string' {
        ('x', "a`tb", "x`n`na`nb" | Find-MultiplePattern 'a b' -Format Document).LineNumber | Should -Be 2, 3
        'x', "a `n b" | Find-MultiplePattern 'a b' -Format Document -PassThru | Should -BeExactly "a `n b"
        Find-MultiplePattern 'no warranty' $document -Format Document -PassThru | Should -BeExactly (Get-Content -Raw $document)
    }

    It 'reads <encoding> as Get-Content does' -ForEach @{ encoding = 'unicode' }, @{ encoding = 'utf32' }, @{ encoding = 'latin1' } {
        Set-Content TestDrive:/coded.txt "é`r`nun`r`ncafé" -Encoding $encoding
        $match = Find-MultiplePattern 'un café' TestDrive:/coded.txt -Format Document -WarningAction SilentlyContinue
        $match.Start, $match.End, $match.LineNumber | Should -Be 4, 11, 2
    }

    It 'gives both sides of a shared passage their own places, and draws each document whole' {
        $found = Find-MaximalMatch -QueryPath $other -Path $document -Format Document -MinimumLength 12
        $found.ForEach{ "$($_.LineNumber) $($_.Start)-$($_.End) $($_.QueryLineNumber) $($_.QueryStart)-$($_.QueryEnd)" } |
            Should -Be '1 9-34 2 8-28', '1 1-16 5 31-45'

        $found | Export-DotPlot TestDrive:/live.svg
        [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($found)) |
            ForEach-Object { $_ } | Export-DotPlot TestDrive:/copied.svg
        $picture = Get-Content -Raw TestDrive:/live.svg
        $picture | Should -BeLike '*>letter.txt<*>other.txt<*'
        Get-Content -Raw TestDrive:/copied.svg | Should -Be $picture
    }
}

Describe 'A format applies to the members of an archive in a tree' {
    BeforeAll {
        $tree = (New-Item (Join-Path $TestDrive tree) -ItemType Directory).FullName
        Compress-Archive $binary, $document (Join-Path $tree both.zip)
    }

    It 'as bytes' {
        (Find-MultiplePattern котик $tree -Recurse -Format Binary).ForEach{ "$($_.Entry) $($_.Start)" } | Should -Be 'program.bin 12'
    }

    It 'as documents' {
        $found = Find-MultiplePattern 'no warranty' $tree -Recurse -Format Document -WarningAction SilentlyContinue
        $found.Entry, $found.LineNumber | Should -Be 'letter.txt', 2
    }
}

Describe 'What a format cannot do' {
    It 'is refused by name: <name>' -ForEach @(
        @{ name = 'Find-ApproximateMatch*Binary'; call = { Find-ApproximateMatch abc $binary -Format Binary } }
        @{ name = 'Find-ScaledMatch*Binary'; call = { Find-ScaledMatch abc $binary -Format Binary } }
        @{ name = 'Find-MaximalMatch*Binary'; call = { Find-MaximalMatch abc $binary -Format Binary } }
        @{ name = 'New-SuffixIndex*Binary'; call = { New-SuffixIndex $binary -Format Binary } }
        @{ name = 'Binary*-PassThru'; call = { Find-MultiplePattern abc $binary -Format Binary -PassThru } }
        @{ name = 'Binary*-Context'; call = { Find-MultiplePattern abc $binary -Format Binary -Context 1 } }
        @{ name = 'Binary*-Alphabet'; call = { Find-MultiplePattern acg $binary -Format Binary -Alphabet Dna } }
        @{ name = 'Binary*string'; call = { 'xyz' | Find-MultiplePattern abc -Format Binary } }
        @{ name = 'New-SuffixIndex*Document'; call = { New-SuffixIndex $document -Format Document } }
        @{ name = 'Add-SpineText*Document'; call = { New-SpineIndex -Text a | Add-SpineText $document -Format Document } }
        @{ name = 'Document*-Index'; call = { Find-MultiplePattern a -Index (New-SuffixIndex -Text a) -Format Document } }
        @{ name = 'Document*an index'; call = { New-SuffixIndex -Text a | Find-MaximalMatch a -Format Document } }
        @{ name = 'Document*-Circular'; call = { Find-MultiplePattern a $document -Format Document -Circular } }
    ) {
        $call | Should -Throw "*$name*" -ErrorId 'ConflictingParameters,*'
    }
}
