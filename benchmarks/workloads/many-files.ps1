# ripgrep prints "path:line:match".
$sameAsRipgrep = {
    [StringIndex.Benchmarks.Answers]::AssertSame($Ours, ($Theirs -replace '^(.*):(\d+):([^:]*)$', "`$1`t`$2`t`$3"))
}

@{
    Name    = 'tree'
    About   = 'one word in the headers of Boost, with -Recurse'
    Prepare = { @{ Tree = Get-SourceTree } }
    Run     = { Find-MultiplePattern deadlock $In.Tree -Recurse -CaseSensitive }
    Fields  = 'Path', 'LineNumber', 'Value'
    Peers   = @{
        Name   = 'ripgrep'
        Target = 1
        Run    = { Invoke-Peer rg '--no-config', '-uuu', '-F', '-n', '-o', 'deadlock', $In.Tree }
        Check  = $sameAsRipgrep
    }
}

@{
    Name     = 'log-gz-many'
    About    = '5,000 indicators in a log of 100 MB, cut into 8 gzip files'
    Prepare  = {
        $log = Get-IndicatorLog
        @{
            Folder   = Get-Cached proxy.rotated { param($Path) [StringIndex.Benchmarks.IndicatorLog]::WriteRotated($log, $Path, 8) }
            Patterns = Get-IndicatorList
        }
    }
    Run      = { Find-MultiplePattern -PatternPath $In.Patterns -Path $In.Folder -Recurse }
    Variants = @{ Name = 'on one thread'; Run = { Find-MultiplePattern -PatternPath $In.Patterns -Path $In.Folder -Recurse -ThrottleLimit 1 } }
    Fields   = 'Path', 'LineNumber', 'Value'
    Peers    = @{
        Name  = 'ripgrep'
        Run   = { Invoke-Peer rg '--no-config', '-z', '-F', '-n', '-o', '-f', $In.Patterns, $In.Folder }
        Check = $sameAsRipgrep
    }
}
