# Sequences that reach a cmdlet as something other than the records of Import-Sequence.

BeforeAll {
    . $PSScriptRoot/Support.ps1

    # Alone, the first would pass for DNA with ambiguity codes.
    Set-Content $TestDrive/peptides.fa '>p1', SAMGTK, '>p2', MKLVEEFAMGPQ
    $peptides = Import-Sequence $TestDrive/peptides.fa
    $fields = 'Record', 'Start', 'Strand'
    $expected = Find-MultiplePattern AMG $TestDrive/peptides.fa | Format-Match $fields
}

Describe 'Sequence objects' {
    It 'share one alphabet as <what>' -ForEach @(
        @{ what = 'rows of a table'; make = { $peptides | Select-Object Name, Sequence } }
        @{ what = 'hash tables'; make = { $peptides | ForEach-Object { @{ Name = $_.Name; Sequence = $_.Sequence } } } }
        @{ what = 'a dictionary'; make = { @{ p2 = 'MKLVEEFAMGPQ'; p1 = 'SAMGTK' } } }
    ) {
        $expected.Count | Should -Be 2
        & $make | Find-MultiplePattern AMG | Format-Match $fields | Should -BeExactly $expected
        & $make | New-SuffixIndex | Find-MultiplePattern AMG | Format-Match $fields | Should -BeExactly $expected
    }

    It 'keep their alphabet and file through <what>' -ForEach @(
        @{ what = 'CSV'; copy = { $peptides[0] | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ what = 'JSON'; copy = { $peptides[0] | ConvertTo-Json | ConvertFrom-Json } }
        @{ what = 'serialisation'; copy = { $peptides[0] | ConvertTo-CliXml | ConvertFrom-CliXml } }
    ) {
        $match = & $copy | Find-MultiplePattern AMG

        $match.Start | Should -Be 2
        $match.Path | Should -Be $peptides[0].Path
    }

    It 'keep their place among strings' {
        ([pscustomobject] @{ Sequence = 'EAMG' }, 'none', 'aamg', [pscustomobject] @{ Sequence = 'EEEAMG' } | Find-MultiplePattern AMG).Value |
            Should -BeExactly AMG, amg, AMG
    }

    It 'name a query when given as a dictionary' {
        Find-MaximalMatch @{ q = 'ACGTGAATTC' } -Text TTACGTGAATTC -MinimumLength 8 | Format-Match QueryRecord, QueryStart, Start, Length |
            Should -BeExactly ([pscustomobject] @{ QueryRecord = 'q'; QueryStart = 1; Start = 3; Length = 10 } | Format-Match QueryRecord, QueryStart, Start, Length)
    }
}

Describe 'Patterns from objects' {
    It 'are the product of an amplicon, not its primer' {
        $product = Find-Amplicon AACG TGG -Text AACGTTCCA
        (Find-MultiplePattern $product -Text AACGAAAACGTTCCA).Start | Should -Be 7
    }

    It 'warn when two reads count as one' {
        Set-Content $TestDrive/m1.fq '@a 1', 'GATTACA', '+', 'IIIIIII'
        Set-Content $TestDrive/m2.fq '@a 2', 'GATTACA', '+', '#######'
        $null = Find-MultiplePattern -PatternPath $TestDrive/m?.fq -Text GATTACA -WarningVariable warned 3>$null
        "$warned" | Should -BeLike '1 read(s) have the same name and sequence as an earlier read*'
    }
}
