$fields = 'QueryRecord', 'Strand', 'Start', 'QueryStart', 'Length'
$bacteria = { @{ Reference = Get-Data ecoli536.fa; Query = Get-Data k12.fa } }

function New-MummerPeer([string] $Mode, [double] $Target) {
    @{
        Name  = 'mummer'
        Mode  = $Mode
        Run   = { Invoke-Peer mummer $Peer.Mode, '-n', '-b', '-c', '-l', 20, $In.Reference, $In.Query }
        Check = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, [StringIndex.Benchmarks.PeerOutput]::FromMummer($Theirs)) }
    } + ($Target ? @{ Target = $Target } : @{})
}

function New-EMemPeer([int] $Length, [double] $Target) {
    @{
        Name   = 'e-mem'
        Length = $Length
        Target = $Target
        Run    = {
            # It writes temporary files where it runs.
            $before = [Environment]::CurrentDirectory
            try {
                [Environment]::CurrentDirectory = $OutputFolder
                Invoke-Peer e-mem '-n', '-b', '-c', '-l', $Peer.Length, '-t', $Threads, $In.Reference, $In.Query
            }
            finally {
                [Environment]::CurrentDirectory = $before
            }
        }
        Check  = { [StringIndex.Benchmarks.Answers]::AssertSameButParts($Ours, [StringIndex.Benchmarks.PeerOutput]::FromMummer($Theirs)) }
    }
}

@{
    Name    = 'mem-bacteria'
    About   = 'E. coli 536 against K-12, length 20, both strands'
    Prepare = $bacteria
    Run     = { Find-MaximalMatch -QueryPath $In.Query -Path $In.Reference }
    Fields  = $fields
    Peers   = (New-EMemPeer 20 10), (New-MummerPeer '-maxmatch')
}

@{
    Name    = 'mem-large'
    About   = 'chrX against 11,239 contigs, length 50, both strands'
    Prepare = { @{ Reference = Get-Data chrX.fa; Query = Get-Data contigs.fa } }
    Run     = { Find-MaximalMatch -QueryPath $In.Query -Path $In.Reference -MinimumLength 50 }
    Fields  = $fields
    Peers   = @(New-EMemPeer 50 6)
}

@{
    Name    = 'repeats'
    About   = 'E. coli 536 with -Self, length 50, both strands'
    Prepare = { @{ Genome = Get-Data ecoli536.fa } }
    Run     = { Find-MaximalMatch -Self -Path $In.Genome -MinimumLength 50 }
    Fields  = 'Strand', 'Start', 'QueryStart', 'Length'
    Peers   = @(
        @{
            Name   = 'repeat-match'
            Target = 200
            Run    = { Invoke-Peer repeat-match '-n', 50, $In.Genome }
            Check  = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, [StringIndex.Benchmarks.PeerOutput]::FromRepeatMatch($Theirs)) }
        }
    )
}

@{
    Name    = 'spine'
    About   = 'mem-bacteria through New-SpineIndex, build included'
    Prepare = $bacteria
    Run     = {
        $index = New-SpineIndex $In.Reference
        Find-MaximalMatch -QueryPath $In.Query -Index $index
        $index.Dispose()
    }
    Figures = {
        $index = New-SpineIndex $In.Reference
        @{ Name = 'bytes a base'; Value = $index.SizeInBytes / $index.Length; Limit = 13 }
    }
    Fields  = $fields
    Peers   = @(New-MummerPeer '-maxmatch' 1.5)
}

# The rows of these have no target. They check that every engine gives MUMmer's answer in every mode.
foreach ($mode in ([ordered]@{ None = '-maxmatch'; Reference = '-mumreference'; Both = '-mum' }).GetEnumerator()) {
    @{
        Name    = "mem-unique-$($mode.Key.ToLowerInvariant())"
        About   = "mem-bacteria with -Unique $($mode.Key); sampling is timed, and SPINE and the suffix index must agree"
        Unique  = $mode.Key
        Prepare = { @{ Reference = Get-Data ecoli536.fa; Query = Get-Data k12.fa; Unique = $Definition.Unique } }
        Run     = { Find-MaximalMatch -QueryPath $In.Query -Path $In.Reference -Unique $In.Unique }
        Answer  = {
            foreach ($index in (New-SpineIndex $In.Reference), (New-SuffixIndex $In.Reference)) {
                $found = Find-MaximalMatch -QueryPath $In.Query -Index $index -Unique $In.Unique
                $rows = $found, $Result | ForEach-Object { , [StringIndex.Benchmarks.Answers]::Rows($_, $workload.Fields) }
                $null = [StringIndex.Benchmarks.Answers]::AssertSame($rows[0], $rows[1])
            }
            $Result
        }
        Fields  = $fields
        Peers   = @(New-MummerPeer $mode.Value)
    }
}
