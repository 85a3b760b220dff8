$bacterium = { @{ Bacterium = Get-LetterFile ecoli536.fa; Folder = $WorkFolder } }

@{
    Name       = 'blocks'
    About      = 'blocks that a Hamming query touches in each cache-oblivious layout and the suffix index; 200 pieces of E. coli 536'
    Prepare    = $bacterium
    Experiment = {
        $genome = [IO.File]::ReadAllText($In.Bacterium)
        foreach ($case in @(10000, 1), @(100000, 1), @(1000000, 1), @(10000, 2), @(100000, 2)) {
            $text, $limit, $expected = $genome.Substring(0, $case[0]), $case[1], @{}
            foreach ($layout in 'Suffix', 'Errata', 'Checkpoint') {
                $index = $layout -eq 'Suffix' ? (New-SuffixIndex -Text $text -Alphabet Dna) : (New-CacheObliviousIndex -Text $text -Alphabet Dna -Layout $layout -MaxDistance $limit)
                $row = [ordered] @{ Bases = "$($text.Length)"; k = $limit; Index = $layout; BytesABase = '{0:N0}' -f ($index.SizeInBytes / $index.Length) }
                foreach ($length in 20, 100, 1000) {
                    $reads = [StringIndex.Benchmarks.Patterns]::Substituted($text, 200, $length, $limit, 11) | Select-Object -Unique
                    $search = @{ Pattern = $reads; Index = $index; MaxDistance = $limit; Metric = 'Hamming'; Strand = 'Forward'; Count = $true }
                    $row["m=$length"] = (64, 4KB, 64KB).ForEach{
                        $found = Find-ApproximateMatch @search -BlockSize $_ -StatisticsVariable statistics
                        Assert-SameCount $found ($expected[$length] ??= $found)
                        '{0:N0}' -f ($statistics.BlocksTouched / $reads.Count)
                    } -join ' / '
                }
                $index.Dispose()
                [pscustomobject] $row
            }
        }
    }
}

@{
    Name       = 'occurrences'
    About      = 'blocks of 256 bytes that one query with one error touches, as its occurrences in 300,000 random bases grow'
    Prepare    = { @{} }
    Experiment = {
        $fillers = [StringIndex.Benchmarks.Patterns]::RandomBases(1000, 270, 330, 21)
        $read = [StringIndex.Benchmarks.Patterns]::RandomBases(1, 60, 60, 22)[0]

        # Each copy has one substitution: all the same, or in turn any of the 180. The last text has halves of the read, and the whole once.
        $copies = foreach ($number in 0..999) {
            $place = 7 * $number % 60
            $read.Remove($place, 1).Insert($place, 'ACGT'.Replace($read.Substring($place, 1), '').Substring([Math]::Floor($number / 60) % 3, 1))
        }
        $planted = [ordered] @{}
        (1, 10, 100, 1000).ForEach{ $planted["$_ alike"] = @($copies[3]) * $_ }
        $planted['1000 varied'] = $copies
        $planted['1 and halves'] = @($read) + (1..999).ForEach{ $read.Substring(30 * ($_ % 2), 30) }

        $rows = [ordered] @{}
        foreach ($column in $planted.Keys) {
            $inserts = $planted[$column]
            $text = -join (0..999).ForEach{ $fillers[$_].Substring(($inserts[$_] ?? '').Length) + $inserts[$_] }
            foreach ($layout in 'Suffix', 'Errata', 'Checkpoint') {
                $index = $layout -eq 'Suffix' ? (New-SuffixIndex -Text $text -Alphabet Dna) : (New-CacheObliviousIndex -Text $text -Alphabet Dna -Layout $layout)
                foreach ($metric in $layout -eq 'Suffix' ? 'Hamming' : ('Hamming', 'Edit')) {
                    $search = @{ Pattern = $read; MaxDistance = 1; Metric = $metric; Strand = 'Forward'; Count = $true }
                    $found = Find-ApproximateMatch @search -Index $index -BlockSize 256 -StatisticsVariable statistics
                    Assert-SameCount $found (Find-ApproximateMatch @search -Text $text -Alphabet Dna)
                    $row = $rows["$layout $metric"] ??= [ordered] @{ Index = $layout; Metric = $metric }
                    $row[$column] = $statistics.BlocksTouched
                }
                $index.Dispose()
            }
        }
        $rows.Values.ForEach{ [pscustomobject] $_ }
    }
}

@{
    Name       = 'cold'
    About      = 'Hamming queries of saved indexes that are not in the cache (needs GNU dd): E. coli 536, and a text of repeats'
    Prepare    = $bacterium
    Experiment = {
        $genome = [IO.File]::ReadAllText($In.Bacterium)

        # Each half of a read has a thousand copies among random bases, and the whole read has one. So no two seeds are both rare.
        $pieces = [StringIndex.Benchmarks.Patterns]::Pieces($genome, 20, 100, 100, 12)
        $halves = $pieces.ForEach{ $_.Substring(0, 50), $_.Substring(50) }
        $number = 0
        $copies = [StringIndex.Benchmarks.Patterns]::RandomBases(40000, 70, 70, 13).ForEach{ $halves[$number++ % $halves.Count] + $_ }
        $texts = [ordered] @{
            'E. coli' = $genome, [StringIndex.Benchmarks.Patterns]::Substituted($genome, 20, 100, 1, 11)
            'repeats' = (-join ($copies + $pieces)), $pieces
        }
        foreach ($name in $texts.Keys) {
            $text, $reads = $texts[$name]
            foreach ($layout in 'Suffix', 'Errata', 'Checkpoint') {
                $file = Join-Path $In.Folder cold.sidx
                $built = $layout -eq 'Suffix' ? (New-SuffixIndex -Text $text -Alphabet Dna) : (New-CacheObliviousIndex -Text $text -Alphabet Dna -Layout $layout)
                $built | Export-StringIndex $file -Force
                $search = @{ Metric = 'Hamming'; Strand = 'Forward'; Count = $true }
                $null = Find-ApproximateMatch $reads @search -Index $built -BlockSize 4KB -StatisticsVariable statistics
                $warm = Measure-Median { Find-ApproximateMatch $reads @search -Index $built }
                $built.Dispose()
                $cold = foreach ($read in $reads) {
                    dd "if=$file" iflag=nocache count=0 status=none
                    $index = Import-StringIndex $file -SkipVerify
                    (Measure-Command { Find-ApproximateMatch $read @search -Index $index }).TotalMilliseconds
                    $index.Dispose()
                }
                Remove-Item $file
                [pscustomobject] @{
                    Text = $name; Index = $layout; Pages = $statistics.BlocksTouched / $reads.Count
                    ColdMilliseconds = Get-Median $cold; WarmMilliseconds = 1000 * $warm.Seconds / $reads.Count
                }
            }
        }
    }
}
