@{
    Name       = 'choice'
    About      = 'the chosen engine beside the best other one, on both sides of each threshold'
    Prepare    = { @{ Genome = Get-Data ecoli536.fa; Letters = Get-LetterFile ecoli536.fa; Human = Get-Data chrX.fa; Text = Get-Data dictionary.txt; Words = Get-Data words.txt } }
    Experiment = {
        function New-Row([string] $Work, [string] $Chosen, [double] $Seconds, [string] $Other, [double] $OtherSeconds) {
            [pscustomobject] @{ Work = $Work; Chosen = $Chosen; Ms = 1000 * $Seconds; Other = $Other; OtherMs = 1000 * $OtherSeconds; OverBest = [Math]::Max(1.0, $Seconds / $OtherSeconds) }
        }

        function Measure-Engine([scriptblock] $Call) {
            $seconds = (Measure-Median $Call).Seconds
            $statistics.Engine, $seconds
        }

        $genome = [IO.File]::ReadAllText($In.Letters)
        $options = @{ Count = $true; StatisticsVariable = 'script:statistics' }

        # One more pattern changes the exact engine and hardly the work, so the two times tell whether the threshold is in its place.
        foreach ($case in @('words', 32, $In.Text, [StringIndex.Benchmarks.Patterns]::Words($In.Words, 33, 8, 41)), @('DNA 20-mers', 8, $In.Human, [StringIndex.Benchmarks.Patterns]::RandomBases(9, 20, 20, 42))) {
            $below = Measure-Engine { Find-MultiplePattern $case[3][1..$case[1]] $case[2] @options }
            $above = Measure-Engine { Find-MultiplePattern $case[3] $case[2] @options }
            New-Row "exact, $($case[1]) $($case[0])" @below @above
            New-Row "exact, $($case[1] + 1) $($case[0])" @above @below
        }

        $null = [StringIndex.Benchmarks.ForcedEngines]::Approximate($In.Human, 'GATTACAGATTACACATTAG', 1, $false)

        # Patterns, their length, the distance, and whether that is Hamming's.
        foreach ($case in '1 20 1 0', '1 20 3 0', '1 100 4 0', '1 100 20 0', '30 20 1 0', '30 20 2 0', '30 30 3 0', '30 40 3 0', '30 100 8 0', '30 100 12 0', '1000 24 1 0', '1000 30 2 0',
            '1 20 3 1', '8 20 3 1', '30 20 1 1', '30 20 2 1', '30 20 3 1', '300 20 2 1', '300 20 3 1', '300 20 4 1', '300 100 10 1') {
            [int] $count, [int] $length, [int] $limit, [int] $isHamming = -split $case
            $times = @([StringIndex.Benchmarks.ForcedEngines]::Approximate($In.Genome, [StringIndex.Benchmarks.Patterns]::Pieces($genome, $count, $length, $length, 43), $limit, $isHamming).GetEnumerator())
            $chosen = $times[0].Key -replace 'chosen: '
            $other = $times | Select-Object -Skip 1 | Where-Object Key -NE $chosen | Sort-Object Value | Select-Object -First 1
            New-Row "$count of $length, $($isHamming ? 'Hamming' : 'edit') $limit" $chosen $times[0].Value $other.Key ($other.Value ?? [double]::PositiveInfinity)
        }

        $index = New-SuffixIndex $In.Genome
        foreach ($case in 'Edit 3', 'Edit 4', 'Edit 5', 'Edit 6', 'Hamming 5', 'Hamming 6', 'Hamming 7', 'Hamming 8') {
            $metric, $limit = -split $case
            $search = $options + @{ Pattern = [StringIndex.Benchmarks.Patterns]::Pieces($genome, 30, 24, 24, 44); Metric = $metric; MaxDistance = $limit }
            $indexed, $scanned = (Measure-Engine { Find-ApproximateMatch @search -Index $index }), (Measure-Engine { Find-ApproximateMatch @search -Path $In.Genome })
            New-Row "index, 30 of 24, $case" @indexed 'no index' $scanned[1]
        }
    }
}
