# Runs one suite on a platform and follows its results. Platform.ps1 dot-sources it.
#
# Both runners, tests/Runner and Invoke-PesterFiles.ps1, keep one JSON file for each test class or Pester file. They
# write it as a failure before they begin, and again when they are done. They leave out whatever has such a file, so a
# runner that is started again after a crash goes on with the next.

# Only turns a hang into a failure. The slowest class takes several minutes under qemu.
$LongestSilence = [timespan]::FromMinutes(45)

function Get-Result([string] $Folder, [string[]] $Except) {
    $files = Get-ChildItem -LiteralPath $Folder -Filter *.json | Where-Object Name -NotIn $Except
    foreach ($file in $files | Sort-Object LastWriteTimeUtc) {
        (Get-Content -LiteralPath $file.FullName -Raw | ConvertFrom-Json -AsHashtable) + @{ File = $file }
    }
}

function Write-Result([Collections.IDictionary] $Result) {
    $line = "$($Result.File.BaseName): $($Result.Passed) passed in $([int] $Result.Seconds) s"
    Write-Host $line -ForegroundColor ($Result.Failed ? 'Red' : 'Green')
    $Result.Skipped.ForEach{ Write-Host "  Skipped: $_" -ForegroundColor Yellow }
    $Result.Failed.ForEach{ Write-Host "  Failed: $_" -ForegroundColor Red }
}

# Prints each result that comes in, and adds its name to $Shown. Returns the exit code.
function Invoke-Runner([string] $Folder, [string] $Program, [string[]] $ArgumentList, [Collections.IList] $Shown) {
    $redirecting = 'log=$1; shift; exec "$@" >>"$log" 2>&1 </dev/null'
    $arguments = @('-c', $redirecting, 'sh', "$Folder/output.log", $Program) + $ArgumentList
    $process = [Diagnostics.Process]::Start('sh', [string[]] $arguments)
    try {
        $silence = [Diagnostics.Stopwatch]::StartNew()
        while (-not $process.WaitForExit(0) -and $silence.Elapsed -lt $LongestSilence) {
            Start-Sleep -Seconds 2
            foreach ($result in Get-Result $Folder -Except $Shown | Where-Object Seconds) {
                Write-Result $result
                $null = $Shown.Add($result.File.Name)
                $silence.Restart()
            }
        }
    }
    finally {
        $process.Kill($true)
        $process.WaitForExit()
    }
    $process.ExitCode
}

# Returns the suite's totals.
function Invoke-Suite([string] $Folder, [string] $Program, [string[]] $ArgumentList, [switch] $Resume) {
    if (-not $Resume) {
        Remove-Item -LiteralPath $Folder -Recurse -ErrorAction Ignore
    }
    $null = [IO.Directory]::CreateDirectory($Folder)
    $shown = [Collections.Generic.List[string]]::new()
    foreach ($result in Get-Result $Folder) {
        if ($result.Failed -or -not $result.Passed) {
            $result.File.Delete()
        }
        else {
            $null = $shown.Add($result.File.Name)
        }
    }

    do {
        $before = @(Get-Result $Folder).Count
        $exitCode = Invoke-Runner $Folder $Program $ArgumentList $shown
        $results = @(Get-Result $Folder)
    } while ($exitCode -and $results.Count -gt $before)

    Get-Result $Folder -Except $shown | ForEach-Object { Write-Result $_ }
    if ($exitCode) {
        Write-Host "The runner ended with exit code $exitCode. See $Folder/output.log." -ForegroundColor Red
    }
    [pscustomobject] @{
        Platform = Split-Path (Split-Path $Folder) -Leaf
        Suite    = Split-Path $Folder -Leaf
        Passed   = [int] ($results.Passed | Measure-Object -Sum).Sum
        Failed   = $results.ForEach{ $_.Failed }.Count + [int] ($exitCode -ne 0)
        Skipped  = $results.ForEach{ $_.Skipped }.Count
        Seconds  = [int] ($results.Seconds | Measure-Object -Sum).Sum
    }
}
