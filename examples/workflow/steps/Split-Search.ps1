# Divides the reads, the patterns or the files into shares. Each share is a run of neighbours, so that the shares' rows,
# one after the other, are in the single call's order. The first share is never left out.
param([psobject] $Settings)

$folder = [IO.Directory]::CreateDirectory("$($Settings.Folder)/split").FullName

# Each share gets about as many bytes as the others, and at least one file while there are any.
function Split-File {
    # Even an empty file takes some time.
    [long[]] $weights = $Settings.Files.ForEach{ (Get-FileSize $_) + 4KB }
    $weightLeft = [Linq.Enumerable]::Sum($weights)
    $next = 0
    for ($sharesLeft = $Settings.Shares; $sharesLeft -gt 0; $sharesLeft--) {
        if ($next -eq $weights.Count) {
            $null
            continue
        }

        $first = $next
        $weight = $weights[$next++]
        $end = $weights.Count - ($sharesLeft - 1)
        while ($next -lt $end -and $weight + $weights[$next] / 2 -le $weightLeft / $sharesLeft) {
            $weight += $weights[$next++]
        }
        $weightLeft -= $weight
        @{ Files = $Settings.Files[$first..($next - 1)] }
    }
}

function Get-FileSize([string] $Path) {
    $file = [IO.FileInfo]::new($Path)
    if ($file.LinkTarget) {
        $file = $file.ResolveLinkTarget($true)
    }
    $file.Exists ? $file.Length : 0
}

function Add-Read([StringIndex.Workflow.PatternWriter] $Writer) {
    Import-Sequence -LiteralPath $Settings.Patterns | & { process { $Writer.AddRead($_) } }
    if ($Writer.RepeatCount) {
        Write-Warning ("$($Writer.RepeatCount) read(s) have the same name and sequence as an earlier read, and are " +
            'merged with it. To keep paired reads apart, run the workflow once for each file of reads.')
    }
}

function Add-Pattern([StringIndex.Workflow.PatternWriter] $Writer) {
    # Counting in no text gives the patterns as the cmdlets read them: named, in order, and each only once.
    $list = (Select-Option $Settings Encoding) + @{ PatternPath = $Settings.Patterns; Alphabet = 'Text' }
    $patterns = @(Find-MultiplePattern @list -Text '' -Count)
    if ($Settings.Format -eq 'sam' -and $Settings.Split -eq 'patterns' -and $patterns) {
        # SAM needs their qualities too, which only a match can tell. Each pattern matches its own letters.
        $letters = [string[]] [Collections.Generic.HashSet[string]] [string[]] $patterns.Pattern
        Find-MultiplePattern @list -Text $letters -Anchor Both -CaseSensitive -WarningAction Ignore |
            & { process { $Writer.NoteQuality($_.PatternName, $_.Pattern, $_.PatternObject.Quality) } }
    }
    $Writer.AddPatterns($patterns)
}

function Save-Pattern {
    Import-Helper $Settings
    $writer = [StringIndex.Workflow.PatternWriter]::new("$folder/patterns")
    try {
        $Settings.Split -eq 'reads' ? (Add-Read $writer) : (Add-Pattern $writer)
        $writer.Divide($Settings.Shares)
    }
    finally {
        $writer.Dispose()
    }
}

# The shares open the index without reading all of it, so one that came from elsewhere is checked here, once.
if ($Settings.Index -and -not $Settings.BuildsIndex) {
    (Import-StringIndex -LiteralPath $Settings.Index).Dispose()
}

if ($Settings.Split -ne 'files') {
    $shares = @(Save-Pattern)
}
else {
    $shares = @(Split-File)
    if ($Settings.NeedsLedger) {
        $null = Save-Pattern
    }
}

[IO.File]::WriteAllText("$folder/shares.json", (ConvertTo-Json $shares -Depth 3))
