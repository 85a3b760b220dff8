# Runs examples/workflow under Snakemake, on this machine and on a Slurm of two nodes, and ends with one line of totals.
param([string] $Filter)

$packageOfProgram = [ordered] @{
    snakemake = 'snakemake'
    slurmctld = 'slurmctld'
    slurmd    = 'slurmd'
    sbatch    = 'slurm-client'
    munged    = 'munge'
    ip        = 'iproute2'
    unshare   = 'util-linux'
}
if (-not $IsLinux -or -not [Environment]::IsPrivilegedProcess) {
    throw 'The Cluster task needs Linux, and must be run as root to give Slurm a network of its own.'
}
if ($missing = $packageOfProgram.Keys.Where{ -not (Get-Command $_ -ErrorAction Ignore) }) {
    throw "The Cluster task needs these Debian packages: $($packageOfProgram[$missing] -join ' ')."
}

$results = [IO.Directory]::CreateDirectory("$RepositoryRoot/artifacts/test-results").FullName
$totals = "$results/Cluster.json"
Remove-Item -LiteralPath $totals -ErrorAction Ignore
$pester = Get-PesterManifest

# The checkout's path will not do: that of a socket must be short, and Snakemake's --slurm takes none with a blank.
$scratch = [IO.Directory]::CreateTempSubdirectory('stringindex-cluster-')
$suite = @(
    'env', "STRINGINDEX_CLUSTER_PATH=$($scratch.FullName)"
    Get-PowerShellCommand
    '-File', "$PSScriptRoot/Invoke-PesterSuite.ps1", '-Folder', 'Cluster'
    '-PesterManifest', $pester, '-ResultPath', $totals
    if ($Filter) { '-Filter', $Filter }
)

# The tests get namespaces of their own. Their network has only the loopback address, and Slurm listens on the address
# of the host's name, so that becomes localhost. When the shell ends, however it does, Linux ends every process in them.
# Nothing uses the second address, but without one the C library resolves no name for Slurm.
$shell = 'hostname localhost && ip link set lo up && ip address add 127.0.0.2/8 dev lo && "$@"; exit $?'
unshare --net --uts --pid --mount-proc --fork --kill-child sh -c $shell sh @suite

$counters = Get-Content -LiteralPath $totals -ErrorAction Ignore | ConvertFrom-Json
$passed = [int] $counters.Passed
$failed = [int] $counters.Failed
if ($LASTEXITCODE -or -not $counters) {
    Write-Host 'The tests did not run to their end.' -ForegroundColor Red
    $failed = [Math]::Max(1, $failed)
}
elseif ($passed + $failed -eq 0) {
    Write-Host 'No test was selected.' -ForegroundColor Red
}

if ($failed) {
    Write-Host "The files and logs of the tests are kept in $($scratch.FullName)."
}
else {
    $scratch.Delete($true)
}
"$passed passed, $failed failed"
exit [int] ($failed -gt 0 -or $passed -eq 0)
