# A real Slurm of two nodes with one processor each, on 127.0.0.1. Its key, state and logs are all in one folder.

function Wait-Until([string] $What, [scriptblock] $Condition, [int] $Seconds = 300) {
    $deadline = [datetime]::UtcNow.AddSeconds($Seconds)
    while (-not (& $Condition)) {
        if ([datetime]::UtcNow -gt $deadline) {
            throw "Waited $Seconds seconds in vain until $What."
        }
        Start-Sleep -Milliseconds 50
    }
}

# Unlike Start-Process, this keeps an argument with blanks whole. All that the program prints goes into the log.
function Start-Program([string[]] $Command, [string] $Log, [string] $Folder = '/') {
    $start = [Diagnostics.ProcessStartInfo]::new('sh', [string[]] (@('-c', 'exec "$@" > "$0" 2>&1', $Log) + $Command))
    $start.WorkingDirectory = $Folder
    [Diagnostics.Process]::Start($start)
}

function Get-SlurmConfig([string] $Folder) {
    @"
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$Folder/munge.socket
StateSaveLocation=$Folder/state
SlurmdSpoolDir=$Folder/%n
SlurmctldPidFile=$Folder/slurmctld.pid
SlurmdPidFile=$Folder/%n.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
MessageTimeout=60
MinJobAge=3600
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=one NodeHostname=localhost NodeAddr=127.0.0.1 Port=16818 CPUs=1 RealMemory=4000
NodeName=two NodeHostname=localhost NodeAddr=127.0.0.1 Port=16819 CPUs=1 RealMemory=4000
PartitionName=all Nodes=one,two Default=YES State=UP
"@
}

# Each daemon is added to the list as it starts, so that Stop-Slurm can end those of a start that failed half-way.
function Start-Slurm([string] $Folder, [Collections.Generic.List[Diagnostics.Process]] $Daemons) {
    if ([Net.Dns]::GetHostName() -ne 'localhost' -or @(ip -oneline address) -notmatch '^\d+: lo ') {
        throw 'Slurm is started only in a network of its own. Run ./build.ps1 -Task Cluster.'
    }

    'state', 'one', 'two' | ForEach-Object { $null = [IO.Directory]::CreateDirectory("$Folder/$_") }
    [IO.File]::WriteAllBytes("$Folder/munge.key", [Security.Cryptography.RandomNumberGenerator]::GetBytes(128))
    [IO.File]::SetUnixFileMode("$Folder/munge.key", 'UserRead')
    $munge = @(
        'munged', '--foreground', "--socket=$Folder/munge.socket", "--key-file=$Folder/munge.key"
        "--pid-file=$Folder/munge.pid", "--seed-file=$Folder/munge.seed", '--origin=127.0.0.1'
    )
    $Daemons.Add((Start-Program $munge "$Folder/munged.log"))
    Wait-Until "munged listens; see $Folder/munged.log" { Test-Path -LiteralPath "$Folder/munge.socket" } -Seconds 60

    $env:SLURM_CONF = "$Folder/slurm.conf"
    Set-Content -LiteralPath $env:SLURM_CONF (Get-SlurmConfig $Folder)
    $Daemons.Add((Start-Program slurmctld, -D "$Folder/slurmctld.log"))
    foreach ($node in 'one', 'two') {
        $Daemons.Add((Start-Program slurmd, -D, -N, $node "$Folder/$node.log"))
    }
    Wait-Until "both nodes are idle; see the logs in $Folder" -Seconds 120 {
        (sinfo --noheader --Node --format=%T 2> $null) -join ' ' -eq 'idle idle'
    }
}

function Stop-Slurm([Collections.Generic.List[Diagnostics.Process]] $Daemons) {
    $Daemons.Reverse()
    foreach ($daemon in $Daemons) {
        $daemon.Kill($true)
        $daemon.WaitForExit()
    }
    $Daemons.Clear()
}
