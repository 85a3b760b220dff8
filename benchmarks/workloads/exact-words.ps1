$hyperscan = @{
    Name  = 'Hyperscan'
    Run   = { Invoke-Driver hyperscan $In.Text, $In.Patterns }
    Check = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, $Theirs) }
}

# The greps print "line:word" and skip overlaps, so the full check is always Hyperscan's.
$includesGrep = { [StringIndex.Benchmarks.Answers]::AssertIncludes(($Ours -replace '\t\d+$'), ($Theirs -replace '^(\d+):(.*)', "`$2`t`$1")) }
$ripgrep = @{
    Name  = 'ripgrep'
    Run   = { Invoke-Peer rg '--no-config', '-a', '-F', '-n', '-o', '-f', $In.Patterns, $In.Text }
    Check = $includesGrep
}
$ugrep = @{
    Name  = 'ugrep'
    Run   = { Invoke-Peer ugrep '-U', '-a', '-F', '--format=%n:%o%~', '-f', $In.Patterns, $In.Text }
    Check = $includesGrep
}

foreach ($size in @(
        @{ Name = 'words-10'; WordCount = 10; Peers = ($ripgrep + @{ Target = 1 }), $hyperscan }
        @{ Name = 'words-1k'; WordCount = 1000; Peers = ($hyperscan + @{ Target = 1.5 }), $ugrep }
        @{ Name = 'words-100k'; WordCount = 100000; Peers = ($ugrep + @{ Target = 1.5 }), $hyperscan }
    )) {
    $size + @{
        About    = '{0:N0} words in the dictionary, case-sensitive' -f $size.WordCount
        Prepare  = {
            @{
                Text     = Get-Data dictionary.txt
                Patterns = Get-CachedList "$($Definition.Name).txt" {
                    [StringIndex.Benchmarks.Patterns]::Words((Get-Data words.txt), $Definition.WordCount, 8, 1)
                }
            }
        }
        Run      = { Find-MultiplePattern -PatternPath $In.Patterns -Path $In.Text -CaseSensitive }

        # It has more matches. In turns it would grow the heap each time, and the other call would find that done.
        Variants = @{
            Name    = 'ignoring case'
            Limit   = 1.3
            IsApart = $true
            Run     = { Find-MultiplePattern -PatternPath $In.Patterns -Path $In.Text }
        }
        Fields   = 'Pattern', 'LineNumber', 'Start'
    }
}

$countWord = { Find-MultiplePattern deadlock $In.Text -CaseSensitive -Count }

@{
    Name    = 'first-call'
    About   = 'one word in the dictionary, counted, as the first call after the import'
    Prepare = { @{ Text = Get-Data dictionary.txt } }
    Run     = $countWord
    Fields  = 'Count'
    Peers   = @(
        @{ Name = 'baseline'; FirstCallTarget = 2; Call = $countWord; Check = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, $Theirs) } }
        @{
            Name  = 'ripgrep'
            Run   = { Invoke-Peer rg '--no-config', '-a', '-F', '--count-matches', 'deadlock', $In.Text }
            Check = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, $Theirs) }
        }
    )
}
