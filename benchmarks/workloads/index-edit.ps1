@{
    Name    = 'reads-edit'
    About   = 'index of chrX; 100,000 pieces of 100 with 0 to 4 edits; edit distance 4'
    Prepare = {
        @{
            Text     = Get-Data chrX.fa
            Patterns = Get-CachedList reads-edit.fa {
                [StringIndex.Benchmarks.Patterns]::AsFasta([StringIndex.Benchmarks.Patterns]::Edited((Get-Sequence chrX.fa), 100000, 100, 4, 5))
            }
            Index    = Get-SavedIndex New-SuffixIndex chrX.fa
        }
    }
    Run     = { Find-ApproximateMatch -PatternPath $In.Patterns -Index $In.Index -MaxDistance 4 }
    Fields  = 'PatternName', 'Strand', 'Start', 'End', 'Distance'
    Peers   = @(
        @{
            Name   = 'razers3'
            Target = 8
            Run    = {
                $hits = Join-Path $OutputFolder reads-edit.razers
                $run = Invoke-Peer razers3 '-i', 96, '-rr', 100, '-m', 1000000, '-tc', $Threads, '-o', $hits, $In.Text, $In.Patterns
                @{ Seconds = $run.Seconds; Lines = [IO.File]::ReadAllLines($hits) }
            }
            Check  = { [StringIndex.Benchmarks.Answers]::AssertSameLoci($Ours, [StringIndex.Benchmarks.PeerOutput]::FromRazers($Theirs)) }
        }
    )
}
