# Runs a folder of Pester tests one file at a time, and leaves out each file that has a result already.
# Platform.ps1 starts it in the platform's PowerShell. The results have the form of tests/Runner/ClassResult.cs.
param(
    [Parameter(Mandatory)] [string] $PesterManifest,
    [Parameter(Mandatory)] [string] $TestFolder,
    [Parameter(Mandatory)] [string] $ResultFolder,
    [Parameter(ValueFromRemainingArguments)] [string[]] $Filter
)

function Save-Result([string] $Path, [int] $Passed, [string[]] $Failed, [string[]] $Skipped, [double] $Seconds) {
    @{ Passed = $Passed; Failed = $Failed ?? @(); Skipped = $Skipped ?? @(); Seconds = $Seconds } |
        ConvertTo-Json | Set-Content -LiteralPath "$Path.new"
    [IO.File]::Move("$Path.new", $Path, $true)
}

Import-Module $PesterManifest -ErrorAction Stop
$files = Get-ChildItem -LiteralPath $TestFolder -Filter *.Tests.ps1 -Recurse
$configuration = New-PesterConfiguration
$configuration.Run.PassThru = $true
$configuration.Output.Verbosity = 'None'
if ($Filter) {
    $patterns = $Filter.ForEach{ "*$_*" }
    if ($named = $files | Where-Object { $name = $_.Name; $patterns.Where{ $name -like $_ } }) {
        $files = $named
    }
    else {
        $configuration.Filter.FullName = [string[]] $patterns
    }
}

foreach ($file in $files) {
    $resultPath = Join-Path $ResultFolder "$($file.BaseName).json"
    if (Test-Path -LiteralPath $resultPath) {
        continue
    }

    # This is what stays if the process crashes or is ended.
    Save-Result $resultPath -Failed 'It did not run to its end.'
    $configuration.Run.Path = $file.FullName
    $run = Invoke-Pester -Configuration $configuration
    $failed = foreach ($item in $run.Failed + $run.FailedBlocks + $run.FailedContainers) {
        $places = $item.ErrorRecord.ScriptStackTrace -split '\r?\n' -match '\.Tests\.ps1'
        "$($item.ExpandedPath): $($item.ErrorRecord)`n$($places | Select-Object -First 1)"
    }
    if ($run) {
        Save-Result $resultPath $run.PassedCount $failed $run.Skipped.ExpandedPath $run.Duration.TotalSeconds
    }
}
exit 0
