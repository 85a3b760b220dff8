@{
    Name    = 'amplicons'
    About   = 'no index; 100 primer pairs on E. coli 536; 2 mismatches in each primer'
    Prepare = {
        @{
            Text    = Get-Data ecoli536.fa
            Primers = Get-CachedList amplicons.ipcress {
                $number = 0
                foreach ($pair in [StringIndex.Benchmarks.Patterns]::PrimerPairs((Get-Sequence ecoli536.fa), 100, 20, 16)) {
                    'pair{0} {1} 40 5000' -f $number++, $pair
                }
            }
        }
    }
    Run     = { Find-Amplicon -PrimerPath $In.Primers -Path $In.Text -MaxDistance 2 }
    Fields  = 'PatternName', 'Start', 'End', 'Strand', 'ForwardDistance', 'ReverseDistance'
    Peers   = @(
        @{
            Name   = 'ipcress'
            Target = 20
            Run    = { Invoke-Peer ipcress '--input', $In.Primers, '--sequence', $In.Text, '--mismatch', 2, '--pretty', 'FALSE' }

            # A line reads "ipcress: record pair length", then the primer, 0-based start and mismatches of the left site and
            # of the right one, and then the kind. The kinds single_A and single_B are products of one primer alone.
            Check  = {
                $products = foreach ($line in $Theirs -match '^ipcress: .* (forward|revcomp)$') {
                    $null, $null, $pair, $length, $null, $start, $left, $null, $null, $right, $kind = -split $line
                    $rest = $kind -eq 'forward' ? ('Forward', $left, $right) : ('Reverse', $right, $left)
                    ($pair, (1 + $start), ([int]$start + $length)) + $rest -join "`t"
                }
                [StringIndex.Benchmarks.Answers]::AssertSame($Ours, $products)
            }
        }
    )
}
