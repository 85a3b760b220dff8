# Likely slips must not end in a silent wrong answer.

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $lambda = "$ExampleData/lambda.fa"
    $saved = New-SpineIndex $lambda | Export-StringIndex $TestDrive/lambda.sidx -PassThru
    Set-Content $TestDrive/protein.fa '>p', MKVLWFPEHHQ
}

Describe 'A slip' {
    It 'is an error: <what>' -ForEach @(
        @{ what = 'a saved index as a text'; says = '*is a saved index*'; call = { Find-MultiplePattern GAATTC $saved } }
        @{ what = 'a record as -Text'; says = '*is a sequence record*'; call = { Find-MultiplePattern GAATTC -Text (Import-Sequence $lambda) } }
        @{ what = 'an index as -Path'; says = '*is an index*'; call = { Find-MultiplePattern GAATTC (New-SuffixIndex -Text a) } }
        @{ what = 'a path for an open index'; says = '*Import-StringIndex*'; call = { Add-SpineText -Text a -Index "$saved" } }
        @{ what = 'a query that is no sequence'; says = '*is not a query*'; call = { Find-MaximalMatch ([pscustomobject] @{ Letters = 'ACGT' }) $lambda } }
        @{ what = 'an index of no file'; says = '*match no file*'; call = { New-SuffixIndex $TestDrive/*.none -WarningAction SilentlyContinue } }
    ) {
        { $ErrorActionPreference = 'Stop'; & $call } | Should -Throw $says
    }

    It 'gets one warning: <what>' -ForEach @(
        @{ what = 'lines as FASTA'; says = '*applies only to files*'; call = { '>a', 'ACGT' | Find-MultiplePattern GAATTC -Format Fasta } }
        @{ what = 'a folder'; says = '*is a folder*'; call = { Find-MultiplePattern GAATTC $ExampleData } }
        @{ what = 'a pattern file as -Pattern'; says = '*-PatternPath*'; call = { Find-MultiplePattern $ExampleData/indicators.txt $ExampleData/server.log } }
        @{ what = 'protein for a DNA index'; says = '*looks like Protein*'; call = { Import-StringIndex $saved | Add-SpineText $TestDrive/protein.fa } }
        @{ what = 'protein against DNA'; says = '*looks like Protein*'; call = { Find-MaximalMatch -QueryPath $TestDrive/protein.fa $lambda } }
        @{ what = 'a picture named PNG'; says = '*neither compresses nor converts*'; call = { @() | Export-DotPlot $TestDrive/plot.png } }
    ) {
        $said = @(& $call 3>&1)
        $said.Count | Should -Be 1
        $said[0] | Should -BeLike $says
    }

    It 'is none when objects name files by <_>' -ForEach FullName, Path {
        ([pscustomobject] @{ $_ = "$ExampleData/server.log" } | Find-MultiplePattern 'disk full').LineNumber | Should -Be 8
    }
}

Describe 'A pattern that PowerShell reads as a number' {
    It 'gets a warning if its spelling is lost, and is found in quotes' {
        $line = 'error 0x80070005 in version 1.10'
        $null = Find-MultiplePattern 0x80070005,
            1.10 -Text $line -WarningVariable said 3>$null
        $said.Message | ForEach-Object { $_.Split(' ')[-1] } | Should -Be "'0x80070005'.", "'1.10'."
        (Find-MultiplePattern '0x80070005', '1.10' -Text $line).Value | Should -Be '0x80070005', '1.10'
    }

    It 'gets none if it is searched for as typed' {
        (Find-MultiplePattern 404, 500 -Text 'status 404' -WarningAction Stop).Value | Should -Be 404
        (Find-MultiplePattern 0x10 -Text 'at 0x10' -WarningAction Stop).Value | Should -Be '0x10'
    }
}

Describe 'A read that is nearly all N' {
    It 'gets one warning when it matches any DNA' {
        $reads = [ordered] @{ failed = 'NNNNNNNN'; poor = 'nnAnnCnn'; usable = 'NNANGCNN' }
        $found = Find-ApproximateMatch $reads -Text TTTTTTTTTT -Alphabet Dna -Metric Hamming -MaxDistance 2 -Strand Forward -WarningVariable said 3>$null
        $found.PatternName | Sort-Object -Unique | Should -Be failed, poor
        "$said" | Should -BeLike "Pattern 'failed' matches any DNA*This is true of 2 patterns.*"
    }
}
