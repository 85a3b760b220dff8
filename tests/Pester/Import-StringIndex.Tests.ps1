BeforeAll {
    . $PSScriptRoot/Support.ps1
    $saved = New-SuffixIndex "$ExampleData/lambda.fa" | Export-StringIndex "$TestDrive/lambda.sidx" -PassThru
}

Describe 'Import-StringIndex' {
    It 'opens a file given by <how>' -ForEach @(
        @{ how = 'wildcard'; command = { Import-StringIndex "$TestDrive/lamb*" } }
        @{ how = 'literal path'; command = { Import-StringIndex -LiteralPath $saved -SkipVerify } }
        @{ how = 'piped file'; command = { Get-ChildItem $TestDrive -Filter lambda.sidx | Import-StringIndex } }
        @{ how = 'piped name'; command = { $saved.FullName | Import-StringIndex } }
    ) {
        $index = & $command
        $index | Format-Match Kind, Alphabet, Length, RecordCount, SizeInBytes, Path | Should -BeExactly "Suffix Dna 48502 1 $($saved.Length) $saved"
        $index.Dispose()
    }

    It 'reports <id>, and goes on' -ForEach @(
        @{ id = 'IndexDamaged'; change = { $bytes[100000] = $bytes[100000] -bxor 1; $bytes } }
        @{ id = 'IndexTruncated'; change = { $bytes[0..9999] } }
        @{ id = 'IndexTooNew'; change = { $bytes[8] = 99; $bytes } }
        @{ id = 'NotAnIndex'; change = { $bytes[1..99] } }
    ) {
        $bytes = [IO.File]::ReadAllBytes($saved)
        [IO.File]::WriteAllBytes("$TestDrive/bad.sidx", [byte[]] (& $change))

        $index = Import-StringIndex "$TestDrive/bad.sidx", $saved -ErrorVariable failed -ErrorAction SilentlyContinue

        $failed.FullyQualifiedErrorId | Should -BeLike "$id,*"
        $failed.Exception.Message | Should -BeLike '*bad.sidx*'
        $index.Path | Should -Be $saved.FullName
        $index.Dispose()
    }
}
