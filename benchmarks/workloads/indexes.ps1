@{
    Name       = 'indexes'
    About      = 'every index with its defaults on a million bases of E. coli: size, build time and search time'
    Prepare    = { @{ Letters = Get-LetterFile ecoli536.fa } }
    Experiment = {
        $genome = [IO.File]::ReadAllText($In.Letters).Substring(0, 1000000)
        $text = @{ InputObject = $genome; Alphabet = 'Dna' }
        $pieces = [StringIndex.Benchmarks.Patterns]::Pieces($genome, 1000, 30, 30, 51)
        $searches = [ordered] @{
            Exact   = { Find-MultiplePattern $pieces @source -Count }
            Hamming = { Find-ApproximateMatch $pieces @source -Metric Hamming -Count }
            Edit    = { Find-ApproximateMatch $pieces @source -Count }
        }

        $scanned = @{}
        foreach ($builder in 'none', 'New-SuffixIndex', 'New-SpineIndex', 'New-VpacTree', 'New-ErrorTree', 'New-CacheObliviousIndex') {
            $built = $builder -eq 'none' ? $null : (Measure-Median { & $builder @text })
            $source = $built ? @{ Index = $built.Result } : $text
            $row = [ordered] @{ Index = $builder; BytesABase = $built.Result.SizeInBytes / $genome.Length; BuildSeconds = $built.Seconds }
            foreach ($name in $searches.Keys) {
                $search = Measure-Median $searches[$name]
                $scanned[$name] ??= $search.Result
                Assert-SameCount $search.Result $scanned[$name]
                $row["${name}Ms"] = 1000 * $search.Seconds
            }
            [pscustomobject] $row
        }
    }
}
