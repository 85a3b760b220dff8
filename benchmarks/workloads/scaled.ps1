@{
    Name       = 'scaled'
    About      = 'both scaled indexes and the scan; 1,000 pieces of chrX with 12 or more runs, one call each'
    Prepare    = {
        @{ Text = Get-Data chrX.fa; Letters = Get-LetterFile chrX.fa; Bacterium = Get-LetterFile ecoli536.fa }
    }
    Experiment = {
        function New-Row([string] $Measure, [double] $Value) { [pscustomobject] @{ Measure = $Measure; Value = '{0:G4}' -f $Value } }

        $million = [IO.File]::ReadAllText($In.Bacterium).Substring(0, 1000000)
        $expanded = Measure-Median { New-ScaledIndex -Text $million -Alphabet Dna -Layout Expanded }
        New-Row 'Expanded, 1M bases of E. coli: build, s' $expanded.Seconds
        New-Row '  letters of scaled texts a base' ($expanded.Result.SuffixCount / 1e6)
        New-Row '  bytes a base' ($expanded.Result.SizeInBytes / 1e6)
        $short = @{ Pattern = [StringIndex.Benchmarks.Patterns]::Pieces($million, 1000, 5, 20, 9); Count = $true }
        Assert-SameCount (Find-ScaledMatch @short -Index $expanded.Result) (Find-ScaledMatch @short -Text $million -Alphabet Dna)
        $expanded.Result.Dispose()

        $compact = Measure-Median { New-ScaledIndex $In.Text }
        New-Row 'Compact, chrX: build, s' $compact.Seconds
        New-Row '  bytes a base (at most 10)' ($compact.Result.SizeInBytes / $compact.Result.Length)

        $patterns = [StringIndex.Benchmarks.Patterns]::Pieces([IO.File]::ReadAllText($In.Letters), 2000, 16, 24, 9).Where({ ($_ -replace '(.)\1+', '$1').Length -ge 12 }, 'First', 1000)
        $indexed = Measure-Median { $patterns.ForEach{ Find-ScaledMatch $_ -Index $compact.Result -Count } }
        $scanned = Measure-Median { $patterns[0..49].ForEach{ Find-ScaledMatch $_ $In.Text -Count } }
        Assert-SameCount $indexed.Result[0..49] $scanned.Result
        $exact = Measure-Median { $patterns[0..49].ForEach{ Find-MultiplePattern $_ $In.Text -Count } }
        New-Row 'One call through Compact, mean of 1,000, ms' $indexed.Seconds
        New-Row 'One call by scanning, mean of 50, ms' (20 * $scanned.Seconds)
        New-Row '  over Compact (at least 50)' (20 * $scanned.Seconds / $indexed.Seconds)
        New-Row '  over Find-MultiplePattern (at most 5)' ($scanned.Seconds / $exact.Seconds)
    }
}
