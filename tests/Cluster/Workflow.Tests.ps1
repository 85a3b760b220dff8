# Runs the workflow of an installed module under Snakemake. Every job starts PowerShell, so there are only a few runs.
# tests/Pester/Workflow.Tests.ps1 tries the many combinations of splits, options and formats.

BeforeAll {
    . $PSScriptRoot/../Pester/Support.ps1
    . $RepositoryRoot/build/Common.ps1
    . $PSScriptRoot/Slurm.ps1

    $root = $env:STRINGINDEX_CLUSTER_PATH ?? $(throw 'Run these tests with ./build.ps1 -Task Cluster.')

    # munged refuses a socket that other users could not reach.
    chmod 755 $root
    Copy-Module "$root/modules/StringIndex"
    $workflow = "$root/modules/StringIndex/examples/workflow"
    $env:USER ??= [Environment]::UserName

    # The workflow finds this as pwsh. It notes each step, with its Slurm job and node. If a test asks, it freezes the
    # first share's search just after that has made its folder, so that it cannot finish before the test kills it.
    $pwsh = (Get-PowerShellCommand).Where{ $_ -notlike '-No*' }.ForEach{ "'$_'" }
    $wrapper = New-Item "$root/bin/pwsh" -Force -Value @'
#!/bin/sh
folder=$5 step=$6 share=$8
echo "$step,$share,$SLURM_JOB_ID,$SLURMD_NODENAME" >> steps.txt
if [ "$step $share" = 'Search 1' ] && rm freeze 2> /dev/null; then
    POWERSHELL "$@" &
    until [ -d "$folder/shares/1" ]; do sleep 0.01; done
    kill -STOP $!
    touch frozen
    wait
fi
exec POWERSHELL "$@"
'@.Replace('POWERSHELL', "$pwsh")
    $wrapper.UnixFileMode = 'UserRead, UserExecute'
    $env:PATH = "$root/bin:$env:PATH"

    # Three genomes, each a copy of the one before with one base in 40 changed, and reads from all of them.
    $random = [Random]::new(1)
    $letters = (Import-Sequence $ExampleData/lambda.fa).Sequence.Substring(0, 20000).ToCharArray()
    $genomes = 1..3 | ForEach-Object {
        1..500 | ForEach-Object { $letters[$random.Next($letters.Length)] = 'ACGT'[$random.Next(4)] }
        -join $letters
    }
    $reads = foreach ($number in 1..600) {
        $read = $genomes[$number % 3].Substring($random.Next(19000), 50)
        "@read$number", ($number % 50 ? $read : 'ACGTA' * 10), '+', ('I' * 50)
    }

    function New-Project([string] $Name, [string] $Config) {
        $folder = (New-Item "$root/$Name/my genomes" -ItemType Directory).Parent.FullName
        0..2 | ForEach-Object { Set-Content -LiteralPath "$folder/my genomes/$_.fa" ">genome$_", $genomes[$_] }
        Set-Content -LiteralPath "$folder/my reads.fq" ($reads + $reads[0..3])
        Set-Content -LiteralPath "$folder/config.yaml" $Config
        $folder
    }

    function Start-Snakemake([string] $Folder, [string[]] $Argument) {
        Remove-Item -LiteralPath "$Folder/steps.txt" -ErrorAction Ignore
        $command = @('snakemake', '--snakefile', "$workflow/Snakefile", '--configfile', 'config.yaml') + $Argument
        Start-Program $command "$Folder/snakemake.log" $Folder
    }

    # Gives what Snakemake printed.
    function Wait-Snakemake([Diagnostics.Process] $Process, [int] $ExitCode = 0) {
        if (-not $Process.WaitForExit([timespan]::FromMinutes(10))) {
            $Process.Kill($true)
        }
        $log = Get-Content -LiteralPath "$($Process.StartInfo.WorkingDirectory)/snakemake.log" -Raw
        $Process.ExitCode | Should -Be $ExitCode -Because $log
        $log
    }

    function Get-Step([string] $Folder) {
        Get-Content -LiteralPath "$Folder/steps.txt" -ErrorAction Ignore |
            ConvertFrom-Csv -Header Step, Share, Job, Node
    }

    function Assert-SameFile([string] $Merged, [string] $Single) {
        [IO.File]::ReadAllLines($Single).Count | Should -BeGreaterThan 500
        [IO.File]::ReadAllText($Merged) | Should -BeExactly ([IO.File]::ReadAllText($Single))
    }

    $mapping = @'
split: reads
shares: 3
threads: 1
patterns: my reads.fq
files: my genomes/*.fa
command: Find-ApproximateMatch
options:
  MaxDistance: 2
  Report: Best
output: my results/reads.sam
include_unmatched: true
'@

    function Assert-Mapped([string] $Folder, [int] $MaxDistance = 2) {
        $index = New-SuffixIndex -LiteralPath "$Folder/my genomes" -Recurse
        $search = @{ PatternPath = "$Folder/my reads.fq"; MaxDistance = $MaxDistance; Report = 'Best' }
        $null = Find-ApproximateMatch @search -Index $index -WarningAction Ignore |
            Export-Match "$Folder/single.sam" -IncludeUnmatched -Force
        $index.Dispose()
        Assert-SameFile "$Folder/my results/reads.sam" "$Folder/single.sam"
    }

    $counting = @'
split: files
shares: 2
threads: 1
patterns: my reads.fq
files: my genomes
command: Find-ApproximateMatch
options: {MaxDistance: 2, Report: Best, Count: true}
output: counts.csv
'@

    function Assert-Counted([string] $Folder) {
        $search = @{ PatternPath = "$Folder/my reads.fq"; MaxDistance = 2; Report = 'Best'; Count = $true }
        Find-ApproximateMatch @search -Path "$Folder/my genomes" -Recurse -WarningAction Ignore |
            Export-Csv "$Folder/single.csv"
        Assert-SameFile "$Folder/counts.csv" "$Folder/single.csv"
    }
}

Describe 'The workflow on one machine' {
    It 'maps reads as a single call does, shows its warning, and keeps the index when an option changes' {
        $folder = New-Project 'local [1] reads' $mapping
        Wait-Snakemake (Start-Snakemake $folder --cores, 2) | Should -Match 'WARNING: 1 read\(s\) have the same name'
        Assert-Mapped $folder

        $changed = $mapping.Replace('MaxDistance: 2', 'MaxDistance: 1').Replace('shares: 3', 'shares: 1')
        Set-Content -LiteralPath "$folder/config.yaml" $changed
        $null = Wait-Snakemake (Start-Snakemake $folder --cores, 2)
        Assert-Mapped $folder -MaxDistance 1
        (Get-Step $folder).Step | Should -Be Check, Split, Search, Merge
    }

    It 'counts the best matches in files as a single call does, and again only when a file is added' {
        $folder = New-Project local-files $counting
        $null = Wait-Snakemake (Start-Snakemake $folder --cores, 2)
        Assert-Counted $folder
        Wait-Snakemake (Start-Snakemake $folder --cores, 2) | Should -Match 'Nothing to be done'

        # A copy keeps its old date, so only the list of files tells that something has changed.
        Copy-Item "$folder/my genomes/0.fa" "$folder/my genomes/3.fa"
        $null = Wait-Snakemake (Start-Snakemake $folder --cores, 2)
        Assert-Counted $folder
    }

    It 'fails for a damaged file, says why, and then searches only the share that failed' {
        $folder = New-Project local-damage $counting
        Set-Content -LiteralPath "$folder/my genomes/9.fq" '@whole', 'ACGTACGT', '+', 'IIIIIIII', '@cut', 'ACGT'
        Wait-Snakemake (Start-Snakemake $folder --cores, 2, --keep-going) -ExitCode 1 | Should -Match 'ERROR: .*9\.fq'
        "$folder/counts.csv" | Should -Not -Exist

        # With its old date, the mended file stands for a fault that has passed, as that of a disk does.
        $date = (Get-Item "$folder/my genomes/9.fq").LastWriteTimeUtc
        Add-Content -LiteralPath "$folder/my genomes/9.fq" '+', 'IIII'
        (Get-Item "$folder/my genomes/9.fq").LastWriteTimeUtc = $date
        $null = Wait-Snakemake (Start-Snakemake $folder --cores, 2)
        (Get-Step $folder).ForEach{ "$($_.Step)$($_.Share)" } | Should -Be Check, Search2, Merge
        Assert-Counted $folder
    }

    It 'runs no job, and says: <Message>' -ForEach @(
        @{ Old = 'shares:'; New = 'share:'; Message = "unknown key 'share'" }
        @{ Old = 'shares: 2'; New = 'shares: 0'; Message = "'shares' must be a whole number" }
        @{ Old = 'my genomes'; New = 'genomes/*.fa'; Message = "No file is found for 'genomes/" }
        @{ Old = 'Count: true'; New = 'List: true'; Message = 'Leave out List or Report' }
    ) {
        $folder = New-Project (New-Guid) $counting.Replace($Old, $New)
        Wait-Snakemake (Start-Snakemake $folder --cores, 2) -ExitCode 1 | Should -Match "Nothing was run.*$Message"
        Get-Step $folder | Where-Object Step -NE Check | Should -BeNullOrEmpty
    }
}

Describe 'The workflow on Slurm' {
    BeforeAll {
        $daemons = [Collections.Generic.List[Diagnostics.Process]]::new()
        Start-Slurm "$root/slurm" $daemons
        $onSlurm = '--slurm', '--jobs', '4', '--retries', '1', '--max-status-checks-per-second', '1'
    }

    AfterAll {
        Stop-Slurm $daemons
    }

    It 'has daemons that listen on 127.0.0.1 alone' {
        $addresses = ss --listening --tcp --udp --numeric --no-header | ForEach-Object { (-split $_)[4] }
        $addresses | Sort-Object | Should -Be 127.0.0.1:16817, 127.0.0.1:16818, 127.0.0.1:16819
    }

    It 'maps reads on both nodes as a single call does, though a job is killed in mid-run' {
        $folder = New-Project slurm-reads $mapping
        $null = New-Item "$folder/freeze"
        $snakemake = Start-Snakemake $folder $onSlurm

        Wait-Until 'a search is frozen' { $snakemake.HasExited -or (Test-Path "$folder/frozen") }
        "$folder/frozen" | Should -Exist -Because (Get-Content "$folder/snakemake.log" -Raw)
        "$(Get-Item "$folder/work/search-*/shares/1")/rows" | Should -Not -Exist
        $victim = Get-Step $folder | Where-Object { $_.Step -eq 'Search' -and $_.Share -eq 1 }
        Wait-Until 'the other node searches' {
            Get-Step $folder | Where-Object { $_.Step -eq 'Search' -and $_.Node -ne $victim.Node }
        }
        scancel --signal=KILL $victim.Job

        Wait-Snakemake $snakemake | Should -Match 'WARNING: 1 read\(s\) have the same name'
        Assert-Mapped $folder
        "$(scontrol show job $victim.Job)" | Should -Match 'JobState=CANCELLED'
        $searches = Get-Step $folder | Where-Object Step -EQ Search
        $searches.Share | Sort-Object | Should -Be 1, 1, 2, 3
        $searches.Node | Sort-Object -Unique | Should -Be one, two
    }

    It 'counts the best matches in files as a single call does' {
        $folder = New-Project slurm-files $counting
        $null = Wait-Snakemake (Start-Snakemake $folder $onSlurm)
        Assert-Counted $folder
        @(Get-Step $folder | Where-Object Job).Step | Should -Be Split, Search, Search, Merge
    }
}
