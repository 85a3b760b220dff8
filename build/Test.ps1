# Runs the test suites and ends with one line of totals.
param([string[]] $Suite, [string] $Filter)

$results = "$RepositoryRoot/artifacts/test-results"
$total = @{ Passed = 0; Failed = 0 }
$builtProjects = [Collections.Generic.HashSet[string]]::new()

# A run that ends badly without a failed test (a crash, a build or discovery error) counts as one failure.
function Add-Outcome([string] $Name, [int] $Passed, [int] $Failed, [bool] $Completed) {
    if (-not $Completed -and $Failed -eq 0) {
        Write-Host "$Name did not run to its end." -ForegroundColor Red
        $Failed = 1
    }
    $total.Passed += $Passed
    $total.Failed += $Failed
}

function Invoke-XunitRun([string] $Name, [string] $Project, [string] $Selection) {
    $conditions = @(if ($Selection) { "($Selection)" }; if ($Filter) { "FullyQualifiedName~$Filter" })
    $arguments = @(
        if ($conditions) { '--filter', ($conditions -join '&') }
        if (-not $builtProjects.Add($Project)) { '--no-build' }
        if ($Name -eq 'Portable') { '--environment', 'DOTNET_EnableHWIntrinsic=0' }
    )
    dotnet test "$RepositoryRoot/tests/$Project.Tests" @arguments '--tl:off' `
        --logger "trx;LogFileName=$Name.trx" --results-directory $results
    $completed = $LASTEXITCODE -eq 0 -and (Test-Path -LiteralPath "$results/$Name.trx")
    $counters = if (Test-Path -LiteralPath "$results/$Name.trx") {
        ([xml] (Get-Content -LiteralPath "$results/$Name.trx" -Raw)).TestRun.ResultSummary.Counters
    }
    Add-Outcome $Name $counters.passed $counters.failed $completed
}

function Invoke-PesterRun([string] $Name, [string] $Tag) {
    $script:pester ??= Get-PesterManifest
    $arguments = @(
        '-PesterManifest', $pester, '-ResultPath', "$results/$Name.json"
        if ($Filter) { '-Filter', $Filter }
        if ($Tag) { '-Tag', $Tag }
    )
    Invoke-NewPowerShell $PSScriptRoot/Invoke-PesterSuite.ps1 $arguments
    $completed = $LASTEXITCODE -eq 0
    $counters = Get-Content -LiteralPath "$results/$Name.json" -ErrorAction Ignore | ConvertFrom-Json
    Add-Outcome $Name $counters.Passed $counters.Failed ($completed -and $null -ne $counters)
}

$suites = [ordered] @{
    Core     = { Invoke-XunitRun Core Core }
    Hosting  = { Invoke-XunitRun Hosting Hosting }
    Pester   = { Invoke-PesterRun Pester }

    # The exact search and the worked cases again, as on a processor without vector instructions.
    Portable = {
        Invoke-XunitRun Portable Core 'FullyQualifiedName~.Exact.|Category=Portable'
        $before = $env:DOTNET_EnableHWIntrinsic
        try {
            $env:DOTNET_EnableHWIntrinsic = '0'
            Invoke-PesterRun PortableCases -Tag Cases
        }
        finally {
            $env:DOTNET_EnableHWIntrinsic = $before
        }
    }
}

Remove-Item -LiteralPath $results -Recurse -ErrorAction Ignore
$null = New-Item $results -ItemType Directory -Force
foreach ($name in $Suite ? (Split-List $Suite) : $suites.Keys) {
    if (-not $suites.Contains($name)) {
        throw "There is no suite '$name'. Choose from $($suites.Keys -join ', ')."
    }
    Write-Host "== $name tests" -ForegroundColor Cyan
    & $suites[$name]
}

if ($total.Passed + $total.Failed -eq 0) {
    Write-Host 'No test was selected.' -ForegroundColor Red
}
"$($total.Passed) passed, $($total.Failed) failed"
exit [int] ($total.Failed -gt 0 -or $total.Passed -eq 0)
