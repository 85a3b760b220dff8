<#
.SYNOPSIS
Spreads a search over PowerShell sessions: files to scan, or batches of patterns for a saved index that every host has.

.DESCRIPTION
Each host needs StringIndex, and the files or the index under the same path. A share that fails on one host is tried on the others. One
that fails on all is an error whose TargetObject is that share, and the script ends with a terminating error after writing the rest.
The results are those of one machine, in the same order, and keep their views.

.EXAMPLE
$sessions = New-PSSession -HostName alpha, beta
./Invoke-DistributedSearch.ps1 $sessions -Pattern (Import-Sequence reads.fq) -IndexPath /data/genome.sidx -Option @{ MaxDistance = 2 }

.EXAMPLE
./Invoke-DistributedSearch.ps1 $sessions -Command Find-MultiplePattern -Pattern timeout, refused -LiteralPath $logs
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory, Position = 0)] [Management.Automation.Runspaces.PSSession[]] $Session,

    # Whatever the command's -Pattern takes.
    [Parameter(Mandatory)] [object[]] $Pattern,

    [Parameter(Mandatory, ParameterSetName = 'Index')] [string] $IndexPath,
    [Parameter(Mandatory, ParameterSetName = 'Files')] [string[]] $LiteralPath,

    [ValidateSet('Find-ApproximateMatch', 'Find-MultiplePattern', 'Find-ScaledMatch')]
    [string] $Command = 'Find-ApproximateMatch',

    # Further parameters of the command.
    [hashtable] $Option = @{},

    # The patterns or files in one share. The default makes four shares a session.
    [ValidateRange(1, [int]::MaxValue)] [int] $ShareSize,

    # The name or path by which the hosts import the module.
    [string] $Module = 'StringIndex',

    # A host that takes longer over one share is given up. So is one whose death the session never notices.
    [timespan] $Timeout = [timespan]::FromHours(1)
)

if (-not (Get-Module StringIndex)) {
    Import-Module $PSScriptRoot/../StringIndex.psd1
}

$search = {
    param([string] $Module, [string] $Command, [hashtable] $Arguments)
    $ProgressPreference = 'SilentlyContinue'
    Import-Module $Module -ErrorAction Stop
    & $Command @Arguments
}

function Get-Share {
    # Counting in no text gives the patterns as the cmdlets take them: named, in order, and each only once.
    $patterns = @(Find-MultiplePattern $Pattern -Text '' -Count | Select-Object PatternName, Pattern)
    $items = $IndexPath ? $patterns : $LiteralPath
    $size = $ShareSize ? $ShareSize : [Math]::Max(1.0, [Math]::Ceiling(@($items).Count / (4 * $Session.Count)))
    foreach ($chunk in [Linq.Enumerable]::Chunk([object[]] $items, [int] $size)) {
        New-Share ($IndexPath ? @{ Pattern = $chunk; Index = $IndexPath } : @{ Pattern = $patterns; LiteralPath = $chunk })
    }
}

function New-Share([hashtable] $Arguments) {
    [pscustomobject] @{ Arguments = $Option + $Arguments; Failures = [ordered] @{}; IsTaken = $false; Results = @() }
}

# Each call gets a local runspace. With -AsJob, starting or stopping a job throws when its host has just died, and blocks when it is frozen.
function Start-Share([Management.Automation.Runspaces.PSSession] $Target, [psobject] $Share) {
    $Share.IsTaken = $true
    $call = @{ Session = $Target; ScriptBlock = $search; ArgumentList = $Module, $Command, $Share.Arguments }
    $shell = [powershell]::Create([initialsessionstate]::CreateDefault2()).AddCommand('Invoke-Command').AddParameters($call)
    @{ Session = $Target; Share = $Share; Shell = $shell; Call = $shell.BeginInvoke(); Deadline = [datetime]::UtcNow + $Timeout }
}

# A bad pattern is as bad on every host, so its error is passed on. Any other means that this host could not do the share.
function Receive-Share([hashtable] $Run) {
    if (-not $Run.Call.IsCompleted) {
        $null = $Run.Shell.BeginStop($null, $null)
        return Undo-Share $Run 'It did not finish in time.'
    }

    try {
        $results = $Run.Shell.EndInvoke($Run.Call)
        $patternFaults, $hostFaults = @($Run.Shell.Streams.Error).Where({ $_.FullyQualifiedErrorId -match '^(InvalidPatternLetter|DistanceTooLarge),' }, 'Split')
    }
    catch {
        $hostFaults = @($_.Exception.InnerException.Message)
    }
    $Run.Shell.Dispose()
    if ($hostFaults -or $Run.Session.State -ne 'Opened') {
        return Undo-Share $Run ($hostFaults ? $hostFaults[0] : 'Its session has ended.')
    }

    $Run.Share.Results = $results
    $patternFaults | ForEach-Object { Write-Error -ErrorRecord $_ }
}

function Undo-Share([hashtable] $Run, [string] $Reason) {
    Write-Warning "$($Run.Session.Name) failed a share: $Reason"
    $Run.Share.Failures["$($Run.Session.InstanceId)"] = "$($Run.Session.Name): $Reason"
    $Run.Share.IsTaken = $false
    if (-not $Run.Call.IsCompleted -or $Run.Session.State -ne 'Opened') {
        $null = $hosts.Remove($Run.Session)
    }

    # One bad file must not take the others of its share with it.
    if (($files = $Run.Share.Arguments.LiteralPath).Count -gt 1) {
        $place = $shares.IndexOf($Run.Share)
        $shares.RemoveAt($place)
        $shares.InsertRange($place, [object[]] $files.ForEach{ New-Share @{ Pattern = $Run.Share.Arguments.Pattern; LiteralPath = @($_) } })
    }
}

# Shares of files each count, and find the best, for themselves.
function Merge-Result([object[]] $Result) {
    if ($Option.Quiet) {
        return $Result -contains $true
    }
    if ($IndexPath -or -not ($Option['Count'] -or $Option.Report -eq 'Best')) {
        return $Result
    }

    $kept = [Collections.Specialized.OrderedDictionary]::new()
    foreach ($item in $Result) {
        $key = "$($item.PatternName)`0$($item.Pattern)"
        if (-not $kept.Contains($key) -or $item.Distance -lt $kept[$key].Distance) {
            $kept[$key] = $item
        }
        elseif ($Option['Count']) {
            $kept[$key].Count += $item.Count
        }
    }
    $Option['Count'] ? $kept.Values : $Result.Where{ $_.Distance -eq $kept["$($_.PatternName)`0$($_.Pattern)"].Distance }
}

if ($LiteralPath -and $Option['Count'] -and $Option.Report -eq 'Best') {
    throw 'Counts of the best matches cannot be merged over files. Count the matches afterwards with Group-Object.'
}

$shares = [Collections.Generic.List[object]] @(Get-Share)
$runs = [Collections.Generic.List[hashtable]]::new()
$hosts = [Collections.Generic.List[object]] $Session
try {
    do {
        foreach ($idle in $hosts.Where{ $_ -notin $runs.Session }) {
            if ($share = $shares.Where({ -not $_.IsTaken -and -not $_.Failures.Contains("$($idle.InstanceId)") }, 'First')[0]) {
                $runs.Add((Start-Share $idle $share))
            }
        }

        $wasBusy = $runs.Count -gt 0
        Start-Sleep -Milliseconds 10
        foreach ($run in $runs.Where{ $_.Call.IsCompleted -or [datetime]::UtcNow -gt $_.Deadline }) {
            $null = $runs.Remove($run)
            Receive-Share $run
        }
    } while ($wasBusy)
}
finally {
    $runs | ForEach-Object { $null = $_.Shell.BeginStop($null, $null) }
}

Merge-Result @($shares | ForEach-Object Results)
if ($lost = $shares.Where{ -not $_.IsTaken }) {
    $lost.ForEach{ Write-Error "No host could search a share. $($_.Failures.Values -join ' ')" -ErrorId ShareFailed -TargetObject $_.Arguments }
    throw "The results are incomplete: $($lost.Count) of $($shares.Count) shares were not searched."
}
