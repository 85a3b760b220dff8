# Searches one share, and writes its rows in the output's format.
param([psobject] $Settings, [int] $Number, [int] $ThrottleLimit)

$folder = [IO.Directory]::CreateDirectory("$($Settings.Folder)/shares/$Number").FullName
$patternFile = "$($Settings.Folder)/split/patterns"
$share = (Read-Share $Settings)[$Number - 1]
if (-not $share) {
    return
}

function Get-DefaultColumn {
    'Path', 'Entry', 'Record', 'LineNumber', 'Start', 'End', 'Strand', 'Value', 'PatternName', 'Pattern'
    switch ($Settings.Command) {
        Find-ApproximateMatch { 'Distance' }
        Find-Amplicon { 'Distance' }
        Find-ScaledMatch { 'MinScale', 'MaxScale' }
    }
}

function Save-Row([scriptblock] $Search) {
    if ($Settings.Format -ne 'csv') {
        # Every share of files has all reads, so the first can write the rows of the unmatched ones for all.
        $unmatched = $Settings.IncludeUnmatched -and ($Settings.Split -ne 'files' -or $Number -eq 1)
        $null = & $Search | Export-Match "$folder/rows" -Format $Settings.Format -IncludeUnmatched:$unmatched -Force
    }
    elseif (-not $Settings.IsCount) {
        & $Search | Select-Object ($Settings.Columns ?? (Get-DefaultColumn)) | Export-Csv -LiteralPath "$folder/rows"
    }
    elseif ($Settings.NeedsLedger) {
        # The best matches are counted when they are merged, from the ledgers alone.
        $call.Remove('Count')
        & $Search | Out-Null
    }
    else {
        & $Search | Export-Csv -LiteralPath "$folder/rows"
    }
}

$call = (Get-SearchOption $Settings) + @{ ThrottleLimit = $ThrottleLimit }
$index = $ledger = $null
try {
    if ($Settings.Split -eq 'files') {
        $call.LiteralPath = [string[]] $share.Files
        $call[$Settings.Command -eq 'Find-Amplicon' ? 'PrimerPath' : 'PatternPath'] = $Settings.Patterns
    }
    else {
        Import-Helper $Settings
        $call.Pattern = [StringIndex.Workflow.SavedPattern]::ReadFile($patternFile, $share.Offset, $share.Length)
        $call.Index = $index = Import-StringIndex -LiteralPath $Settings.Index -SkipVerify
    }

    if ($Settings.NeedsLedger) {
        Import-Helper $Settings
        $ledger = [StringIndex.Workflow.Ledger]::new("$folder/ledger", $patternFile, [bool] $call['Circular'])
        Save-Row { & $Settings.Command @call | & { process { $ledger.Note($_) } } }
    }
    else {
        Save-Row { & $Settings.Command @call }
    }
}
finally {
    $null = ${ledger}?.Dispose()
    $null = ${index}?.Dispose()
}
