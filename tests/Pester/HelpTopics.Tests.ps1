# Given a word that names no command or topic, Get-Help looks for it in the text of the help, as a substring and in
# any case. It reads about topics from every module folder, but a cmdlet's help only once its module is imported. So
# each word that users try must stand in an about topic, and in the help of its cmdlet.

BeforeDiscovery {
    . $PSScriptRoot/Support.ps1
    $topics = (Get-ChildItem "$RepositoryRoot/en-US/about_*.help.txt").Name -replace '\.help\.txt$'
    $words = @(
        @{ Cmdlet = 'Find-MultiplePattern'; Topic = 'about_StringIndex'; Words = 'Aho-Corasick' }
        @{ Cmdlet = 'Find-MultiplePattern'; Topic = 'about_StringIndex_Logs'; Words = 'grep', 'IOC', 'keyword' }
        @{ Cmdlet = 'Find-MultiplePattern'; Topic = 'about_StringIndex_Input'; Words = 'gzip', 'zstd' }
        @{
            Cmdlet = 'Find-MultiplePattern'; Topic = 'about_StringIndex_Sequences'
            Words = 'seqkit', 'motif', 'k-mer', 'restriction', 'adapter', 'IUPAC', 'plasmid'
        }
        @{
            Cmdlet = 'Find-ApproximateMatch'; Topic = 'about_StringIndex_Logs'
            Words = 'fuzzy', 'levenshtein', 'typo', 'edit distance', 'agrep'
        }
        @{
            Cmdlet = 'Find-ApproximateMatch'; Topic = 'about_StringIndex_Sequences'
            Words = 'crispr', 'off-target', 'Cas9', 'mismatch', 'hamming', 'barcode', 'indel'
        }
        @{ Cmdlet = 'Find-Amplicon'; Topic = 'about_StringIndex_Sequences'; Words = 'primer', 'PCR', 'degenerate' }
        @{ Cmdlet = 'Find-MaximalMatch'; Topic = 'about_StringIndex_Sequences'; Words = 'MUMmer', 'MUMs' }
        @{ Cmdlet = 'Find-MaximalMatch'; Topic = 'about_StringIndex_Logs'; Words = 'plagiarism' }
        @{ Cmdlet = 'Import-Pattern'; Topic = 'about_StringIndex_Logs'; Words = 'IOC', 'threat feed', 'defang' }
        @{ Cmdlet = 'Import-Sequence'; Topic = 'about_StringIndex_Sequences'; Words = 'FASTA', 'FASTQ', 'GenBank' }
        @{ Cmdlet = 'Export-Sequence'; Topic = 'about_StringIndex_Sequences'; Words = 'demultiplex', 'FASTQ' }
        @{ Cmdlet = 'Export-Match'; Topic = 'about_StringIndex_Sequences'; Words = 'BED', 'SAM', 'GFF', 'PAF' }
        @{ Cmdlet = 'New-SuffixIndex'; Topic = 'about_StringIndex'; Words = 'suffix array' }
    )
}

BeforeAll {
    . $PSScriptRoot/Support.ps1
    . $RepositoryRoot/build/Common.ps1
}

Describe 'A search of the help' {
    It 'has in <Cmdlet> and <Topic> the words <Words>' -ForEach $words {
        $help = Get-Help $Cmdlet -Full
        $prose = "$($help.Synopsis) $($help.description.Text) $($help.parameters.parameter.description.Text)"
        $about = Get-Content -LiteralPath "$RepositoryRoot/en-US/$Topic.help.txt" -Raw

        $Words.Where{ $prose -notlike "*$_*" -or $about -notlike "*$_*" } | Should -BeNullOrEmpty
    }

    # A search takes most of a second, so only a few words go through Get-Help itself. The process sees no other
    # module, since a command with the word in its name would hide every match in a text.
    It 'finds the topic while the module is only installed, and the cmdlet too once it is imported' {
        $modules = Join-Path $TestDrive Modules
        Copy-Module (Join-Path $modules StringIndex)
        $ask = {
            $env:PSModulePath = $args[0]
            foreach ($state in 'installed', 'imported') {
                foreach ($word in 'fuzzy', 'levenshtein', 'grep', 'crispr') {
                    (Get-Help $word -ErrorAction Ignore).Name.ForEach{ "${state}: $word finds $_" }
                }
                Import-Module StringIndex
            }
        }
        $program, $arguments = Get-PowerShellCommand

        $found = & $program @arguments -CommandWithArgs "$ask" $modules

        $expected = @(
            'installed: fuzzy finds about_StringIndex_Logs'
            'installed: levenshtein finds about_StringIndex_Logs'
            'installed: grep finds about_StringIndex_Logs'
            'installed: crispr finds about_StringIndex_Sequences'
            'imported: fuzzy finds Find-ApproximateMatch'
            'imported: levenshtein finds Find-ApproximateMatch'
            'imported: grep finds Find-MultiplePattern'
            'imported: crispr finds Find-ApproximateMatch'
        )
        $expected.Where{ $_ -notin $found } | Should -BeNullOrEmpty
    }
}

Describe 'The topic <_>' -ForEach $topics {
    BeforeAll {
        $name = $_
        $text = (Get-Content -LiteralPath "$RepositoryRoot/en-US/$name.help.txt" -Raw).ReplaceLineEndings("`n")
    }

    It 'is shown by Get-Help, and fits a window of 80 columns' {
        (Get-Help $name).Name | Should -BeExactly $name
        $text.Split("`n").Where{ $_.Length -ge 80 } | Should -BeNullOrEmpty
    }

    # A command starts at "PS> " and goes on over the lines that are indented further.
    It 'has commands that run without a warning, and each search finds something' {
        $commands = [regex]::Matches($text, '(?m)^ {8}PS> (.*(?:\n {12}.*)*)').ForEach{ $_.Groups[1].Value }
        $commands | Should -Not -BeNullOrEmpty
        Copy-Item -LiteralPath $ExampleData -Destination "$TestDrive/$name" -Recurse
        Push-Location -LiteralPath "$TestDrive/$name"
        try {
            $ErrorActionPreference = 'Stop'
            $WarningPreference = 'Stop'
            foreach ($command in $commands) {
                $output = . ([scriptblock]::Create($command))
                if ($command -notmatch 'Export-|^\$\w+ =') {
                    $output | Should -Not -BeNullOrEmpty -Because $command
                }
            }
        }
        finally {
            Pop-Location
        }
    }
}
