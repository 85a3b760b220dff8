@{
    Name     = 'off-targets'
    About    = 'no index; 100 pieces of chrX, 20 long, with the PAM NGG; edit distance 3'
    Prepare  = {
        $guides = { [StringIndex.Benchmarks.Patterns]::Pieces((Get-Sequence chrX.fa), 100, 20, 20, 7) }
        @{
            Text     = Get-Data chrX.fa
            Patterns = Get-CachedList off-targets.fa { [StringIndex.Benchmarks.Patterns]::AsFasta((& $guides)) }
            WithPam  = Get-CachedList off-targets-ngg.txt { (& $guides) -replace '$', 'NGG' }
        }
    }
    Run      = { Find-ApproximateMatch -PatternPath $In.Patterns -Path $In.Text -MaxDistance 3 -Pam NGG }
    Fields   = 'PatternName', 'Strand', 'Start', 'End', 'Distance'
    Variants = @(
        @{ Name = 'with NGG as letters'; Run = { Find-ApproximateMatch -PatternPath $In.WithPam -Path $In.Text -MaxDistance 3 } }
    )

    # Bowtie has an index and allows no bulges, so its time is no target. It checks the sites that it can find.
    Peers    = @(
        @{
            Name    = 'bowtie'
            Prepare = {
                $folder = Get-Cached chrX.bowtie {
                    param($Path)
                    $null = New-Item $Path -ItemType Directory
                    Invoke-Peer bowtie-build '--threads', $Threads, (Get-Data chrX.fa), "$Path/index"
                }
                @{ BowtieIndex = "$folder/index" }
            }
            Run     = { Invoke-Peer bowtie '-v3', '-a', '-f', '-p', $Threads, '--suppress', '3,5,6,7', '-x', $In.BowtieIndex, $In.Patterns }
            Check   = { [StringIndex.Benchmarks.PamSites]::AssertIncludes($Ours, $Theirs, (Get-Sequence chrX.fa)) }
        }

        # The baseline knows no PAM, so it finds other sites and checks nothing.
        @{ Name = 'baseline'; Target = 1.5; Call = { Find-ApproximateMatch -PatternPath $In.WithPam -Path $In.Text -MaxDistance 3 } }
    )
}
