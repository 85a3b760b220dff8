@{
    Name    = 'dna-exact'
    About   = '10,000 pieces of chrX, 24 to 36 long, forward strand'
    Prepare = {
        @{
            Text     = Get-Data chrX.fa
            Letters  = Get-LetterFile chrX.fa
            Patterns = Get-CachedList dna-exact.txt { [StringIndex.Benchmarks.Patterns]::Pieces((Get-Sequence chrX.fa), 10000, 24, 36, 1) }
        }
    }
    Run     = { Find-MultiplePattern -PatternPath $In.Patterns -Path $In.Text -Strand Forward }
    Fields  = 'Pattern', 'Start'
    Peers   = @(
        @{
            Name   = 'Hyperscan'
            Target = 6
            Run    = { Invoke-Driver hyperscan $In.Letters, $In.Patterns }

            # The letters are all on line 1.
            Check  = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, ($Theirs -replace '\t1\t', "`t")) }
        }
    )
}
