# Refuses, before any job runs, a search that would fail or whose shares could not be merged rightly.
param([psobject] $Settings)

$options = $Settings.Options
$splitsFiles = $Settings.Split -eq 'files'

function Test-Source {
    if ($Settings.Split -cnotin 'reads', 'patterns', 'files') {
        throw "'split' must be reads, patterns or files, and is '$($Settings.Split)'."
    }

    $hasSavedIndex = $Settings.Index -and -not $Settings.BuildsIndex
    if ($hasSavedIndex -and $splitsFiles) {
        throw "An index cannot be split into files. Give 'files' in place of 'index', or split the patterns."
    }
    if ($hasSavedIndex -and $Settings.Files) {
        throw "Give 'files' or 'index', not both."
    }
    if (-not $hasSavedIndex -and -not $Settings.Files) {
        throw "The config needs the key 'files', which names what to search."
    }

    $seen = [Collections.Generic.HashSet[string]]::new()
    foreach ($file in $Settings.Files) {
        if (-not $seen.Add($file)) {
            throw "'files' names '$file' twice, so its matches would come twice."
        }
    }
}

function Test-Command {
    $commands = 'Find-MultiplePattern', 'Find-ApproximateMatch', 'Find-ScaledMatch', 'Find-Amplicon'
    if ($Settings.Command -notin $commands) {
        throw "'command' must be one of $($commands -join ', '), and is '$($Settings.Command)'."
    }
    if ($Settings.Command -eq 'Find-Amplicon' -and -not $splitsFiles) {
        throw "Primer pairs are not split. Give 'split: files' for Find-Amplicon."
    }
}

function Test-OptionName {
    $ownNames = @(
        'Pattern', 'PatternPath', 'ForwardPrimer', 'ReversePrimer', 'PrimerPath', 'Path', 'LiteralPath', 'Text'
        'Index', 'InputObject', 'Property', 'ThrottleLimit', 'StatisticsVariable'
        [Management.Automation.Cmdlet]::CommonParameters | Write-Output
    )
    $parameters = (Get-Command $Settings.Command).Parameters
    foreach ($name in $options.psbase.Keys) {
        if ($name -eq 'MemoryLimit') {
            if (-not $Settings.BuildsIndex) {
                throw 'The option MemoryLimit is for building an index, and this search builds none.'
            }
        }
        elseif (-not $parameters.ContainsKey($name)) {
            throw "$($Settings.Command) has no parameter '$name'. Write each option's name in full, without a dash."
        }
        elseif ($name -in $ownNames) {
            throw "Leave out the option $name. The workflow decides that from 'patterns', 'files' and its other keys."
        }
        elseif ($name -in 'Recurse', 'Include', 'Exclude') {
            throw "Leave out the option $name. Under 'files', give a folder or a wildcard such as logs/**/*.log."
        }
        elseif ($name -in 'Quiet', 'PassThru', 'NotMatch', 'Context') {
            throw "Leave out the option $name. What it gives is no row of BED, SAM or CSV."
        }
    }
}

# The cmdlets know best which values and combinations they take, so they are given the options and nothing to find.
function Test-OptionValue {
    $empty = "$($Settings.Folder)/empty"
    $primers = "$($Settings.Folder)/primers"
    [IO.File]::WriteAllText($empty, '')
    [IO.File]::WriteAllText($primers, "pair,$('ACGT' * 50),$('ACGT' * 50)")
    $call = Get-SearchOption $Settings
    $call += $Settings.Command -eq 'Find-Amplicon' ? @{ PrimerPath = $primers } : @{ Pattern = @() }
    $index = $null
    try {
        if ($Settings.BuildsIndex) {
            if (($options['Format'] -as [StringIndex.InputFormat]) -in 'Binary', 'Document') {
                throw "An index cannot hold Format $($options['Format']). Give 'split: files', which needs none."
            }
            $indexOptions = Get-IndexOption $Settings
            if ($indexOptions.ContainsKey('MemoryLimit') -and ($options['MemoryLimit'] -as [long]) -le 0) {
                throw "The option MemoryLimit must be a size such as 4GB, and is '$($options['MemoryLimit'])'."
            }
        }

        if ($Settings.Index -and -not $Settings.BuildsIndex) {
            $index = Import-StringIndex -LiteralPath $Settings.Index -SkipVerify
        }
        $call += $index ? @{ Index = $index } : @{ LiteralPath = $empty }
        $null = & $Settings.Command @call -WarningAction Ignore
    }
    finally {
        $null = ${index}?.Dispose()
        Remove-Item -LiteralPath $empty, $primers
    }
}

function Test-Output {
    if ($Settings.Format -notin 'bed', 'sam', 'csv') {
        throw "The name of 'output' must end in .bed, .sam or .csv."
    }
    if ($Settings.IncludeUnmatched -and ($Settings.Format -ne 'sam' -or $Settings.Command -eq 'Find-Amplicon')) {
        throw "Leave out 'include_unmatched'. Only a SAM file of reads or patterns has rows for those without a match."
    }
    if ($Settings.Columns -and ($Settings.Format -ne 'csv' -or $Settings.IsCount)) {
        throw "Leave out 'columns'. Only a CSV file of matches has a choice of columns."
    }
    if ($Settings.Format -eq 'csv') {
        return
    }

    $format = $Settings.Format.ToUpperInvariant()
    if ($Settings.IsCount) {
        throw "$format cannot hold counts. Name an output that ends in .csv."
    }
    if (($options['Format'] -as [StringIndex.InputFormat]) -in 'Text', 'Binary', 'Document') {
        throw "$format needs named sequences, and text has none. Name an output that ends in .csv."
    }
    $isNoDna = ($options['Alphabet'] -as [StringIndex.Alphabet]) -in 'Text', 'Protein'
    if ($format -eq 'SAM' -and ($isNoDna -or $Settings.Command -eq 'Find-ScaledMatch')) {
        throw 'SAM holds only DNA, and no scaled matches. Name an output that ends in .bed or .csv.'
    }
}

# The others hold objects, which a share does not have or a CSV file cannot show.
function Test-Column {
    $matchType = (Get-Command $Settings.Command).OutputType[0].Type
    $known = $matchType.GetProperties().Name.Where{ $_ -notin 'PatternObject', 'InputObject', 'Property', 'Context' }
    foreach ($column in $Settings.Columns) {
        if ($column -notin $known) {
            throw "There is no column '$column'. Choose from $(($known | Sort-Object) -join ', ')."
        }
        if (@($Settings.Columns -eq $column).Count -gt 1) {
            throw "'columns' names $column twice."
        }
    }
}

function Test-Merge {
    if ($options['List'] -and -not $splitsFiles) {
        throw "With List, each share of patterns would give a first match of its own. Give 'split: files'."
    }
    if ($splitsFiles -and $Settings.IsBest -and $options['List']) {
        throw "A share of files cannot tell which match is a file's first best one. Leave out List or Report."
    }
    if ($splitsFiles -and $Settings.IsBest -and $Settings.IsCountByFile) {
        throw "A share of files cannot count each file's best matches. Give 'split: patterns'."
    }
}

Test-Source
Test-Command
Test-OptionName
Test-OptionValue
Test-Output
Test-Column
Test-Merge
Import-Helper $Settings -Compile
