# The tables of docs/spine.md.

$genomes = {
    @{
        K12    = Get-LetterFile k12.fa
        E536   = Get-LetterFile ecoli536.fa
        Human  = Get-Cached chrX-5M.letters { param($Path) [IO.File]::WriteAllText($Path, (Get-Sequence chrX.fa).Substring(10000000, 6000000).Replace('N', '').Substring(0, 5000000)) }
        Folder = $WorkFolder
    }
}

@{
    Name       = 'spine-shape'
    About      = 'size, fan-out, largest label and link destinations of SPINE on genomes and proteins (tables 3 and 4, section 5.2, figure 8)'
    Prepare    = { (& $Definition.Genomes) + @{ Proteins = Get-Data proteins.fa } }
    Genomes    = $genomes
    Experiment = {
        $proteins = New-SpineIndex $In.Proteins
        $builds = [ordered] @{
            'E. coli K-12' = { New-SpineIndex $In.K12 -Alphabet Dna }
            'E. coli 536'  = { New-SpineIndex $In.E536 -Alphabet Dna }
            'Human'        = { New-SpineIndex $In.Human -Alphabet Dna }
            'Proteins 1.5' = { $proteins.GetPrefix(1500000) }
            'Proteins 3.1' = { $proteins.GetPrefix(3100000) }
            'Proteins 7.5' = { $proteins.GetPrefix(7500000) }
        }
        foreach ($name in $builds.Keys) {
            $index = & $builds[$name]
            $percent = $index.GetFanOuts().ForEach{ 100 * $_ / $index.NodeCount }
            [pscustomobject] @{
                Text = $name; Letters = $index.Length; BytesALetter = $index.SizeInBytes / $index.Length
                FanOuts = $percent[1..4].ForEach{ '{0:N1}' -f $_ } -join ', '; Any = 100 - $percent[0]; LargestLabel = $index.LargestLabel
                LinksByTenth = [StringIndex.Benchmarks.SpineFigures]::LinkDestinations($index, 10).ForEach{ '{0:N1}' -f $_ } -join ', '
            }
            $index.Dispose()
        }
    }
}

@{
    Name       = 'spine-nodes'
    About      = 'nodes checked for matching statistics by SPINE and by the suffix tree (table 6)'
    Prepare    = $genomes
    Experiment = {
        foreach ($pair in @('Human', 'K12'), @('K12', 'Human'), @('E536', 'K12')) {
            $query = [IO.File]::ReadAllText($In[$pair[1]]).Substring(0, 500000)
            $text = @{ Text = [IO.File]::ReadAllText($In[$pair[0]]).Substring(0, 2000000); Alphabet = 'Dna' }
            $indexes = (New-SpineIndex @text), (New-ErrorTree @text -Indexing None)
            $spine, $tree = $indexes.ForEach{ [StringIndex.Benchmarks.SpineFigures]::Match($_, $query) }
            $indexes.Dispose()
            if ($spine.Substrings -ne $tree.Substrings) {
                throw 'SPINE and the suffix tree disagree.'
            }
            [pscustomobject] @{
                Text = $pair[0]; Query = $pair[1]; TreeLinks = $tree.Links; SpineLinks = $spine.Links; LinkRatio = $spine.Links / $tree.Links
                TreeNodes = $tree.Nodes; SpineNodes = $spine.Nodes
            }
        }
    }
}

@{
    Name       = 'spine-append'
    About      = '1,000 appends of 100 bases to a SPINE of 10 million random bases, which must take less than its build'
    Prepare    = { @{} }
    Experiment = {
        $text = [StringIndex.Benchmarks.Patterns]::RandomBases(1, 10000000, 10000000, 41)
        $additions = [StringIndex.Benchmarks.Patterns]::RandomBases(1000, 100, 100, 42)
        $built = @{}
        Measure-Step 'build' { $built.Index = New-SpineIndex -Text $text -Alphabet Dna }
        Measure-Step '1,000 appends' { $additions.ForEach{ Add-SpineText -Index $built.Index -Text $_ } }
        if ($built.Index.FindFirst($additions[-1]).LineNumber -ne 1001) {
            throw 'The last addition is not found.'
        }
    }
}

@{
    Name       = 'spine-buffer'
    About      = 'pages moved by building SPINE on disk, by how much of the buffer the top of the link table keeps (section 6.2)'
    Prepare    = $genomes
    Experiment = {
        $index = New-SpineIndex -Text ([IO.File]::ReadAllText($In.K12).Substring(0, 200000)) -Alphabet Dna
        foreach ($share in 0, 0.1, 0.25, 0.5, 0.9) {
            $reads, $writes = [StringIndex.Benchmarks.SpineFigures]::Transfers($index, $index.SizeInBytes / 4, $share, (Join-Path $In.Folder spine.tmp))
            [pscustomobject] @{ Pinned = $share; ReadsABase = $reads / $index.Length; WritesABase = $writes / $index.Length }
        }
    }
}

@{
    Name       = 'spine-disk'
    About      = 'SPINE of 2 million bases built into a file within 6 MB, and matched from disk beside the suffix tree (table 7; needs GNU dd)'
    Prepare    = $genomes
    Experiment = {
        $text = @{ Text = [IO.File]::ReadAllText($In.E536).Substring(0, 2000000); Alphabet = 'Dna' }
        $files = [ordered] @{ SPINE = Join-Path $In.Folder disk-spine.sidx; 'suffix tree' = Join-Path $In.Folder disk-tree.sidx }
        Measure-Step 'a small build, for the size of the process' { (New-SpineIndex -Text ACGT -Destination $files.SPINE -Force).Dispose() }
        foreach ($limit in 6MB, 1GB) {
            Measure-Step "build within $($limit / 1MB) MB" {
                (New-SpineIndex @text -Destination $files.SPINE -Force -MemoryLimit $limit).Dispose()
                (Get-FileHash $files.SPINE).Hash.Substring(0, 16)
            }
        }

        New-ErrorTree @text -Indexing None | Export-StringIndex $files['suffix tree'] -Force
        foreach ($length in 1000, 200000) {
            $query = [IO.File]::ReadAllText($In.Human).Substring(0, $length)
            foreach ($name in $files.Keys) {
                $cold = foreach ($run in 0..$Runs) {
                    dd "if=$($files[$name])" iflag=nocache count=0 status=none
                    $index = Import-StringIndex $files[$name] -SkipVerify
                    $match = { [StringIndex.Benchmarks.SpineFigures]::Match($index, $query) }
                    (Measure-Command $match).TotalSeconds
                    $warm = (Measure-Command $match).TotalSeconds
                    $index.Dispose()
                }
                $note = '{0:N4} s when cached; {1:N0} MB' -f $warm, ((Get-Item $files[$name]).Length / 1MB)
                [pscustomobject] @{ Step = "$length bases against $name, from disk"; Seconds = Get-Median $cold[1..$Runs]; Note = $note }
            }
        }
        Remove-Item @($files.Values)
    }
}
