# Ten times the input may cost at most 15 times the time, unless an engine's page gives another bound.

@{
    Name       = 'growth'
    About      = 'each engine on random DNA, one letter and a tandem repeat, at one size and at ten times that'
    Prepare    = { @{ Folder = $WorkFolder } }
    Experiment = {
        $units = [ordered] @{ Random = [StringIndex.Benchmarks.Patterns]::RandomBases(1, 20000000, 20000000, 31)[0]; Letter = 'A' * 20000000; Tandem = 'ACG' * 6666667 }
        $count = @{ Count = $true }
        $engines = @(
            @{ Engine = 'exact, 4 near misses'; Size = 2e6; Call = { Find-MultiplePattern $misses[0..3] $file @count } }
            @{ Engine = 'exact, 200 near misses'; Size = 2e6; Call = { Find-MultiplePattern $misses $file @count } }
            @{ Engine = 'exact, a match'; Size = 2e6; Call = { Find-MultiplePattern $piece $file @count } }
            @{ Engine = 'exact, 198 N of 200'; Size = 2e6; Call = { Find-MultiplePattern "A$('N' * 198)T" $file @count } }
            @{ Engine = 'AhoCorasick'; Size = 2e6; Call = { Find-MultiplePattern $misses $file -Algorithm AhoCorasick @count } }
            @{ Engine = 'MultiBndm'; Size = 2e5; Call = { Find-MultiplePattern $misses[0..3] $file -Algorithm MultiBndm @count } }
            @{ Engine = 'Hamming 3'; Size = 1e6; Call = { Find-ApproximateMatch $misses[0..3] $file -MaxDistance 3 -Metric Hamming @count } }
            @{ Engine = 'edit 3'; Size = 1e6; Call = { Find-ApproximateMatch $misses[0..3] $file -MaxDistance 3 @count } }
            @{ Engine = 'edit 2, 34 N of 40'; Size = 1e6; Call = { Find-ApproximateMatch "TTC$('N' * 34)GTT" $file -MaxDistance 2 @count } }
            @{ Engine = 'scaled'; Size = 2e6; Call = { Find-ScaledMatch $piece, $misses[0] $file @count } }
            @{ Engine = 'maximal, with itself'; Size = 1e5; Call = { Find-MaximalMatch -QueryPath $file $file -Strand Forward } }
            @{ Engine = 'maximal, unique'; Size = 1e5; Call = { Find-MaximalMatch -QueryPath $file $file -Unique Both } }
            foreach ($builder in @('New-SuffixIndex', 2e6), @('New-SpineIndex', 1e6), @('New-VpacTree', 1e6), @('New-ScaledIndex', 2e6), @('New-ErrorTree', 5e5), @('New-CacheObliviousIndex', 5e4)) {
                @{
                    Engine = $builder[0]; Size = $builder[1]
                    Call   = {
                        $index = & $engine.Engine $file
                        $null = Find-ApproximateMatch $piece, $misses[0] -Index $index @count
                        $index.Dispose()
                    }
                }
            }
        )

        $file = Join-Path $In.Folder growth.fa
        foreach ($engine in $engines) {
            $row = [ordered] @{ Engine = $engine.Engine; Bases = '{0:N0}' -f (10 * $engine.Size) }
            foreach ($name in $units.Keys) {
                $piece = $units[$name].Substring(0, 60)
                $misses = (0..199).ForEach{ $units[$name].Substring(0, 30 + $_ % 100) + 'TT' + $units[$name].Substring(0, 20 + $_ / 100) }
                $small, $large = foreach ($length in $engine.Size, (10 * $engine.Size)) {
                    [IO.File]::WriteAllText($file, ">$name`n$($units[$name].Substring(0, $length))`n")
                    (Measure-Median $engine.Call).Seconds
                }
                $row[$name] = '{0:N3} s, x{1:N1}' -f $large, ($large / $small)
            }
            [pscustomobject] $row
        }
        Remove-Item $file
    }
}

@{
    Name       = 'shapes'
    About      = 'inputs of awkward shapes, at a tenth of their size and in full'
    Prepare    = {
        $dictionary = Get-Data dictionary.txt
        @{
            Dictionary = $dictionary
            Genome     = Get-Data chrX.fa
            Folder     = $WorkFolder
            Files      = Get-Cached small-files {
                param($Path)
                $text = [IO.File]::ReadAllText($dictionary)
                0..99 | ForEach-Object { $null = [IO.Directory]::CreateDirectory("$Path/$_") }
                0..99999 | ForEach-Object { [IO.File]::WriteAllText("$Path/$($_ % 100)/$_.log", $text.Substring(390 * $_, 390)) }
            }
        }
    }
    Experiment = {
        $words = 'question', 'answer', 'Webster'
        $lines = [IO.File]::ReadAllLines($In.Dictionary)
        $files = @(Get-ChildItem $In.Files -Recurse -File)
        $file = Join-Path $In.Folder shape.txt
        $shapes = [ordered] @{
            'one line of 400 MB'        = { [IO.File]::WriteAllText($file, ($lines -join ' ') * (10 * $share)) }, { Find-MultiplePattern question $file }
            '100,000 small files'       = { $some = $files[0..(100000 * $share - 1)] }, { $some | Find-MultiplePattern $words }
            'the same, by -LiteralPath' = { $some = [string[]] $files[0..(100000 * $share - 1)].FullName }, { Find-MultiplePattern $words -LiteralPath $some }
            'a million piped strings'   = { $some = $lines[0..(1000000 * $share - 1)] }, { $some | Find-MultiplePattern $words }
            'the same, one edit'        = { $some = $lines[0..(1000000 * $share - 1)] }, { $some | Find-ApproximateMatch $words }
            'the same, Select-String'   = { $some = $lines[0..(1000000 * $share - 1)] }, { $some | Select-String $words -SimpleMatch }
            '30 million matches'        = { [IO.File]::WriteAllText($file, ">a`n$('A' * (30000000 * $share))") }, { Find-MultiplePattern A $file | Out-Null }
            'a million DNA patterns'    = { $some = [StringIndex.Benchmarks.Patterns]::RandomBases(1000000 * $share, 20, 40, 32) }, { Find-MultiplePattern $some $In.Genome }
        }
        foreach ($name in $shapes.Keys) {
            $small, $large = foreach ($share in 0.1, 1) {
                . $shapes[$name][0]
                (Measure-Median $shapes[$name][1]).Seconds
            }
            [pscustomobject] @{ Input = $name; Seconds = $large; TimesATenth = $large / $small }
        }
        Remove-Item $file
    }
}
