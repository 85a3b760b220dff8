$countAdapter = { Find-MultiplePattern $In.Adapter $In.Bgzf -Strand Forward -Count }

@{
    Name    = 'reads-bgzf'
    About   = 'one adapter in 500,000 reads of 150 as BGZF, counted'
    Prepare = {
        @{
            Plain   = Get-ReadFile
            Bgzf    = Get-Cached reads.fq.bgz {
                param($Path)
                Copy-Item -LiteralPath (Get-ReadFile) "$Path.fq"
                Invoke-Peer bgzip '-@', $Threads, "$Path.fq"
                Move-Item -LiteralPath "$Path.fq.gz" $Path
            }
            Adapter = [StringIndex.Benchmarks.Reads]::Adapter
        }
    }
    Run     = $countAdapter
    Fields  = 'Count'
    Peers   = @(
        @{ Name = 'baseline'; Target = 1.6; Call = $countAdapter; Check = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, $Theirs) } }
        @{
            Name  = 'ripgrep'
            Run   = { Invoke-Peer rg '--no-config', '--pre', 'zcat', '-F', '-c', $In.Adapter, $In.Bgzf }
            Check = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, $Theirs) }
        }
    )
}

# UTF-8 is the workload's own call, because a variant's limit is a multiple of that.
@{
    Name     = 'log-utf16'
    About    = '5,000 indicators in a log of 100 MB, as UTF-8 and as UTF-16'
    Prepare  = {
        $log = Get-IndicatorLog
        $write = { param($Path, [Text.Encoding] $Encoding) [IO.File]::WriteAllText($Path, [IO.File]::ReadAllText($log), $Encoding) }
        @{
            Utf8     = $log
            Marked   = Get-Cached proxy.utf16.log { param($Path) & $write $Path ([Text.UnicodeEncoding]::new($false, $true)) }
            Unmarked = Get-Cached proxy.utf16-unmarked.log { param($Path) & $write $Path ([Text.UnicodeEncoding]::new($false, $false)) }
            Patterns = Get-IndicatorList
        }
    }
    Run      = { Find-MultiplePattern -PatternPath $In.Patterns -Path $In.Utf8 }
    Variants = @(
        @{ Name = 'as UTF-16'; Limit = 2; Run = { Find-MultiplePattern -PatternPath $In.Patterns -Path $In.Marked } }
        @{ Name = 'as UTF-16 without a mark'; Limit = 2; Run = { Find-MultiplePattern -PatternPath $In.Patterns -Path $In.Unmarked } }
        @{ Name = 'with -Encoding'; Limit = 2; Run = { Find-MultiplePattern -PatternPath $In.Patterns -Path $In.Unmarked -Encoding unicode } }
    )
    Answer   = { Find-MultiplePattern -PatternPath $In.Patterns -Path $In.Marked }
    Fields   = 'LineNumber', 'Value'
    Peers    = @{
        Name  = 'ripgrep'
        Run   = { Invoke-Peer rg '--no-config', '-F', '-n', '-o', '-f', $In.Patterns, $In.Marked }
        Check = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, ($Theirs -replace '^(\d+):', "`$1`t")) }
    }
}
