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
    Set-Content -LiteralPath $TestDrive/pair.csv "n$trap,GAATTC,GGATCC"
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
    @{ what = 'an amplicon'; get = { Find-Amplicon -PrimerPath $TestDrive/pair.csv -LiteralPath $fasta } }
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

Describe 'The default view, without a window, shows' -Skip:(-not [Console]::IsOutputRedirected) {
    It '<what>' -ForEach @(
        @{ what = 'the count of a long pattern'; shown = '… +1\s'; call = { Find-MultiplePattern ('ab' * 70) -Text ('ab' * 70) -Count } }
        @{ what = 'a whole line'; shown = 'server\.log:8:08:40:02 ERROR backup: disk full on volume archive'; call = { Find-MultiplePattern disk $ExampleData/server.log } }
        @{ what = 'a match amid a long line of wide letters'; shown = '…漢{15,}timeout漢{15,}…'; call = { Find-MultiplePattern timeout -Text "$('漢' * 600)timeout$('漢' * 600)" } }
        @{ what = 'a pattern''s name'; shown = 'a disk  \(storage\)'; call = { Find-MultiplePattern @{ storage = 'disk' } -Text 'a disk' } }
        @{ what = 'a difference late in a read'; shown = '….+\[.\]'; call = { (Find-ApproximateMatch -PatternPath $ExampleData/reads.fq $ExampleData/lambda.fa)[1] } }
        @{ what = 'whole names while there is room'; shown = 'NZ_JAABCD010000123.1 +1 +3 Forward n{20} '; call = { @{ 'NZ_JAABCD010000123.1' = 'AAC' } | Find-MultiplePattern @{ ('n' * 20) = 'AAC' } } }
        @{ what = 'the end of a name that is too long'; shown = '…x+0123\.1'; call = { @{ "$('x' * 200)0123.1" = 'AAC' } | Find-MultiplePattern AAC } }
    ) {
        (& $call | Out-String -Width 120) -replace '\e\[[\d;]*m' | Should -Match $shown
    }

    It 'only properties as headers, for <_>' -ForEach Find-MultiplePattern, Find-ApproximateMatch, Find-ScaledMatch, Find-MaximalMatch {
        $found = @(& $_ GGGCGGCGACCTCGCGGGTTTTC $ExampleData/lambda.fa)[0]
        foreach ($shown in ($found | Get-Shown), ($found | Format-Table | Get-Shown)) {
            $headers = -split ($shown -split '\n' -match '^Record ')[0]
            $headers.Count | Should -BeGreaterThan 4
            $headers | ForEach-Object { $_ | Should -BeIn $found.PSObject.Properties.Name }
        }
    }
}
