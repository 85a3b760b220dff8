BeforeAll {
    . $PSScriptRoot/Support.ps1

    # Random lines hardly shrink, which makes the file large enough to be decoded ahead.
    $noise = [byte[]]::new(57 * 20000)
    [Random]::new(1).NextBytes($noise)
    $text = [Convert]::ToBase64String($noise, 'InsertLineBreaks')
    $plain = Join-Path $TestDrive noise.txt
    [IO.File]::WriteAllText($plain, $text)
    $packed = Join-Path $TestDrive noise.gz
    $gzip = [IO.Compression.GZipStream]::new([IO.File]::Create($packed), [IO.Compression.CompressionLevel]::Optimal)
    $gzip.Write([IO.File]::ReadAllBytes($plain))
    $gzip.Dispose()
    $expected = (Find-MultiplePattern abc $plain -Format Text).LineNumber
}

Describe 'A large compressed file' {
    It 'gives the matches of its text with -ThrottleLimit <_>' -ForEach 1, 4 {
        $expected.Count | Should -BeGreaterThan 10
        (Find-MultiplePattern abc $packed -Format Text -ThrottleLimit $_).LineNumber | Should -Be $expected
    }

    It 'is searched up to a cut, whose place the error gives' {
        $cut = Join-Path $TestDrive cut.gz
        $length = (Get-Item $packed).Length - 4
        [IO.File]::WriteAllBytes($cut, [ArraySegment[byte]]::new([IO.File]::ReadAllBytes($packed), 0, $length).ToArray())
        $found = Find-MultiplePattern abc $cut -Format Text -ErrorAction SilentlyContinue -ErrorVariable faults
        $found.LineNumber | Should -Be $expected
        $faults.FullyQualifiedErrorId | Should -BeLike 'TruncatedFile,*'
        "$faults" | Should -BeLike "*after $length bytes*"
    }

    It 'is closed when the pipeline stops early' {
        (Find-MultiplePattern abc $packed -Format Text | Select-Object -First 1).LineNumber | Should -Be $expected[0]
        { [IO.File]::Open($packed, 'Open', 'ReadWrite', 'None').Dispose() } | Should -Not -Throw
    }
}
