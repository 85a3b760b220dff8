# Runs the steps of examples/workflow in this process, in the order of its Snakefile, and compares the merged file with
# that of a single call, byte for byte. The task Cluster runs them under Snakemake and Slurm.

BeforeAll {
    . $PSScriptRoot/Support.ps1

    $data = [IO.Directory]::CreateDirectory("$TestDrive/my [data] é").FullName
    $lambda = (Import-Sequence $ExampleData/lambda.fa).Sequence

    function Save-Text([string] $Name, [string[]] $Line) {
        [IO.File]::WriteAllText("$data/$Name", ($Line.ForEach{ "$_`n" } -join ''))
    }

    function Get-Stretch([int] $Number, [int] $Errors = 0) {
        $letters = $lambda.Substring(1000 * $Number, 30).ToCharArray()
        for ($made = 0; $made -lt $Errors; $made++) {
            $letters[5 + 9 * $made] = $letters[5 + 9 * $made] -eq 'A' ? 'C' : 'A'
        }
        -join $letters
    }

    function Get-Reverse([string] $Letters) {
        -join $Letters[-1..-$Letters.Length].ForEach{ 'TGCA'['ACGT'.IndexOf($_)] }
    }

    function Format-Read([string] $Name, [string] $Letters) {
        "@$Name", $Letters, '+', (-join (1..$Letters.Length).ForEach{ [char] (40 + $_) })
    }

    # Stretch 1 is closest in the last file, 2 is equally close in two, and 3 is closest in the first. 4 lies over the
    # origin of one record, and closer inside another. Only the last file has 5, and none has 6.
    $gap = 'T' * 12
    $ring = Get-Stretch 4 1
    Save-Text a.fa '>far', "$gap$(Get-Stretch 1 2)$gap", '>a', "$gap$(Get-Stretch 2 1)$gap$(Get-Stretch 3)$gap"
    Save-Text 'b b.fa' '>ring', ($ring.Substring(12), (Get-Reverse (Get-Stretch 2 1)), $ring.Remove(12) -join $gap)
    Save-Text none.fa '>none', ($gap * 8)
    $stretches = (Get-Stretch 1), (Get-Stretch 3 1), (Get-Stretch 4), (Get-Stretch 5), (Get-Stretch 1)
    Save-Text c.fa '>c', ($stretches -join $gap)
    Save-Text twin.fa '>c', "$gap$(Get-Stretch 2)$gap"
    Save-Text empty.fa
    $genomes = 'a.fa', 'b b.fa', 'none.fa', 'c.fa'

    # Two reads share a name, two their letters, and one comes again in another share.
    Save-Text reads.fq @(
        Format-Read lost (Get-Stretch 6)
        Format-Read pair (Get-Stretch 1)
        Format-Read 'r@2 lane 1' (Get-Stretch 2)
        Format-Read pair (Get-Reverse (Get-Stretch 3))
        Format-Read over (Get-Stretch 4)
        Format-Read late (Get-Stretch 5)
        Format-Read pair (Get-Stretch 1)
        Format-Read gone (Get-Stretch 7)
        Format-Read again (Get-Stretch 1)
    )
    Save-Text guides.csv @(
        'Name;Sequence;Quality'
        "one;$(Get-Stretch 1);$('F' * 30)"
        "one;$(Get-Stretch 3);"
        "lost;$(Get-Stretch 6);$('G' * 30)"
    )
    Save-Text primers.csv @(
        "pair,$(Get-Stretch 2),$(Get-Reverse (Get-Stretch 3))"
        "other,$(Get-Stretch 4),$(Get-Reverse (Get-Stretch 5))"
    )
    Save-Text words.csv @(
        'Name,Pattern'
        "`"two`nlines`",disk full"
        '"say ""hi""","a,b"'
        '2026-03-02T10:00:00,refused'
        'never,absent'
    )
    Save-Text 1.log 'nothing here'
    Save-Text 2.log 'disk ful', 'said "a,b" and refused', 'disk', 'full'
    Save-Text 3.log 'disk full, refused, refused'
    $logs = '1.log', '2.log', '3.log'
    Save-Text bad.txt (Get-Stretch 1), 'GAATTC!'

    function New-Run([hashtable] $Config) {
        $folder = [IO.Directory]::CreateDirectory("$data/run $(New-Guid)").FullName
        $settings = @{
            shares = 3; patterns = 'reads.fq'; files = $genomes; command = 'Find-ApproximateMatch'; output = 'out.csv'
        }
        $Config.psbase.Keys.ForEach{ $settings[$_] = $Config[$_] }
        $settings.patterns = @($settings.patterns).ForEach{ Join-Path $data $_ }
        $settings.files = @($settings.files).ForEach{ Join-Path $data $_ }
        $settings.output = Join-Path $folder $settings.output
        $settings.builds_index = $settings.split -ne 'files' -and -not $settings.index
        $settings.index = $settings.builds_index ? (Join-Path $folder index.sidx) : $settings.index
        [IO.File]::WriteAllText("$folder/settings.json", (ConvertTo-Json $settings -Depth 4))
        $settings + @{ folder = $folder; said = [Collections.Generic.List[string]]::new() }
    }

    # Gives the name of the step that failed, or nothing.
    function Invoke-Run([hashtable] $Run) {
        $steps = @(
            @{ Step = 'Check' }
            if ($Run.builds_index) { @{ Step = 'Index' } }
            @{ Step = 'Split' }
            (1..$Run.shares).ForEach{ @{ Step = 'Search'; Share = $_ } }
            @{ Step = 'Merge' }
        )
        foreach ($step in $steps) {
            & "$RepositoryRoot/examples/workflow/steps/Invoke-Step.ps1" $Run.folder @step |
                ForEach-Object { $Run.said.Add($_) }
            if ($LASTEXITCODE) {
                return $step.Step
            }
        }
    }

    function Invoke-SingleCall([hashtable] $Run) {
        $path = Join-Path $Run.folder "single$([IO.Path]::GetExtension($Run.output))"
        $call = @{ WarningAction = 'Ignore'; ErrorAction = 'Stop' } + ($Run.options ?? @{})
        $call.Remove('MemoryLimit')
        $call[$Run.command -eq 'Find-Amplicon' ? 'PrimerPath' : 'PatternPath'] = $Run.patterns
        $call += $Run.index ? @{ Index = Import-StringIndex -LiteralPath $Run.index } : @{ LiteralPath = $Run.files }
        if ($path -notlike '*.csv') {
            $null = & $Run.command @call |
                Export-Match $path -IncludeUnmatched:([bool] $Run.include_unmatched) -WarningAction Ignore
        }
        elseif ($call['Count']) {
            & $Run.command @call | Export-Csv -LiteralPath $path
        }
        else {
            $columns = -split 'Path Entry Record LineNumber Start End Strand Value PatternName Pattern'
            $ownColumns = @{ 'Find-MultiplePattern' = @(); 'Find-ScaledMatch' = 'MinScale', 'MaxScale' }
            $columns += $ownColumns[$Run.command] ?? 'Distance'
            & $Run.command @call | Select-Object ($Run.columns ?? $columns) | Export-Csv -LiteralPath $path
        }
        $null = $call['Index']?.Dispose()
        [IO.File]::ReadAllText($path)
    }

    # Gives the merged text, so that a test can show that it has met the case that it is about.
    function Assert-Merged([hashtable] $Config, [string] $Warning) {
        $run = New-Run $Config
        Invoke-Run $run | Should -BeNullOrEmpty -Because "$($run.said)"
        $merged = [IO.File]::ReadAllText($run.output)
        $merged | Should -BeExactly (Invoke-SingleCall $run)

        # Most tests use reads.fq, whose repeated read gets a warning. Nothing else may be said unless it is expected.
        $others = $run.said.Where{ $_ -notlike 'WARNING: 1 read(s) have the same name*' }
        if ($Warning) {
            $run.said -like "WARNING: *$Warning*" | Should -Not -BeNullOrEmpty
            $others = $others -notlike "WARNING: *$Warning*"
        }
        $others | Should -BeNullOrEmpty
        $merged
    }

    function Assert-Failed([hashtable] $Config, [string] $Step, [string] $Message) {
        $run = New-Run $Config
        Invoke-Run $run | Should -Be $Step -Because "$($run.said)"
        $run.said[-1] | Should -BeLike "ERROR: *$Message*"
        [IO.Directory]::GetFiles($run.folder, 'out.*') | Should -BeNullOrEmpty
    }
}

Describe 'The workflow gives the file of a single call' {
    It 'for <Split> as <Format>, with Report <Report>' -ForEach @(
        foreach ($split in 'reads', 'patterns', 'files') {
            foreach ($format in 'sam', 'bed', 'csv') {
                'Locus', 'Best' | ForEach-Object { @{ Split = $split; Format = $format; Report = $_ } }
            }
        }
    ) {
        $options = @{ MaxDistance = 2; Report = $Report; Circular = $true }
        $config = @{ split = $Split; shares = 4; output = "out.$Format"; options = $options }
        $config.include_unmatched = $Format -eq 'sam'
        $merged = Assert-Merged $config -Warning '1 read(s) have the same name and sequence as an earlier read'

        $merged | Should -Match 'late'
        $merged -match '(?m)(^|\t|")far(\t|")' | Should -Be ($Report -eq 'Locus')
        if ($Format -eq 'sam') {
            $merged | Should -Match "lost`t4`t.*`ngone`t4`t.*`n$"
            $merged.Contains('TP:circular') | Should -Be ($Report -eq 'Locus')
        }
    }

    It 'for counts of <Split> by <CountBy>, with Report <Report>' -ForEach @(
        foreach ($split in 'reads', 'files') {
            foreach ($countBy in 'Pattern', 'File') {
                ('Locus', 'Best').Where{ "$split $countBy $_" -ne 'files File Best' }.ForEach{
                    @{ Split = $split; CountBy = $countBy; Report = $_ }
                }
            }
        }
    ) {
        $options = @{ MaxDistance = 2; Report = $Report; Count = $true; CountBy = $CountBy }
        Assert-Merged @{ split = $Split; options = $options } | Should -Match '(?s)^(?=.*"0")(?=.*"[2-9]")'
    }

    It 'with more shares than <Split>' -ForEach @{ Split = 'reads' }, @{ Split = 'files' } {
        Assert-Merged @{ split = $Split; shares = 10; output = 'out.sam'; include_unmatched = $true } |
            Should -Match 'late'
    }

    It 'for <Split> as <Output> when nothing matches' -ForEach @(
        foreach ($split in 'patterns', 'files') {
            'out.sam', 'out.bed', 'out.csv' | ForEach-Object { @{ Split = $split; Output = $_ } }
        }
    ) {
        Assert-Merged @{ split = $Split; shares = 2; files = 'none.fa'; output = $Output } |
            Should -Not -Match '(?m)^[^@]'
    }

    It 'for <Split> when there are no patterns' -ForEach @(
        @{ Split = 'reads' }, @{ Split = 'patterns' }, @{ Split = 'files' }
    ) {
        $config = @{ split = $Split; patterns = 'empty.fa'; output = 'out.sam'; include_unmatched = $true }
        Assert-Merged $config -Warning 'list of patterns is empty' | Should -Match '^@HD'
    }

    It 'as <Output> when the first share has only an empty file' -ForEach @(
        @{ Output = 'out.sam' }, @{ Output = 'out.bed' }, @{ Output = 'out.csv' }
    ) {
        $config = @{ split = 'files'; files = 'empty.fa', 'a.fa', 'c.fa'; output = $Output }
        $config.include_unmatched = $Output -eq 'out.sam'
        Assert-Merged $config | Should -Match 'late'
    }

    It 'with the qualities of a table, for <Split>' -ForEach @{ Split = 'patterns' }, @{ Split = 'files' } {
        $config = @{ split = $Split; patterns = 'guides.csv', 'reads.fq'; output = 'out.sam' }
        Assert-Merged ($config + @{ include_unmatched = $true }) | Should -Match '(?s)F{30}.*G{30}'
    }

    It 'for <Split> in text, with quotes and line ends in its CSV: <Options.Keys>' -ForEach @(
        @{ Split = 'patterns'; Options = @{ Report = 'b' } }
        @{ Split = 'patterns'; Options = @{ CaseSensitive = $true; MemoryLimit = '1GB' } }
        @{ Split = 'files'; Options = @{ Report = 'b'; Format = 'Document' } }
        @{ Split = 'files'; Options = @{ count = $true } }
        @{ Split = 'files'; Options = @{ List = $true } }
    ) {
        $config = @{ split = $Split; patterns = 'words.csv'; files = $logs; options = $Options }
        if (-not $Options['Count']) {
            $config.columns = 'PatternName', 'Line', 'Path', 'Cigar'
        }
        Assert-Merged $config | Should -Match "`"two`nlines`""
    }

    It 'for <Command> as <Output>' -ForEach @(
        @{ Command = 'Find-MultiplePattern'; Split = 'files'; Output = 'out.sam' }
        @{ Command = 'Find-MultiplePattern'; Split = 'reads'; Output = 'out.csv' }
        @{ Command = 'Find-ScaledMatch'; Split = 'patterns'; Output = 'out.csv' }
        @{ Command = 'Find-ScaledMatch'; Split = 'files'; Output = 'out.bed' }
    ) {
        Assert-Merged @{ command = $Command; split = $Split; output = $Output } | Should -Match 'late'
    }

    It 'for Find-Amplicon as <Output>' -ForEach @(
        @{ Output = 'out.sam'; Options = @{ MaxDistance = 1 } }
        @{ Output = 'out.csv'; Options = @{ MaxDistance = 1; Count = $true } }
    ) {
        $config = @{ command = 'Find-Amplicon'; split = 'files'; patterns = 'primers.csv'; output = $Output }
        Assert-Merged ($config + @{ options = $Options }) | Should -Match '(?s)pair.*other'
    }

    It 'through a saved index' {
        $index = New-SpineIndex -LiteralPath "$data/c.fa"
        $null = $index | Export-StringIndex "$data/saved.sidx"
        $index.Dispose()
        Assert-Merged @{ split = 'reads'; files = @(); index = "$data/saved.sidx"; output = 'out.bed' } |
            Should -Match 'late'
    }

    It 'when an index has two records of one name, and only the second has matches' {
        Save-Text second.txt (Get-Stretch 6), (Get-Stretch 2)
        $config = @{ split = 'patterns'; patterns = 'second.txt'; files = 'c.fa', 'twin.fa'; output = 'out.sam' }
        Assert-Merged $config -Warning "Several records are named 'c'" | Should -Match 'LN:54'
    }

    It 'and warns when two files of a BED have a record of one name' {
        $config = @{ split = 'files'; files = 'c.fa', 'twin.fa'; output = 'out.bed' }
        Assert-Merged $config -Warning "Several files have a record named 'c'" | Should -Match 'late'
    }

    It 'for rows longer than its buffer' {
        Save-Text long.log ('x' * 300KB + ' refused'), 'refused'
        $config = @{ split = 'files'; patterns = 'words.csv'; files = 'long.log', '3.log'; columns = 'Line', 'Start' }
        (Assert-Merged $config).Length | Should -BeGreaterThan 300KB
    }
}

Describe 'A step of the workflow fails' {
    It 'for an error after which a cmdlet goes on: <Message>' -ForEach @(
        @{ Step = 'Search'; Message = 'not a base'; Config = @{ split = 'patterns'; patterns = 'bad.txt' } }
        @{
            Step = 'Search'; Message = 'missing.fa'
            Config = @{ split = 'files'; files = 'a.fa', 'missing.fa'; shares = 1 }
        }
        @{
            Step = 'Search'; Message = 'no record name'
            Config = @{ split = 'files'; patterns = 'words.csv'; files = '3.log'; output = 'out.bed' }
        }
        @{ Step = 'Index'; Message = 'missing.fa'; Config = @{ split = 'reads'; files = 'a.fa', 'missing.fa' } }
        @{ Step = 'Split'; Message = '3.log'; Config = @{ split = 'reads'; patterns = 'reads.fq', '3.log' } }
    ) {
        Assert-Failed $Config $Step $Message
    }

    It 'for a damaged index, before any share trusts it' {
        $index = New-SuffixIndex $ExampleData/lambda.fa
        $null = $index | Export-StringIndex "$data/damaged.sidx"
        $index.Dispose()
        $bytes = [IO.File]::ReadAllBytes("$data/damaged.sidx")
        $bytes[$bytes.Length / 2] = $bytes[$bytes.Length / 2] -bxor 1
        [IO.File]::WriteAllBytes("$data/damaged.sidx", $bytes)
        Assert-Failed @{ split = 'reads'; files = @(); index = "$data/damaged.sidx" } Split damaged
    }

    It 'when shares of <Split> have matches in two records of one name, which SAM cannot hold' -ForEach @(
        @{ Split = 'files' }, @{ Split = 'patterns' }
    ) {
        Save-Text both.txt (Get-Stretch 5), (Get-Stretch 2)
        $config = @{ split = $Split; patterns = 'both.txt'; files = 'c.fa', 'twin.fa'; output = 'out.sam' }
        Assert-Failed $config Merge "Two records are named 'c'"
    }
}

Describe 'The workflow refuses before any job' {
    It '<Message>' -ForEach @(
        @{ Message = "'split' must be"; Config = @{ split = 'lines' } }
        @{ Message = "'command' must be"; Config = @{ command = 'Find-MaximalMatch' } }
        @{ Message = 'Primer pairs are not split'; Config = @{ command = 'Find-Amplicon' } }
        @{ Message = "needs the key 'files'"; Config = @{ files = @() } }
        @{ Message = "Give 'files' or 'index'"; Config = @{ index = 'saved.sidx' } }
        @{ Message = 'An index cannot be split'; Config = @{ split = 'files'; index = 'saved.sidx' } }
        @{ Message = 'twice, so its matches'; Config = @{ files = 'a.fa', 'c.fa', 'a.fa' } }
        @{ Message = "no parameter 'MaxDist'"; Config = @{ options = @{ MaxDist = 1 } } }
        @{ Message = 'Leave out the option ErrorAction'; Config = @{ options = @{ ErrorAction = 'Ignore' } } }
        @{ Message = 'give a folder or a wildcard'; Config = @{ options = @{ Recurse = $true } } }
        @{ Message = 'Leave out the option NotMatch'; Config = @{ options = @{ NotMatch = $true } } }
        @{ Message = 'Levenshtein'; Config = @{ options = @{ Metric = 'Levenshtein' } } }
        @{ Message = '-CountBy needs -Count'; Config = @{ options = @{ CountBy = 'File' } } }
        @{ Message = 'An index cannot hold Format'; Config = @{ options = @{ Format = 'Document' } } }
        @{ Message = 'a size such as 4GB'; Config = @{ options = @{ MemoryLimit = 'plenty' } } }
        @{ Message = 'builds none'; Config = @{ split = 'files'; options = @{ MemoryLimit = '4GB' } } }
        @{ Message = 'must end in .bed, .sam or .csv'; Config = @{ output = 'out.gff' } }
        @{ Message = "Leave out 'include_unmatched'"; Config = @{ include_unmatched = $true } }
        @{ Message = "Leave out 'columns'"; Config = @{ columns = @('Start'); output = 'out.bed' } }
        @{ Message = "no column 'PatternObject'"; Config = @{ columns = 'Start', 'PatternObject' } }
        @{ Message = 'names Start twice'; Config = @{ columns = 'Start', 'start' } }
        @{ Message = 'BED cannot hold counts'; Config = @{ output = 'out.bed'; options = @{ Count = $true } } }
        @{ Message = 'BED needs named sequences'; Config = @{ output = 'out.bed'; options = @{ Format = 'Text' } } }
        @{ Message = 'SAM holds only DNA'; Config = @{ output = 'out.sam'; command = 'Find-ScaledMatch' } }
        @{ Message = 'a first match of its own'; Config = @{ options = @{ List = $true } } }
        @{ Message = 'first best one'; Config = @{ split = 'files'; options = @{ List = $true; Report = 'Best' } } }
        @{
            Message = "each file's best"
            Config  = @{ split = 'files'; options = @{ Count = $true; CountBy = 'File'; Report = 'Best' } }
        }
    ) {
        $Config['split'] ??= 'reads'
        Assert-Failed $Config Check $Message
    }
}
