foreach ($share in @(
        @{ Name = 'piped-many'; About = '560,000 piped lines, of which 80% match'; Target = 1.2; MarkedInTenThousand = 8000 }
        @{ Name = 'piped-few'; About = '560,000 piped lines, of which almost none match'; Target = 1; MarkedInTenThousand = 1 }
    )) {
    $share + @{
        Prepare = {
            @{
                Lines = Get-CachedList "$($Definition.Name).txt" {
                    foreach ($i in 1..560000) {
                        $status = ($i * 7919) % 10000 -lt $Definition.MarkedInTenThousand ? 'done' : 'open'
                        "2024-05-01T12:00:00Z host$($i % 977) request $i status=$status bytes=$($i % 9973)"
                    }
                }
            }
        }

        # The lines are read in the first call, which is not among the timed runs.
        Run     = { ($In.Read ??= [IO.File]::ReadAllLines($In.Lines)) | Find-MultiplePattern status=done }
        Fields  = 'LineNumber', 'Line'
        Peers   = @(
            @{
                Name      = 'Select-String'
                Target    = $share.Target
                IsBuiltIn = $true
                Call      = { ($In.Read ??= [IO.File]::ReadAllLines($In.Lines)) | Select-String status=done -SimpleMatch }
                Check     = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, $Theirs) }
            }
        )
    }
}
