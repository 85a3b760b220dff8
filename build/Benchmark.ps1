# Runs workloads of benchmarks/workloads beside their peers, checks the answers and prints the ratios.
# A wrong answer fails the task; a missed target is only printed, because timings depend on the machine.
param([string[]] $Workload, [int] $Runs = 5, [int] $Rounds = 1, [switch] $SkipPeer, [string] $DataPath)

$harness = "$RepositoryRoot/benchmarks/harness"
. $harness/Workloads.ps1
. $harness/Data.ps1
. $harness/Peers.ps1

$all = Get-Workload
if (-not $Workload) {
    'Choose workloads with -Workload; wildcards are allowed.'
    $all.ForEach{ '  {0,-16}{1}' -f $_.Name, $_.About }
    return
}
$chosen = foreach ($wanted in Split-List $Workload) {
    ($all | Where-Object { $_.IsOptIn ? $_.Name -eq $wanted : $_.Name -like $wanted }) ?? $(throw "There is no workload '$wanted'. Choose from $($all.Name -join ', ').")
}

$OutputFolder = (New-Item "$RepositoryRoot/artifacts/benchmark" -ItemType Directory -Force).FullName
$WorkFolder = (New-Item ($env:STRINGINDEX_BENCHMARK_PATH ?? "$OutputFolder/work") -ItemType Directory -Force).FullName
$Threads = [Environment]::ProcessorCount

$support = "$RepositoryRoot/benchmarks/Support"
$supportAssembly = Get-Cached StringIndex.Benchmarks.dll -Folder $OutputFolder -NewerThan (Get-ChildItem -LiteralPath $support).FullName -Make {
    param($Path)
    Invoke-Dotnet build $support --verbosity quiet '--tl:off' | Out-Host
    [IO.File]::WriteAllBytes($Path, [IO.File]::ReadAllBytes("$RepositoryRoot/artifacts/bin/StringIndex.Benchmarks/debug/StringIndex.Benchmarks.dll"))
}

# Loaded from bytes, so that this shell does not lock the file.
$null = [Reflection.Assembly]::Load([IO.File]::ReadAllBytes($supportAssembly))

function Format-Verdict([bool] $Met, [string] $Target) {
    ", target ${Target}: $($Met ? 'met' : 'MISSED')"
}

# Times our call in a new process, and each variant that is apart in another.
function Measure-Workload([hashtable] $Definition, [string] $Record) {
    Invoke-Harness Measure-Cmdlet $Definition $Record | Out-Host
    $measured = Get-Content -LiteralPath "$Record.json" -Raw | ConvertFrom-Json
    foreach ($variant in $Definition.Variants | Where-Object IsApart) {
        Invoke-Harness Measure-Cmdlet $Definition "$Record.variant" $variant.Name | Out-Host
        $seconds = (Get-Content -LiteralPath "$Record.variant.json" -Raw | ConvertFrom-Json).Median
        $measured.Figures += [pscustomobject] @{
            Name  = "time $($variant.Name) / time"
            Value = $seconds / $measured.Median
            Limit = $variant.Limit
        }
    }
    $measured
}

# Prints one workload's lines, and notes a wrong answer in $wrong.
function Invoke-Workload([hashtable] $Definition) {
    Write-Host "== $($Definition.Name): $($Definition.About)" -ForegroundColor Cyan
    $In = & $Definition.Prepare
    if (-not $SkipPeer) {
        $Definition.Peers.Where{ $_.Prepare }.ForEach{ $In += & $_.Prepare }
    }
    if ($Runs -eq 0) {
        return
    }

    $record = Join-Path $OutputFolder $Definition.Name
    if ($Definition.Experiment) {
        Invoke-Harness Invoke-Experiment $Definition $record
        return
    }

    # We and the peers take turns, so that a slow minute of the machine does not fall on one side.
    $ourRounds = @()
    $peerRounds = @{}
    foreach ($round in 1..$Rounds) {
        $ourRounds += Measure-Workload $Definition $record
        foreach ($peer in $Definition.Peers) {
            $isSettled = $peerRounds[$peer.Name] -and $peerRounds[$peer.Name][0].Seconds -ge $LongPeerSeconds
            if (-not $isSettled) {
                $peerRounds[$peer.Name] += @(Measure-Peer $Definition $peer)
            }
        }
    }

    $measured = @{}
    ('Median', 'First', 'PeakBytes', 'IdleBytes').ForEach{ $measured[$_] = Get-Median $ourRounds.$_ }
    $Ours = [IO.File]::ReadAllLines("$record.rows")
    '{0,-12} {1,8:N3} s  first call {2:N3} s, peak memory {3:N0} MB ({4:N0} MB before the call), {5:N0} rows' -f
    'StringIndex', $measured.Median, $measured.First, ($measured.PeakBytes / 1e6), ($measured.IdleBytes / 1e6), $Ours.Count
    foreach ($figure in $ourRounds[0].Figures) {
        $value = Get-Median ($ourRounds.Figures | Where-Object Name -EQ $figure.Name).Value
        '{0,24}{1}: {2:N2}{3}' -f '', $figure.Name, $value,
        ($figure.Limit ? (Format-Verdict ($value -le $figure.Limit) "at most $($figure.Limit)") : '')
    }

    foreach ($peer in $Definition.Peers) {
        if (-not ($timed = $peerRounds[$peer.Name])) {
            '{0,-12} skipped, so the answer is not checked' -f $peer.Name
            continue
        }
        $run = @{
            Seconds = Get-Median $timed.Seconds
            First   = $peer.Call ? (Get-Median $timed.First) : $null
            Lines   = $timed[-1].Lines
        }
        $ratio = $run.Seconds / $measured.Median
        '{0,-12} {1,8:N3} s  {2}ratio {3:N2}{4}' -f $peer.Name, $run.Seconds, ($SkipPeer -and -not $peer.Call ? '(recorded earlier) ' : ''), $ratio,
        ($peer.Target ? (Format-Verdict ($ratio -ge $peer.Target) $peer.Target) : '')
        if ($run.First) {
            $ratio = $run.First / $measured.First
            '{0,24}first call {1:N3} s, ratio {2:N2}{3}' -f '', $run.First, $ratio,
            ($peer.FirstCallTarget ? (Format-Verdict ($ratio -ge $peer.FirstCallTarget) $peer.FirstCallTarget) : '')
        }
        if (-not $peer.Check) {
            continue
        }
        try {
            $Theirs = $run.Lines
            '{0,24}answers agree: {1}' -f '', (& $peer.Check)
        }
        catch {
            '{0,24}ANSWERS DIFFER: {1}' -f '', $_.Exception.GetBaseException().Message
            $wrong.Add($Definition.Name)
        }
    }
}

$wrong = [Collections.Generic.List[string]]::new()
$chosen | ForEach-Object { Invoke-Workload $_ }
exit [int] ($wrong.Count -gt 0)
