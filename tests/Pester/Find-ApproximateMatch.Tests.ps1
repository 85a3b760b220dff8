BeforeDiscovery { . $PSScriptRoot/Support.ps1 }
BeforeAll { . $PSScriptRoot/Support.ps1 }

Describe 'Find-ApproximateMatch' {
    It 'answers: <about>' -Tag Cases -ForEach (Get-Case Find-ApproximateMatch) { Assert-Case $_ }

    It 'aligns <pattern> to <text> as <cigar>, and shows <shown>' -ForEach @(
        @{ pattern = 'kernel'; text = 'a vernel b'; cigar = '1X5='; shown = 'a vernel b  (kernel, distance 1: [v]ernel)' }
        @{ pattern = 'kernel'; text = 'kerel'; cigar = '3=1I2='; shown = 'ker[-]el' }
        @{ pattern = 'kernel'; text = 'ker😀nel'; cigar = '3=1D3='; shown = 'ker[+😀]nel' }
    ) {
        $match = Find-ApproximateMatch $pattern -Text $text
        $match | Should -BeOfType StringIndex.ApproximateMatch
        $match.Cigar | Should -BeExactly $cigar
        ($match | Out-String -Width 200) -replace '\e\[\d+m' | Should -Match ([regex]::Escape($shown))
    }

    It 'aligns a reverse match in the direction of the pattern' {
        Find-ApproximateMatch GATTCAGC -Text TTGCTGAAACTT -Alphabet Dna | Format-Match Strand, Value, Cigar | Should -BeExactly 'Reverse GTTTCAGC 1=1X6='
    }

    It 'keeps the best matches of the whole call, ties included' {
        'kernal', 'kernel', 'colonel', 'KERNEL' | Find-ApproximateMatch kernel, colonal -Report Best | Format-Match LineNumber, Distance | Should -Be '2 0', '3 1', '4 0'
        'kernal', 'kernel', 'KERNEL' | Find-ApproximateMatch kernel -Report Best -Count | Format-Match Count | Should -Be 2
    }

    It 'finds a match over the origin' {
        Find-ApproximateMatch GATTACA -Text TCCACCCCCCGAT -Strand Forward -Metric Hamming -Circular | Format-Match Start, End, Distance | Should -Be '11 17 1'
    }

    It 'gives one Boolean' {
        Find-ApproximateMatch kernel -Text kennel -Quiet | Should -BeExactly $true
        Find-ApproximateMatch kernel -Text kennel -MaxDistance 0 -Quiet | Should -BeExactly $false
    }

    It 'refuses a pattern that is no longer than the distance, and goes on' {
        Find-ApproximateMatch '😀😀', kernel -Text kennel -MaxDistance 2 -ErrorVariable errors -ErrorAction SilentlyContinue | Format-Match Pattern | Should -Be kernel
        $errors.FullyQualifiedErrorId | Should -Be 'DistanceTooLarge,StringIndex.PowerShell.FindApproximateMatchCommand'
    }
}
