@{
    Name    = 'index-build'
    About   = 'New-SuffixIndex on chrX'
    Prepare = {
        @{
            Text    = Get-Data chrX.fa
            Letters = Get-LetterFile chrX.fa
            Probes  = Get-CachedList index-build.txt { [StringIndex.Benchmarks.Patterns]::Pieces((Get-Sequence chrX.fa), 10000, 10, 60, 2) }
        }
    }
    Run     = { New-SuffixIndex $In.Text }
    Figures = { @{ Name = 'bytes a base'; Value = $Result.SizeInBytes / $Result.Length; Limit = 5.5 } }

    # Both suffix arrays must count 10,000 pieces alike.
    Answer  = { Find-MultiplePattern -PatternPath $In.Probes -Index $Result -Strand Forward -Count }
    Fields  = 'Pattern', 'Count'
    Peers   = @(
        @{
            Name   = 'divsufsort'
            Target = 2.5
            Run    = { Invoke-Driver divsufsort $In.Letters, $In.Probes }
            Check  = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, $Theirs) }
        }
    )
}

@{
    Name    = 'text-index'
    About   = 'New-SuffixIndex on the dictionary'
    Prepare = {
        $text = Get-Data dictionary.txt
        @{
            Text   = $text
            Probes = Get-CachedList text-index.txt {
                $words = @([IO.File]::ReadAllLines((Get-Data words.txt)) -cmatch '^[A-Za-z]+$')
                0..9999 | ForEach-Object { $words[$_ * [Math]::Floor($words.Count / 10000)] }
            }
        }
    }
    Run     = { New-SuffixIndex $In.Text -CaseSensitive -WarningAction Ignore }

    # Both suffix arrays must count 10,000 words alike.
    Answer  = { Find-MultiplePattern -PatternPath $In.Probes -Index $Result -Count }
    Fields  = 'Pattern', 'Count'
    Peers   = @(
        @{
            Name   = 'divsufsort'
            Target = 2.3
            Run    = { Invoke-Driver divsufsort $In.Text, $In.Probes }
            Check  = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, $Theirs) }
        }
    )
}
