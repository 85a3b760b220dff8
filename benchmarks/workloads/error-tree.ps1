@{
    Name       = 'error-tree'
    About      = 'builds of each indexing on the first bases of E. coli 536 and chrX; 1,000 pieces of 30 with k = 1 to 3'
    Prepare    = { @{ Bacterium = Get-LetterFile ecoli536.fa; Human = Get-LetterFile chrX.fa } }
    Experiment = {
        $bacterium = [IO.File]::ReadAllText($In.Bacterium)
        $texts = 49389, 493892, 4938920 | ForEach-Object { $bacterium.Substring(0, $_) }
        foreach ($text in $texts + [IO.File]::ReadAllText($In.Human).Substring(0, 20000000)) {
            $search = @{ Pattern = [StringIndex.Benchmarks.Patterns]::Pieces($text, 1000, 30, 30, 8); Count = $true; Strand = 'Forward' }
            $expected = @{}
            foreach ($indexing in 'Suffix index', 'None', 'BaseSuffix', 'BaseUncleSuffix', 'BasePath' | Select-Object -First ($text.Length -gt 1e7 ? 3 : 5)) {
                $build = Measure-Median { $indexing -eq 'Suffix index' ? (New-SuffixIndex -Text $text -Alphabet Dna) : (New-ErrorTree -Text $text -Alphabet Dna -Indexing $indexing) }
                $index = $build.Result
                $row = [ordered] @{
                    Bases = "$($text.Length)"; Indexing = $indexing; BuildSeconds = '{0:N3}' -f $build.Seconds
                    BytesABase = $index.SizeInBytes / $index.Length; EntriesABase = $index.EntryCount / $index.Length
                }
                foreach ($case in 'Hamming 1', 'Hamming 2', 'Hamming 3', 'Edit 1', 'Edit 2') {
                    $metric, $limit = -split $case
                    $found = Measure-Median { Find-ApproximateMatch @search -Index $index -Metric $metric -MaxDistance $limit -StatisticsVariable script:statistics }
                    Assert-SameCount $found.Result ($expected[$case] ??= $found.Result)
                    $row["$case, ms"] = '{0:N0}' -f (1000 * $found.Seconds)
                    if ($case -eq 'Hamming 2') {
                        $row.Visits = '{0:N0}' -f ($statistics.NodesVisited / $found.Result.Count)
                    }
                }
                $index.Dispose()
                [pscustomobject] $row
            }
        }
    }
}
