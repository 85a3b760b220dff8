@{
    Name    = 'scan-edit'
    About   = 'no index; 10 pieces of chrX, 30 long; edit distance 3; forward strand'
    Prepare = {
        @{
            Text     = Get-Data chrX.fa
            Patterns = Get-CachedList scan-edit.fa {
                [StringIndex.Benchmarks.Patterns]::AsFasta([StringIndex.Benchmarks.Patterns]::Pieces((Get-Sequence chrX.fa), 10, 30, 30, 6))
            }
        }
    }
    Run     = { Find-ApproximateMatch -PatternPath $In.Patterns -Path $In.Text -MaxDistance 3 -Strand Forward }
    Fields  = 'PatternName', 'End', 'Distance'
    Peers   = @(
        @{
            Name   = 'edlib'
            Target = 20
            Run    = { Invoke-Peer edlib-aligner '-m', 'HW', '-k', 3, $In.Patterns, $In.Text }

            # Edlib gives only the ends at each pattern's least distance, which for an unchanged piece is 0.
            # Its lines read "#pattern: distance count [ (?, 0-based end) ... ]".
            Check  = {
                $best = foreach ($line in $Theirs) {
                    if ($line -match '^#(\d+): (\d+) ') {
                        [regex]::Matches($line, '(\d+)\)').ForEach{ $Matches[1], (1 + $_.Groups[1].Value), $Matches[2] -join "`t" }
                    }
                }
                [StringIndex.Benchmarks.Answers]::AssertSame(@($Ours -match '\t0$'), $best) + ' at the least distance'
            }
        }
    )
}
