# What Save-Indexes.ps1 and SavedIndexes.Tests.ps1 agree on. The Platform task runs both on each platform.

. $PSScriptRoot/../Pester/Support.ps1

# The second has letters whose case the systems' own tables treat differently, and one outside the basic plane.
$Texts = @{
    dna  = @{
        Records  = Import-Sequence "$ExampleData/lambda.fa" | ForEach-Object {
            [pscustomobject] @{ Name = 'start'; Sequence = $_.Sequence.Substring(0, 6000) }
            [pscustomobject] @{ Name = 'mixed'; Sequence = 'ACGTTGCAgaattcNNNRACGUACGATTACAGGCGGCGACCTCGCGGG' }
        }
        Options  = @{ Alphabet = 'Dna' }
        Patterns = 'GAATTC', 'GGCGACCTCGCG', 'TTRCAGG'
    }
    text = @{
        Records  = @(Get-Content -LiteralPath "$ExampleData/server.log") + 'Herr Müller 😀 met MÜLLER', '', 'λόγος ΛΌΓΟΣ aɤb aꟋb ıi İI'
        Options  = @{}
        Patterns = 'timeout', 'müller', 'ΛΌΓΟΣ', 'aɤb'
    }
}

# Each kind of index over each text. A new cmdlet that builds one joins by itself.
function Get-IndexRecipe {
    $cmdlets = (Get-Module StringIndex).ExportedCmdlets.Values
    foreach ($builder in $cmdlets.Where{ $_.ImplementingType.IsSubclassOf([StringIndex.PowerShell.NewIndexCmdlet]) }) {
        foreach ($text in $Texts.Keys) {
            @{ Builder = $builder.Name; Text = $text; FileName = "$($builder.Noun).$text.sidx" }
        }
    }
}

# What each kind of search finds in the index file, or without one in the text itself.
function Get-Answer([string] $Text, [string] $IndexPath) {
    $fields = 'Pattern', 'Record', 'LineNumber', 'Start', 'End', 'Strand', 'Value', 'Distance', 'Cigar', 'Scale'
    $patterns, $options = $Texts[$Text].Patterns, $Texts[$Text].Options
    $searches = @{
        'Find-MultiplePattern'  = @{ Pattern = $patterns }
        'Find-ApproximateMatch' = @{ Pattern = $patterns; MaxDistance = 1 }
        'Find-ScaledMatch'      = @{ Pattern = $patterns[0] }
    }
    $answers = foreach ($cmdlet in $searches.Keys) {
        $search = $searches[$cmdlet]
        $found = $IndexPath ? (& $cmdlet @search -Index $IndexPath) : ($Texts[$Text].Records | & $cmdlet @search @options)
        $found | Format-Match $fields | ForEach-Object { "$cmdlet $_" }
    }
    [Array]::Sort($answers, [StringComparer]::Ordinal)
    $answers
}
