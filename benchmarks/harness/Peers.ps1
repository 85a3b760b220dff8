# Runs the peers. A run is an object with Seconds and Lines.

$DriverLibraries = @{ hyperscan = '-lhs'; divsufsort = '-ldivsufsort' }

# Long runs vary little, so one of this length is not repeated.
$LongPeerSeconds = 5

function Invoke-Peer([string] $Program, [string[]] $ArgumentList) {
    $command = Get-Command $Program -CommandType Application -ErrorAction Ignore | Select-Object -First 1
    if (-not $command) {
        throw "$Program is not installed. docs/performance.md lists the peers' packages; -SkipPeer runs without them."
    }
    [StringIndex.Benchmarks.PeerRun]::Start($command.Source, $ArgumentList)
}

# Runs a driver of peers/, which times its library itself.
function Invoke-Driver([string] $Name, [string[]] $ArgumentList) {
    $source = "$PSScriptRoot/../peers/$Name.cpp"
    $library = $DriverLibraries[$Name]
    $version = (Get-FileHash -LiteralPath $source).Hash.Substring(0, 8)
    $driver = Get-Cached "$Name-$version$($IsWindows ? '.exe' : '')" {
        param($Path)
        Invoke-Peer ($env:CXX ?? 'c++') '-O2', '-std=c++17', $source, '-o', $Path, $library
    }
    $lines = [Collections.Generic.List[string]] (Invoke-Peer $driver $ArgumentList).Lines
    $seconds = [double] $lines[0]
    $lines.RemoveAt(0)
    @{ Seconds = $seconds; Lines = $lines.ToArray() }
}

# Runs a script of this folder in a new process.
function Invoke-Harness([string] $Script, [hashtable] $Definition, [string] $Record, [string[]] $More = @()) {
    $In | ConvertTo-Json | Set-Content -LiteralPath "$Record.in.json"
    Invoke-NewPowerShell "$PSScriptRoot/$Script.ps1" (@($Definition.Name, $Runs, $supportAssembly, $Record) + $More)
    if ($LASTEXITCODE) {
        throw "The workload $($Definition.Name) failed."
    }
}

# Times a peer's Call with the module of another checkout, just as the workload's own call is timed.
function Measure-Baseline([hashtable] $Workload, [hashtable] $Peer) {
    $record = Join-Path $OutputFolder "$($Workload.Name).$($Peer.Name)"
    Invoke-Harness Measure-Cmdlet $Workload $record $Peer.Name | Out-Host
    $measured = Get-Content -LiteralPath "$record.json" -Raw | ConvertFrom-Json
    @{ Seconds = $measured.Median; First = $measured.First; Lines = [IO.File]::ReadAllLines("$record.rows") }
}

# A peer's median time and its output. Both are recorded, for -SkipPeer to use later.
function Measure-Peer([hashtable] $Workload, [hashtable] $Peer) {
    if ($Peer.Call) {
        if ($env:STRINGINDEX_BASELINE_PATH -or $Peer.IsBuiltIn) {
            Measure-Baseline $Workload $Peer
        }
        return
    }

    $record = Join-Path $WorkFolder "$($Workload.Name).$($Peer.Name)"
    if ($SkipPeer) {
        if (Test-Path -LiteralPath "$record.seconds") {
            @{ Seconds = [double] (Get-Content -LiteralPath "$record.seconds"); Lines = [IO.File]::ReadAllLines("$record.out") }
        }
        return
    }

    $seconds = @()
    do {
        $run = & $Peer.Run
        $seconds += $run.Seconds
        $enough = $run.Seconds -ge $LongPeerSeconds ? 1 : $run.Seconds -ge 2 ? 3 : $Runs
    } while ($seconds.Count -lt [Math]::Min($Runs, $enough))

    $median = Get-Median $seconds
    [IO.File]::WriteAllLines("$record.out", [string[]] $run.Lines)
    Set-Content -LiteralPath "$record.seconds" "$median"
    @{ Seconds = $median; Lines = $run.Lines }
}
