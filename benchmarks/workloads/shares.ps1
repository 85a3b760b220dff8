@{
    Name       = 'shares'
    About      = 'each step of the workflow as a new process: 1 and 400,000 reads of 100 to SAM, through an index of chrX'
    Prepare    = {
        $reads = Get-CachedList shares.fq {
            $number = 0
            $chrX = Get-Sequence chrX.fa
            foreach ($read in [StringIndex.Benchmarks.Patterns]::Substituted($chrX, 400000, 100, 3, 7)) {
                "@read$((++$number))`n$read`n+`n$('I' * 100)"
            }
        }
        @{
            Reads  = $reads
            Read   = Get-CachedList shares-one.fq { Get-Content -LiteralPath $reads -First 4 }
            Index  = Get-SavedIndex New-SuffixIndex chrX.fa
            Folder = (New-Item "$OutputFolder/shares" -ItemType Directory -Force).FullName
            Step   = @(Get-PowerShellCommand) + '-File', "$RepositoryRoot/examples/workflow/steps/Invoke-Step.ps1"
        }
    }
    Experiment = {
        $program, $arguments = $In.Step
        $options = @{ MaxDistance = 3; Metric = 'Hamming'; Report = 'Best' }
        $merged = "$($In.Folder)/merged.sam"

        function Measure-Job([string[]] $Step) {
            Get-Median (1..$Runs).ForEach{
                $clock = [Diagnostics.Stopwatch]::StartNew()
                $said = & $program @arguments $In.Folder @Step
                $LASTEXITCODE ? $(throw "$said") : $clock.Elapsed.TotalSeconds
            }
        }

        foreach ($reads in $In.Read, $In.Reads) {
            # As if the workflow had built the index, so that the split does not check it.
            $settings = @{
                split = 'reads'; shares = 1; patterns = @($reads); files = @('chrX.fa')
                index = $In.Index; builds_index = $true
                command = 'Find-ApproximateMatch'; options = $options; output = $merged; include_unmatched = $true
            }
            $settings | ConvertTo-Json | Set-Content -LiteralPath "$($In.Folder)/settings.json"
            [pscustomobject] @{
                Reads  = $reads -eq $In.Read ? 1 : 400000
                Check  = $reads -eq $In.Read ? (Measure-Job Check) : $null
                Split  = Measure-Job Split
                Search = Measure-Job Search, -Share, 1, -ThrottleLimit, ([Environment]::ProcessorCount)
                Merge  = Measure-Job Merge
                SamMB  = (Get-Item -LiteralPath $merged).Length / 1e6
            }
        }

        $single = "$($In.Folder)/single.sam"
        $null = Find-ApproximateMatch -PatternPath $In.Reads -Index $In.Index @options |
            Export-Match $single -IncludeUnmatched -Force
        if ((Get-FileHash -LiteralPath $merged).Hash -ne (Get-FileHash -LiteralPath $single).Hash) {
            throw 'The merged file is not that of the single call.'
        }
    }
}
