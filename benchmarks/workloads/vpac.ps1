@{
    Name       = 'vpac'
    About      = "the vpac paper's experiment: 1M random bases; 10,000 random patterns of each length, plus or minus 20%"
    Prepare    = {
        $paths = @{ Text = Get-CachedList random-1M.fa { '>random', [StringIndex.Benchmarks.Patterns]::RandomBases(1, 1000000, 1000000, 7)[0] } }
        foreach ($length in 10, 20, 30, 40, 50) {
            $paths["$length"] = Get-CachedList "vpac-$length.txt" { [StringIndex.Benchmarks.Patterns]::RandomBases(10000, 0.8 * $length, 1.2 * $length, $length) }
        }
        $paths
    }
    Experiment = {
        foreach ($length in 10, 20, 30, 40, 50) {
            $search = @{ PatternPath = $In["$length"]; Strand = 'Forward'; Count = $true; StatisticsVariable = 'script:statistics' }
            $default = Measure-Median { Find-MultiplePattern @search -Path $In.Text }
            $bndm = Measure-Median { Find-MultiplePattern @search -Path $In.Text -Algorithm MultiBndm }
            Assert-SameCount $bndm.Result $default.Result
            $row = [ordered] @{ Length = $length; Default = '{0:N3}' -f $default.Seconds; Bndm = '{0:N3}' -f $bndm.Seconds }
            foreach ($kind in 'Vp', 'Vpac') {
                $build = Measure-Median { New-VpacTree $In.Text -WindowLength (0.8 * $length) -NoAllianceCut:($kind -eq 'Vp') }
                $found = Measure-Median { Find-MultiplePattern @search -Index $build.Result }
                Assert-SameCount $found.Result $default.Result
                $row["${kind}Build"] = '{0:N3}' -f $build.Seconds
                $row["${kind}Search"] = '{0:N3}' -f $found.Seconds
                $row["${kind}Visits"] = [Math]::Round($statistics.NodesVisited / $found.Result.Count, 1)
                $nodes = $build.Result.NodeCount
                $build.Result.Dispose()
            }
            $row.NodeCount = $nodes
            $row.Cut = '{0:P1}' -f (1 - $row.VpacVisits / $row.VpVisits)
            $row.BndmOverVpac = '{0:N2}' -f ($bndm.Seconds / ($build.Seconds + $found.Seconds))
            [pscustomobject] $row
        }
    }
}

@{
    Name    = 'vpac-build'
    About   = 'New-VpacTree on E. coli 536'
    Prepare = { @{ Text = Get-Data ecoli536.fa } }
    Run     = { New-VpacTree $In.Text }
    Figures = { @{ Name = 'bytes a base'; Value = $Result.SizeInBytes / $Result.Length; Limit = 32 } }
    Fields  = 'NodeCount', 'Height'
}
