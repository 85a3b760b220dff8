$compareIndexings = {
    $letters = [IO.File]::ReadAllText($In.Letters)
    foreach ($length in $In.Lengths) {
        $text = $letters.Substring(0, $length)
        $search = @{ Pattern = [StringIndex.Benchmarks.Patterns]::Pieces($text, 200, 30, 30, 8); Count = $true; Strand = 'Forward' }
        $expected = @{}
        foreach ($indexing in $In.Indexings) {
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

@{
    Name       = 'error-tree'
    About      = 'builds of each indexing on the first bases of E. coli 536; 200 stretches of 30 with k = 1 to 3'
    Prepare    = {
        @{
            Letters   = Get-LetterFile ecoli536.fa
            Lengths   = 49389, 493892, 4938920
            Indexings = 'Suffix index', 'None', 'BaseSuffix', 'BaseUncleSuffix', 'BasePath'
        }
    }
    Experiment = $compareIndexings
}

@{
    Name       = 'error-tree-large'
    About      = 'the same on the first 20 million bases of chrX, with base suffixes and without an OT index'
    Prepare    = { @{ Letters = Get-LetterFile chrX.fa; Lengths = 20000000; Indexings = 'Suffix index', 'None', 'BaseSuffix' } }
    Experiment = $compareIndexings
}

@{
    Name       = 'error-tree-repeats'
    About      = 'nodes visited in a balanced and an unbalanced tree: 100,000 random bases, and as many of A with a C in 100'
    Prepare    = { @{} }
    Experiment = {
        $random = [Random]::new(1)
        $texts = [ordered] @{
            Random = [StringIndex.Benchmarks.Patterns]::RandomBases(1, 100000, 100000, 7)[0]
            Runs   = -join $(foreach ($position in 1..100000) { $random.Next(100) -eq 0 ? 'C' : 'A' })
        }
        foreach ($name in $texts.Keys) {
            $index = New-ErrorTree -Text $texts[$name] -Alphabet Dna
            foreach ($length in 25, 50, 100, 200) {
                $patterns = [StringIndex.Benchmarks.Patterns]::Pieces($texts[$name], 20, $length, $length, 8)
                $row = [ordered] @{ Text = $name; Length = $length }
                foreach ($limit in 1, 2) {
                    $search = @{ Pattern = $patterns; Metric = 'Hamming'; MaxDistance = $limit; Count = $true; Strand = 'Forward' }
                    $found = Find-ApproximateMatch @search -Index $index -StatisticsVariable statistics
                    Assert-SameCount $found (Find-ApproximateMatch @search -Text $texts[$name] -Alphabet Dna)
                    $row["Visits, Hamming $limit"] = '{0:N0}' -f ($statistics.NodesVisited / $patterns.Count)
                }
                [pscustomobject] $row
            }
            $index.Dispose()
        }
    }
}
