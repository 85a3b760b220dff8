# What the steps share. Invoke-Step.ps1 dot-sources it.

# The workflow uses the module that it came with. A copy of the workflow's folder uses the installed one.
function Import-StringIndexModule {
    if (-not (Get-Module StringIndex)) {
        $manifest = Join-Path $PSScriptRoot ../../../StringIndex.psd1
        Import-Module ([IO.File]::Exists($manifest) ? $manifest : 'StringIndex')
    }
}

# The settings that the Snakefile has saved, with the defaults and what follows from them.
function Read-Setting([string] $Folder) {
    $Folder = Convert-Path -LiteralPath $Folder
    $saved = [IO.File]::ReadAllText("$Folder/settings.json") | ConvertFrom-Json -AsHashtable -DateKind String

    # Unlike the table that was read, this one ignores case, as parameters do.
    $options = @{}
    foreach ($name in $saved['options'].psbase.Keys) {
        $options[$name] = $saved.options[$name]
    }

    $settings = [pscustomobject] @{
        Folder           = $Folder
        Split            = $saved.split
        Shares           = $saved.shares
        Patterns         = [string[]] $saved.patterns
        Files            = [string[]] $saved.files
        Index            = $saved.index
        BuildsIndex      = $saved.builds_index
        Command          = $saved.command
        Options          = $options
        Output           = $saved.output
        Format           = [IO.Path]::GetExtension($saved.output).TrimStart('.')
        IncludeUnmatched = [bool] $saved.include_unmatched
        Columns          = [string[]] $saved.columns

        # PowerShell takes the start of a value's name for that value.
        IsBest           = ($options['Report'] -as [StringIndex.MatchReport]) -eq 'Best'
        IsCount          = [bool] $options['Count']
        IsCountByFile    = ($options['CountBy'] -as [StringIndex.CountGrouping]) -eq 'File'
        NeedsLedger      = $false
    }

    # Each share of files sees only some matches of a pattern, so it cannot know which is the best or SAM's primary one.
    $comparesMatches = $settings.IsBest -or ($settings.Format -eq 'sam' -and $settings.Command -ne 'Find-Amplicon')
    $settings.NeedsLedger = $settings.Split -eq 'files' -and $comparesMatches
    $settings
}

function Select-Option([psobject] $Settings, [string[]] $Name) {
    $selected = @{}
    $Name.Where{ $Settings.Options.ContainsKey($_) }.ForEach{ $selected[$_] = $Settings.Options[$_] }
    $selected
}

function Get-SearchOption([psobject] $Settings) {
    $options = $Settings.Options.Clone()
    $options.Remove('MemoryLimit')
    $options
}

# settings.smk names an index after the same options.
function Get-IndexOption([psobject] $Settings) {
    $options = Select-Option $Settings Alphabet, CaseSensitive, Encoding, Format, MemoryLimit
    if ($Settings.Options.ContainsKey('Strand') -or $Settings.Options.ContainsKey('Pam')) {
        $options.Alphabet = 'Dna'
    }
    $options
}

# What each share is: Files, or the Offset and the Length of its stretch of the pattern file. An empty one is $null.
function Read-Share([psobject] $Settings) {
    $json = [IO.File]::ReadAllText("$($Settings.Folder)/split/shares.json")
    ConvertFrom-Json $json -NoEnumerate -DateKind String
}

# The steps that touch every read or row are C#, because they run on one machine while all others wait.
# The check compiles them, and the jobs only load the result.
function Import-Helper([psobject] $Settings, [switch] $Compile) {
    if ('StringIndex.Workflow.Ledger' -as [type]) {
        return
    }

    $assembly = "$($Settings.Folder)/StringIndex.Workflow.dll"
    if ($Compile) {
        $references = @(
            [IO.Directory]::GetFiles("$PSHOME/ref", '*.dll')
            [psobject].Assembly.Location
            [StringIndex.SequenceRecord].Assembly.Location
        )

        # Add-Type takes its output's path for a wildcard, which a folder of the user's may look like.
        $compiled = Join-Path ([IO.Path]::GetTempPath()) "StringIndex.Workflow.$(New-Guid).dll"
        $sources = [IO.Directory]::GetFiles($PSScriptRoot, '*.cs')

        # A later PowerShell has a later .NET than the module. The compiler warns of that, which would stop Add-Type.
        Add-Type -LiteralPath $sources -ReferencedAssemblies $references -OutputAssembly $compiled `
            -CompilerOptions '-nowarn:1701,1702'
        [IO.File]::Move($compiled, $assembly, $true)
    }

    $null = [Reflection.Assembly]::Load([IO.File]::ReadAllBytes($assembly))
}
