$bowtie = @{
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

    # Bowtie never aligns over an N, which for us is one error. The last field is the matched text.
    Check   = {
        $withoutN = @($Ours -notmatch 'N[^\t]*$') -replace '\t[^\t]*$'
        [StringIndex.Benchmarks.Answers]::AssertSame($withoutN, [StringIndex.Benchmarks.PeerOutput]::FromBowtie($Theirs))
    }
}

foreach ($reads in @(
        @{
            Name  = 'reads-hamming'
            About = 'index of chrX; 100,000 pieces of 100 with 0 to 3 substitutions; Hamming distance 3'
            Reads = { [StringIndex.Benchmarks.Patterns]::Substituted((Get-Sequence chrX.fa), 100000, 100, 3, 3) }
            Peers = @($bowtie + @{ Target = 20 })
        }
        @{
            Name  = 'guides'
            About = 'index of chrX; 1,000 pieces of 20; Hamming distance 3'
            Reads = { [StringIndex.Benchmarks.Patterns]::Pieces((Get-Sequence chrX.fa), 1000, 20, 20, 4) }
            Peers = @($bowtie + @{ Target = 3 })
        }
    )) {
    $reads + @{
        Prepare = {
            @{
                Patterns = Get-CachedList "$($Definition.Name).fa" { [StringIndex.Benchmarks.Patterns]::AsFasta((& $Definition.Reads)) }
                Index    = Get-SavedIndex New-SuffixIndex chrX.fa
            }
        }
        Run     = { Find-ApproximateMatch -PatternPath $In.Patterns -Index $In.Index -MaxDistance 3 -Metric Hamming }
        Fields  = 'PatternName', 'Strand', 'Start', 'Distance', 'Value'
    }
}

$bowtieToSam = @{
    Name    = 'bowtie'
    Prepare = $bowtie.Prepare
    Run     = { Invoke-Peer bowtie '-v3', '-a', '-f', '-S', '--no-unal', '-p', $Threads, '-x', $In.BowtieIndex, $In.Patterns }
    Check   = {
        $withoutN = [StringIndex.Benchmarks.PeerOutput]::WithoutN($Ours, (Get-Sequence chrX.fa))
        [StringIndex.Benchmarks.Answers]::AssertSame($withoutN, [StringIndex.Benchmarks.PeerOutput]::FromSam($Theirs))
    }
}
$readSam = { [StringIndex.Benchmarks.PeerOutput]::FromSam([IO.File]::ReadAllLines($In.Sam)).ForEach{ [pscustomobject] @{ Row = $_ } } }

@{
    Name     = 'reads-sam'
    About    = 'reads-hamming, piped to Export-Match as SAM'
    Prepare  = {
        $Definition = Get-Workload | Where-Object Name -EQ reads-hamming
        (& $Definition.Prepare) + @{ Sam = Join-Path $OutputFolder reads.sam }
    }
    Run      = {
        Find-ApproximateMatch -PatternPath $In.Patterns -Index $In.Index -MaxDistance 3 -Metric Hamming | Export-Match $In.Sam -Force
    }
    Variants = @{ Name = 'of the search alone'; Run = { Find-ApproximateMatch -PatternPath $In.Patterns -Index $In.Index -MaxDistance 3 -Metric Hamming } }
    Figures  = { @{ Name = 'time / time of the search alone'; Value = (Get-Median $times[$Name]) / (Get-Median $times['of the search alone']); Limit = 1.5 } }
    Answer   = $readSam
    Fields   = 'Row'
    Peers    = @($bowtieToSam)
}

@{
    Name    = 'reads-sam-cold'
    About   = 'reads-sam as a new process, from its start to its exit'
    Prepare = { & (Get-Workload | Where-Object Name -EQ reads-sam).Prepare }
    Run     = {
        . $PSScriptRoot/../../build/Common.ps1
        Invoke-NewPowerShell $PSScriptRoot/../harness/Save-Alignment.ps1 $In.Patterns, $In.Index, $In.Sam
        if ($LASTEXITCODE) {
            throw 'The reads were not mapped.'
        }
    }
    Answer  = $readSam
    Fields  = 'Row'
    Peers   = @($bowtieToSam + @{ Target = 7 })
}
