BeforeAll {
    . $PSScriptRoot/Support.ps1

    # A sequence that sets the window's title, and the one-character form of ESC [.
    $trap = "`e]0;x`a`u{9B}"
    $controls = '[\p{Cc}-[\r\n\t]]'
    $folder = New-Item (Join-Path $TestDrive ($IsWindows ? 'plain' : $trap)) -ItemType Directory
    $fasta = Join-Path $folder a.fa
    $log = Join-Path $folder a.log
    Set-Content -LiteralPath $fasta ">r$trap d$trap", 'TTGAATTCAAGGCTAGCATCGGATCC'
    Set-Content -LiteralPath $log "$trap bad$trap and so on, until it is long"
    $pattern = @{ "n$trap" = "bad$trap" }

    # Out-String would strip some sequences itself, unless it renders them all. The styles are switched off by hand.
    function Get-Shown {
        $before = $PSStyle.OutputRendering
        try {
            $PSStyle.OutputRendering = 'Ansi'
            ($input | Out-String -Width 400) -replace '\e\[[0-9;]*m'
        }
        finally {
            $PSStyle.OutputRendering = $before
        }
    }
}

Describe 'The views of <what>' -ForEach @(
    @{ what = 'an exact match'; get = { Find-MultiplePattern $pattern -LiteralPath $log } }
    @{ what = 'a match in a sequence'; get = { Find-MultiplePattern @{ $trap = 'GGCT' } -LiteralPath $fasta } }
    @{ what = 'an approximate match'; get = { Find-ApproximateMatch $pattern -LiteralPath $log } }
    @{ what = 'a scaled match'; get = { Find-ScaledMatch $pattern -LiteralPath $log } }
    @{ what = 'a maximal match'; get = { Find-MaximalMatch (Import-Sequence -LiteralPath $fasta) -LiteralPath $fasta } }
    @{ what = 'a count'; get = { Find-MultiplePattern $pattern -LiteralPath $log -Count } }
    @{ what = 'a sequence record'; get = { Import-Sequence -LiteralPath $fasta } }
) {
    BeforeAll { $found = @(& $get)[0] }

    It 'show control characters as dots in <_>' -ForEach Format-Table, Format-List, Format-Wide, Format-Custom {
        $shown = $found | & $_ | Get-Shown
        $shown | Should -Match '·]0;x··'
        $shown | Should -Not -Match $controls
    }

    It 'leave the properties as they are' {
        ($found.PSObject.Properties.Value -join ' ').Contains($trap) | Should -BeTrue
    }

    It 'list every property' {
        $labels = ($found | Format-List | Get-Shown) -split '\n' -match '^\w+ +:' -replace '(?s) .*'
        $labels | Sort-Object | Should -Be ($found.PSObject.Properties.Name | Sort-Object)
    }
}

Describe 'A message' {
    It 'shows control characters as dots, while the error''s target keeps them' {
        Find-MultiplePattern a -LiteralPath "$TestDrive/no$trap" -ErrorVariable failed -ErrorAction SilentlyContinue
        $failed[-1].Exception.Message | Should -Match 'no·]0;x··'
        "$($failed[-1].CategoryInfo)" | Should -Not -Match $controls
        $failed[-1].TargetObject.Contains($trap) | Should -BeTrue
    }

    It 'shows them as dots in a warning' {
        $warning = Find-MultiplePattern GGCT -LiteralPath $fasta | Export-Match $TestDrive/a.bed 3>&1
        "$warning" | Should -Match 'r·]0;x··'
        "$warning" | Should -Not -Match $controls
    }
}
