# Sets other platforms up on this x64 Linux machine, runs the test suites there, and ends with one line of totals.
# docs/platforms.md describes it. Each platform is the script of the same name in platforms/.
param([string[]] $Platform, [string[]] $Suite, [string] $Filter, [switch] $Resume)

. $PSScriptRoot/platforms/Setup.ps1
. $PSScriptRoot/platforms/Results.ps1

function Select-Known([string[]] $Chosen, [string[]] $Known, [string] $What) {
    $names = @($Chosen ? (Split-List $Chosen) : $Known)
    if ($unknown = $names | Where-Object { $_ -notin $Known }) {
        throw "There is no $What '$unknown'. Choose from $($Known -join ', ')."
    }
    $Known | Where-Object { $_ -in $names }
}

# Returns the path of the assembly.
function Build-TestProject([string] $Project) {
    $script:assemblies[$Project] ??= Invoke-Dotnet build "$RepositoryRoot/tests/$Project" '-target:Build' `
        '-property:RunAnalyzers=false' '-getProperty:TargetPath'
    $script:assemblies[$Project]
}

function Invoke-XunitSuite([hashtable] $Target, [string] $Name) {
    $tests = Build-TestProject "$Name.Tests"
    $runner = Install-TestRunner $Target (Build-TestProject Runner)
    $results = "$resultRoot/$($Target.Name)/$Name"
    Invoke-Suite $results $runner (@("$($Target.Drive)$tests", "$($Target.Drive)$results") + $filters) -Resume:$Resume
}

function Invoke-PesterFolder([hashtable] $Target, [string] $Name, [string] $Folder, [string[]] $Filters) {
    $results = "$resultRoot/$($Target.Name)/$Name"
    $script:pester ??= Get-PesterManifest
    $paths = "$PSScriptRoot/platforms/Invoke-PesterFiles.ps1", $pester, "$RepositoryRoot/tests/$Folder", $results
    $program, $arguments = $Target.PowerShell
    $arguments += @('-File') + $paths.ForEach{ $Target.Drive + $_ } + $Filters

    # Other platforms may have saved new files since the indexes were last checked.
    Invoke-Suite $results $program $arguments -Resume:($Resume -and $Name -ne 'Indexes')
}

# Every platform saves its indexes before any reads the others'. This machine's own PowerShell takes part too.
function Invoke-IndexExchange([hashtable[]] $Targets) {
    $all = @(@{ Name = 'Linux'; PowerShell = Get-PowerShellCommand }) + $Targets
    $folder = "$RepositoryRoot/artifacts/platform-indexes"
    Remove-Item -LiteralPath $folder -Recurse -ErrorAction Ignore
    foreach ($target in $all) {
        Write-Host "== Saving indexes on $($target.Name)" -ForegroundColor Cyan
        $null = [IO.Directory]::CreateDirectory("$folder/$($target.Name)")
        $program, $arguments = $target.PowerShell
        $paths = "$RepositoryRoot/tests/Platforms/Save-Indexes.ps1", "$folder/$($target.Name)"
        $arguments += @('-File') + $paths.ForEach{ $target.Drive + $_ }
        Invoke-Program $program @arguments
    }
    foreach ($target in $all) {
        Write-Host "== Indexes tests on $($target.Name)" -ForegroundColor Cyan
        Invoke-PesterFolder $target Indexes Platforms -Filters @()
    }
}

if (-not $IsLinux -or [Runtime.InteropServices.RuntimeInformation]::OSArchitecture -ne 'X64') {
    throw 'The Platform task needs x64 Linux. To test the system that you are on, run the Test task.'
}

$platforms = Select-Known $Platform 'PowerShell77', 'Windows', 'Arm64' platform
$suites = Select-Known $Suite 'Core', 'Hosting', 'Pester', 'Indexes' suite
$filters = @(Split-List $Filter)
$resultRoot = "$RepositoryRoot/artifacts/platform-results"
$assemblies = @{}

$targets = foreach ($name in $platforms) {
    Install-Platform $name
}
$outcomes = @(
    foreach ($target in $targets) {
        foreach ($name in @($suites) -ne 'Indexes') {
            Write-Host "== $name tests on $($target.Name)" -ForegroundColor Cyan
            $name -eq 'Pester' ? (Invoke-PesterFolder $target Pester Pester $filters) : (Invoke-XunitSuite $target $name)
        }
    }
    if ('Indexes' -in $suites -and ($Suite -or -not $Filter)) {
        Invoke-IndexExchange $targets
    }
)

# A filter need not find tests in every suite, but it must find some on every platform.
$groups = $outcomes | Group-Object ($Filter ? 'Platform' : ('Platform', 'Suite'))
$idle = @($groups | Where-Object { -not $_.Group.Where{ $_.Passed -or $_.Failed } })
foreach ($group in $idle) {
    Write-Host "No test ran: $($group.Name)." -ForegroundColor Red
}

$outcomes | Format-Table Platform, Suite, Passed, Failed, Skipped, Seconds | Out-Host
$passed, $failed, $skipped = ($outcomes | Measure-Object Passed, Failed, Skipped -Sum).Sum
$failed += $idle.Count
"$passed passed, $failed failed, $skipped skipped"
exit [int] ($failed -gt 0)
