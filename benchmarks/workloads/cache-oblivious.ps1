$bacterium = { @{ Bacterium = Get-LetterFile ecoli536.fa; Folder = $WorkFolder } }

@{
    Name       = 'blocks'
    About      = 'blocks that a Hamming query touches in each cache-oblivious layout and the suffix index; 200 pieces of E. coli 536'
    Prepare    = $bacterium
    Experiment = {
        $genome = [IO.File]::ReadAllText($In.Bacterium)
        foreach ($case in @(49389, 1), @(493892, 1), @(4938920, 1), @(25000, 2), @(250000, 2), @(2500000, 2)) {
            $text, $limit, $expected = $genome.Substring(0, $case[0]), $case[1], @{}
            foreach ($layout in ('Suffix', 'Errata', 'Checkpoint') -ne ($limit -eq 2 -and $text.Length -gt 1e6 ? 'Errata' : '')) {
                $clock = [Diagnostics.Stopwatch]::StartNew()
                $index = $layout -eq 'Suffix' ? (New-SuffixIndex -Text $text -Alphabet Dna) : (New-CacheObliviousIndex -Text $text -Alphabet Dna -Layout $layout -MaxDistance $limit)
                $row = [ordered] @{ Bases = "$($text.Length)"; k = $limit; Index = $layout; Build = '{0:N2}' -f $clock.Elapsed.TotalSeconds; BytesABase = '{0:N0}' -f ($index.SizeInBytes / $index.Length) }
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
