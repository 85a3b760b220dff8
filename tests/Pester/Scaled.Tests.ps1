BeforeDiscovery { . $PSScriptRoot/Support.ps1 }
BeforeAll { . $PSScriptRoot/Support.ps1 }

Describe 'Find-ScaledMatch' {
    It 'answers: <about>' -Tag Cases -ForEach (Get-Case Find-ScaledMatch) { Assert-Case $_ }

    It 'bounds the scales exactly, with <rounding>' -ForEach @(
        @{ rounding = 'Floor'; bounds = '7/3 5/2 2.5' }
        @{ rounding = 'Nearest'; bounds = '13/6 9/4 2.25' }
    ) {
        Find-ScaledMatch aabbbaac -Text ccccaaaaabbbbbbbaaaacccbbbb -Rounding $rounding |
            Format-Match MinScaleFraction, MaxScaleFraction, MaxScale | Should -Be $bounds
    }

    It 'gives each start its least end' {
        Find-ScaledMatch aab -Text aaaaaaabbb -AllPositions | Format-Match Start, End | Should -Be '1 10', '2 10', '3 9', '4 9', '5 8', '6 8'
    }

    It 'counts dominant positions, or all' {
        Find-ScaledMatch aab, ba -Text aaaaaaabbb -Count | Format-Match Count | Should -Be 1, 0
        Find-ScaledMatch aab -Text aaaaaaabbb -Count -AllPositions | Format-Match Count | Should -Be 6
        Find-ScaledMatch aab -Text ab -Quiet | Should -BeFalse
    }
}

Describe 'New-ScaledIndex' {
    It 'answers in the expanded layout: <about>' -ForEach (Get-Case Find-ScaledMatch) {
        $rounding = $_.parameters.Rounding
        Assert-Case $_ -NewIndex { param($source) New-ScaledIndex @source -Layout Expanded -Rounding $rounding }
    }

    It 'scans <scanned> pattern(s) for another rounding when <layout>' -ForEach @(@{ layout = 'Compact'; scanned = 0 }, @{ layout = 'Expanded'; scanned = 1 }) {
        New-ScaledIndex -Text aaaabb -Layout $layout | Find-ScaledMatch aab -Rounding Ceiling -StatisticsVariable statistics -Quiet | Should -BeTrue
        $statistics.ScannedPatterns | Should -Be $scanned
    }

    It 'refuses to expand a text with one long run, and names the other layout' {
        $refusal = { New-ScaledIndex -Text (('ab' * 50000) + ('c' * 10000)) -Layout Expanded -MemoryLimit 1GB } | Should -Throw -ErrorId 'MemoryLimitExceeded,*' -PassThru
        $refusal.Exception.Message | Should -BeLike '*needs about 31.3 GB*-Layout Compact*'
    }
}
