# These need up to 30 GB of disk and 20 GB of memory, so a wildcard does not choose them.

$prepareHuman = {
    $planted = [StringIndex.Benchmarks.Patterns]::RandomBases(24, 100, 100, 21)
    @{
        Planted = $planted
        Letters = Get-LetterFile chrX.fa
        Index   = Join-Path $WorkFolder human.sidx
        Text    = Get-Cached human.fa { param($Path) [StringIndex.Benchmarks.LargeFiles]::WriteGenome($Path, (Get-Sequence chrX.fa), 129200000, $planted) }
    }
}

@{
    Name       = 'human'
    About      = '3.1 billion bases in 24 records of mutated copies of chrX: scan, build, save, reopen and search'
    IsOptIn    = $true
    Prepare    = $prepareHuman
    Experiment = {
        # The pieces of the last eight records lie beyond position 2^31.
        function Assert-Planted([object[]] $Found, [int] $Distance) {
            $expected = 1..24 | ForEach-Object { "chr$_ 129200000 $Distance" }
            if (Compare-Object $expected $Found.ForEach{ "$($_.Record) $($_.End) $([int] $_.Distance)" }) {
                throw 'The planted pieces were not found.'
            }
        }

        $edited = $In.Planted.ForEach{ $_.Remove(80, 1).Remove(20, 1) }
        Measure-Step 'Scan for 24 pieces of 100' { Assert-Planted (Find-MultiplePattern $In.Planted $In.Text) 0 }
        Measure-Step 'Scan with edit distance 2' { Assert-Planted (Find-ApproximateMatch $edited $In.Text -MaxDistance 2) 2 }
        Measure-Step 'New-SuffixIndex' { $script:index = New-SuffixIndex $In.Text -MemoryLimit 20e9; '{0:N2} bytes a base' -f ($index.SizeInBytes / $index.Length) }
        Measure-Step 'Export-StringIndex' { $index | Export-StringIndex $In.Index -Force; $index.Dispose() }
        Measure-Step 'Import-StringIndex -SkipVerify' { (Import-StringIndex $In.Index -SkipVerify).Dispose() }
        Measure-Step 'Import-StringIndex' { $script:index = Import-StringIndex $In.Index }
        Measure-Step 'The 24 pieces, in the index' { Assert-Planted (Find-MultiplePattern $In.Planted -Index $index) 0 }
        Measure-Step 'With edit distance 2' { Assert-Planted (Find-ApproximateMatch $edited -Index $index -MaxDistance 2) 2 }
        $reads = [StringIndex.Benchmarks.Patterns]::Pieces([IO.File]::ReadAllText($In.Letters), 10000, 100, 100, 22)
        Measure-Step '10,000 pieces of chrX, Hamming distance 3' { '{0:N0} matches' -f (Find-ApproximateMatch $reads -Index $index -MaxDistance 3 -Metric Hamming).Count }
        $index.Dispose()
        Remove-Item $In.Index
    }
}

# The limit binds the build alone. To cap the whole process and its file cache, run this in a container or a cgroup.
@{
    Name       = 'human-4gb'
    About      = 'The same genome, built into its file with a memory limit of 4 GB, and searched beside a scan'
    IsOptIn    = $true
    Prepare    = $prepareHuman
    Experiment = {
        function Compare-WithScan([string] $Step, [scriptblock] $Search) {
            $rows = @{}
            $sources = [ordered] @{ index = @{ Index = $index }; scan = @{ Path = $In.Text } }
            foreach ($name in $sources.Keys) {
                Measure-Step "$Step, $name" { $script:found = & $Search $sources[$name]; '{0:N0} matches' -f $found.Count }
                $rows[$name] = [StringIndex.Benchmarks.Answers]::Rows($found, [string[]] ('Pattern', 'Record', 'Strand', 'Start', 'End', 'Value'))
            }
            $null = [StringIndex.Benchmarks.Answers]::AssertSame($rows.index, $rows.scan)
        }

        Measure-Step 'New-SuffixIndex -Destination' { (New-SuffixIndex $In.Text -Destination $In.Index -Force -MemoryLimit 4e9).Dispose() }
        Measure-Step 'Import-StringIndex' { $script:index = Import-StringIndex $In.Index }
        $pieces = [StringIndex.Benchmarks.Patterns]::Pieces([IO.File]::ReadAllText($In.Letters), 1000, 100, 100, 22)
        $edited = ($In.Planted + $pieces[0..99]).ForEach{ $_.Remove(80, 1).Remove(20, 1) }
        $halves = ($In.Planted + $pieces).ForEach{ $_.Substring(50) }
        Compare-WithScan '1,024 pieces of 50' { param($Source) Find-MultiplePattern $halves @Source }
        Compare-WithScan '1,000 pieces of 100, Hamming distance 3' { param($Source) Find-ApproximateMatch $pieces @Source -MaxDistance 3 -Metric Hamming }
        Compare-WithScan '124 pieces of 98, edit distance 2' { param($Source) Find-ApproximateMatch $edited @Source -MaxDistance 2 }
        $index.Dispose()
        Remove-Item $In.Index
    }
}

@{
    Name       = 'log-10g'
    About      = '1,001 indicators in a log of 10 GB'
    IsOptIn    = $true
    Prepare    = { @{ Text = Get-Cached server.log { param($Path) [StringIndex.Benchmarks.LargeFiles]::WriteLog($Path, 10e9) } } }
    Experiment = {
        $indicators = @('/planted') + (1..1000).ForEach{ "from 10.$($_ % 256).$($_ % 251).$($_ % 241) " }
        Measure-Step 'PowerShell itself' { }
        Measure-Step 'Find-MultiplePattern' {
            $found = Find-MultiplePattern $indicators $In.Text
            $planted = $found.Where{ $_.Pattern -eq '/planted' }.LineNumber
            if (Compare-Object $planted (1..$planted.Count).ForEach{ 1000000L * $_ }) {
                throw 'A planted line was not found.'
            }
            '{0:N0} matches, up to line {1:N0}' -f $found.Count, $found[-1].LineNumber
        }
    }
}
