BeforeDiscovery { . $PSScriptRoot/Support.ps1 }

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $lambda = Join-Path $ExampleData lambda.fa
    $primers = Join-Path $ExampleData primers.csv
    $control = Import-Csv $primers | Where-Object Name -EQ control
    $place = 'PatternName', 'Start', 'End', 'Strand'
}

Describe 'Find-Amplicon' {
    It 'answers: <about>' -Tag Cases -ForEach (Get-Case Find-Amplicon) { Assert-Case $_ }

    It 'takes two primers and a path by position' {
        $product = Find-Amplicon $control.Forward $control.Reverse $lambda
        $product | Format-Match Start, End, Length | Should -Be '7131 7630 500'
        $product.Value | Should -BeLike "$($control.Forward)*"
        $product.PatternName | Should -Be "$($control.Forward)/$($control.Reverse)"
        $product.ReversePrimer | Should -Be $control.Reverse
    }

    It 'finds <expected> with <with.Keys>' -ForEach @(
        @{ with = @{ Strand = 'Both' }; expected = 'control', 'minus' }
        @{ with = @{ Strand = 'Reverse' }; expected = 'minus' }
        @{ with = @{ MaxDistance = 1 }; expected = 'control', 'variant', 'minus' }
        @{ with = @{ MaxDistance = 1; Clamp = 1 }; expected = 'control', 'variant', 'minus' }
        @{ with = @{ MaxDistance = 1; Clamp = 2 }; expected = 'control', 'minus' }
        @{ with = @{ Circular = $true }; expected = 'control', 'minus', 'cos' }
        @{ with = @{ MinimumLength = 501 }; expected = 'minus' }
        @{ with = @{ MaximumLength = 500; ThrottleLimit = 1 }; expected = 'control' }
    ) {
        (Find-Amplicon -PrimerPath $primers $lambda @with).PatternName | Should -Be $expected
    }

    It 'gives the same products for piped records and strings' {
        $record = Import-Sequence $lambda
        $expected = Find-Amplicon -PrimerPath $primers $lambda | Format-Match $place
        $record | Find-Amplicon -PrimerPath $primers | Format-Match $place | Should -Be $expected
        $record.Sequence | Find-Amplicon -PrimerPath $primers | Format-Match $place | Should -Be $expected
    }

    It 'answers by an index''s structure, in the order of the pairs' {
        $found = New-SuffixIndex $lambda | Find-Amplicon -PrimerPath $primers -MaxDistance 1 -StatisticsVariable cost
        $found.PatternName | Should -Be control, minus, variant
        $cost.ScannedPatterns | Should -Be 0
    }

    It 'reads GenBank as sequences' {
        $lines = 'LOCUS       demo  14 bp    DNA     linear', 'ORIGIN', '        1 aacgttccat tcca', '//'
        Set-Content $TestDrive/demo.gb $lines
        Find-Amplicon AACG TGG $TestDrive/demo.gb | Format-Match Record, End | Should -Be 'demo 9', 'demo 14'
    }

    It 'gives each product its row of the table' {
        (Find-Amplicon -PrimerPath $primers $lambda)[0].PatternObject.Reverse | Should -Be $control.Reverse
    }

    It 'counts each pair''s products, zeros included' {
        Find-Amplicon -PrimerPath $primers $lambda -Count | Format-Match PatternName, Count |
            Should -Be 'control 1', 'minus 1', 'variant 0', 'cos 0'
    }

    It 'answers -Quiet once' {
        'TTTT', 'AACGTTCCA', 'AACGTTCCA' | Find-Amplicon AACG TGG -Quiet | Should -BeExactly $true
        Find-Amplicon AACG TGG -Text TTTT -Quiet | Should -BeFalse
    }

    It 'reports <id> for a bad row, and searches for the other pairs' -ForEach @(
        @{ row = 'bad,AACG,TGGXGGTTGG'; id = 'InvalidPatternLetter' }
        @{ row = 'bad,A,TGG'; id = 'DistanceTooLarge' }
        @{ row = 'bad,AACG'; id = 'InvalidPatternTable' }
    ) {
        Set-Content $TestDrive/pairs.csv 'good,AACG,TGG', $row, 'good,AACG,TGG'
        $parameters = @{ PrimerPath = "$TestDrive/pairs.csv"; Text = 'AACGTTCCA'; MaxDistance = 1; Strand = 'Forward' }
        $found = Find-Amplicon @parameters -ErrorVariable failed -ErrorAction SilentlyContinue
        $found.PatternName | Should -Be good
        $failed[-1].FullyQualifiedErrorId | Should -BeLike "$id,*"
    }

    It 'refuses a file that is no table of primers' {
        { Find-Amplicon -PrimerPath $lambda $lambda -ErrorAction Stop } | Should -Throw -ErrorId 'NoPrimerPairs,*'
    }

    It 'says how to get the longer products that an ipcress file asks for' {
        Set-Content $TestDrive/long.ipcress 'long AACG TGG 100 9000'
        $parameters = @{ PrimerPath = "$TestDrive/long.ipcress"; Text = 'AACG' + 'T' * 6000 + 'CCA' }
        Find-Amplicon @parameters 3>&1 | Should -BeLike '*give -MaximumLength 9000.'
        (Find-Amplicon @parameters -MaximumLength 9000).Length | Should -Be 6007
    }

    It 'refuses <with.Keys>' -ForEach @(
        @{ with = @{ MinimumLength = 6000 } }
        @{ with = @{ Alphabet = 'Protein' } }
        @{ with = @{ Count = $true; Quiet = $true } }
    ) {
        { Find-Amplicon AACG TGG -Text AACG @with } | Should -Throw -ErrorId 'ConflictingParameters,*'
    }
}
