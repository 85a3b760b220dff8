BeforeAll {
    . $PSScriptRoot/Support.ps1

    function Save-Text([string] $Name, [string] $Content) {
        $path = Join-Path $TestDrive $Name
        Set-Content -LiteralPath $path -Value $Content -NoNewline
        $path
    }

    # Expects one warning that names the file, and searches again with the first parameter that it advises.
    function Find-AsAdvised([string] $Pattern, [string] $Path) {
        $quiet = @{ WarningAction = 'SilentlyContinue'; ErrorAction = 'SilentlyContinue' }
        Find-MultiplePattern $Pattern $Path -WarningVariable warnings @quiet | Should -BeNullOrEmpty
        $named = @($warnings | Where-Object { $_ -match '(give|search with) -(Format|Alphabet)' })
        $named | Should -Not -BeNullOrEmpty
        $named[0] | Should -BeLike "*$Path*"
        $null = $named[0] -match '-(Format|Alphabet) (\w+)'
        $advised = @{ $Matches[1] = $Matches[2] }
        Find-MultiplePattern $Pattern $Path @advised -WarningAction Stop -ErrorAction Stop
    }

    $dna = 'ACCGGTATCG' * 6
    $protein = 'MKWVTFISLL' * 6
}

Describe 'Sequences in <name>' -ForEach @(
    @{ Name = 'GenBank'; Content = "LOCUS       pX 20 bp DNA`nORIGIN`n        1 ttttttttga ttacattttt`n//`n" }
    @{ Name = 'EMBL'; Content = "ID   pX; DNA; 20 BP.`nSQ   Sequence`n     ttttttttga ttacattttt    20`n//`n" }
    @{ Name = 'GFF3'; Content = "##gff-version 3`n##FASTA`n>pX`nttttttttga`nttacattttt`n" }
) {
    BeforeAll {
        $path = Save-Text annotated $Content
    }

    It 'are searched when a strand is given' {
        Find-MultiplePattern GATTACA $path -Strand Both | Format-Match Record, Start, End | Should -Be 'pX 9 15'
    }

    It 'are found by following the warning' {
        Find-AsAdvised GATTACA $path | Format-Match Record, Start, End | Should -Be 'pX 9 15'
    }

    It 'are imported, indexed, and read as a query and as patterns' {
        Import-Sequence $path | Format-Match Name, Length, Alphabet | Should -Be 'pX 20 Dna'
        (New-SuffixIndex $path -Alphabet Dna | Find-MultiplePattern GATTACA).Start | Should -Be 9
        $reference = Save-Text reference.fa ">r`nCCGATTACACC"
        (Find-MaximalMatch -Path $reference -QueryPath $path -MinimumLength 7).QueryStart | Should -Be 9
        (Find-MultiplePattern -PatternPath $path -Path $path -Strand Forward).PatternName | Should -Be pX
    }
}

Describe '2bit' {
    It 'is searched, imported and indexed as DNA' {
        $path = Join-Path $TestDrive s.2bit
        $hex = '4327411A000000000100000000000000', '017316000000', '08000000000000000000000000000000', 'E098'
        [IO.File]::WriteAllBytes($path, [Convert]::FromHexString(-join $hex))
        Find-MultiplePattern GATTACA $path -WarningAction Stop | Format-Match Record, Start, End | Should -Be 's 1 7'
        (Import-Sequence $path).Sequence | Should -BeExactly GATTACAT
        (New-SuffixIndex $path | Find-MultiplePattern TGTAATC).Strand | Should -Be Reverse
    }
}

Describe 'A wrong guess at a format or an alphabet' {
    It 'names the parameter that finds a command in a console log' {
        $path = Save-Text console.txt ">whoami`nadministrator`n>hostname`nWORKSTATION`n>mimikatz.exe`nOK`n"
        (Find-AsAdvised mimikatz $path).LineNumber | Should -Be 5
    }

    It 'names the one that finds a title' {
        (Find-AsAdvised Plate (Save-Text title.fa "Plate 2`n>a`n$dna")).LineNumber | Should -Be 1
    }

    It 'names the one that finds text after FASTA' {
        $path = Save-Text tail.fa (">a`n$dna`n" * 100 + 'from 10.0.0.1')
        (Find-AsAdvised 10.0.0.1 $path).LineNumber | Should -Be 201
    }

    It 'names the one that finds FASTA in a mail' {
        $path = Save-Text mail.txt "Dear Ann,`nhere is`nthe clone`nat last.`n>a`n${dna}GAT`nTACA"
        (Find-AsAdvised GATTACA $path).Start | Should -Be 61
    }

    It 'names the one that finds protein after DNA' {
        (Find-AsAdvised SIINFEKL (Save-Text mixed.fa (">a`n$dna`n" * 100 + ">p`nSIINFEKL"))).Record | Should -Be p
    }

    It 'names the one that finds the reverse strand of DNA after protein' {
        $path = Save-Text mixed.fa (">p`n$protein`n" * 100 + ">d`n${dna}GATTACA")
        (Find-AsAdvised TGTAATC $path).Strand | Should -Be Reverse
    }
}
