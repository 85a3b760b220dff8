# Makes the rows of all shares into the file that a single call would have written.
param([psobject] $Settings)

Import-Helper $Settings
$shares = Read-Share $Settings
$folders = (1..$Settings.Shares).Where{ $shares[$_ - 1] }.ForEach{ "$($Settings.Folder)/shares/$_" }
$splitsFiles = $Settings.Split -eq 'files'
$patternFile = "$($Settings.Folder)/split/patterns"
$standings = $null
if ($Settings.NeedsLedger) {
    $standings = [StringIndex.Workflow.Standings]::new($folders, $patternFile, $Settings.IsBest)
}

function Save-Output([string] $Path) {
    if ($Settings.IsCount -and $standings) {
        $standings.Counts() | Select-Object PatternName, Pattern, Count | Export-Csv -LiteralPath $Path
        return
    }

    $rows = [StringIndex.Workflow.ShareRows]::new($folders, $standings)
    if ($Settings.Format -eq 'sam') {
        [StringIndex.Workflow.SamMerge]::Write($rows, $Path, $splitsFiles, $Settings.IncludeUnmatched)
    }
    elseif ($Settings.Format -eq 'bed') {
        $sharedName = [StringIndex.Workflow.TableMerge]::JoinBed($rows, $Path, $splitsFiles)
        if ($null -ne $sharedName) {
            Write-Warning ("Several files have a record named '$sharedName', and BED cannot tell their " +
                'matches apart. Rename one, or name an output that ends in .csv.')
        }
    }
    elseif ($Settings.IsCount -and $splitsFiles -ne $Settings.IsCountByFile) {
        # Each share has counted for every pattern in its own files, or for every file with its own patterns.
        [StringIndex.Workflow.TableMerge]::AddCounts($rows, $Path)
    }
    else {
        [StringIndex.Workflow.TableMerge]::JoinCsv($rows, $Path)
    }
}

# The output gets its name only when it is whole. A job that is tried again overwrites what a killed one left.
$partial = "$($Settings.Output).partial"
try {
    Save-Output $partial
    [IO.File]::Move($partial, $Settings.Output, $true)
}
finally {
    [IO.File]::Delete($partial)
}
