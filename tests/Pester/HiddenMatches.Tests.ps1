# Inputs whose match is easy to lose. Each is found, or gets one message with advice that finds it.

BeforeDiscovery { . $PSScriptRoot/Support.ps1 }

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $log = "$TestDrive/a.log"
    Set-Content $log (@('to bad.example', 'to foo.example', 'to baz.example') * 20)

    function Save-Text([string] $Name, [string[]] $Lines) {
        Set-Content "$TestDrive/$Name" $Lines
        "$TestDrive/$Name"
    }

    function Save-Tar([string] $Name, [string] $Member, [Formats.Tar.TarEntryFormat] $Format) {
        $writer = [Formats.Tar.TarWriter]::new([IO.File]::Create("$TestDrive/$Name"), $Format, $false)
        $writer.WriteEntry($Member, (Split-Path $Member -Leaf))
        $writer.Dispose()
        "$TestDrive/$Name"
    }

    # The text of the one warning of a call that finds nothing.
    function Get-OnlyWarning([scriptblock] $Call) {
        $all = @(& $Call 3>&1)
        $all | Should -HaveCount 1
        $all[0] | Should -BeOfType Management.Automation.WarningRecord
        $all[0].Message
    }

    function Get-AdvisedPattern([string] $Message) {
        & ([scriptblock]::Create([regex]::Match($Message, '-Pattern (\(.*\))\.').Groups[1].Value))
    }
}

Describe 'Compressed data inside another file' {
    BeforeAll {
        $gzip = [IO.Compression.GZipStream]::new([IO.File]::Create("$log.gz"), [IO.Compression.CompressionLevel]::Optimal)
        $gzip.Write([IO.File]::ReadAllBytes($log))
        $gzip.Dispose()
        Compress-Archive $log "$log.zip"

        function Save-Joined([string] $Stub, [string] $Packed) {
            [IO.File]::WriteAllBytes("$TestDrive/joined", [Text.Encoding]::Latin1.GetBytes($Stub) + [IO.File]::ReadAllBytes($Packed))
            "$TestDrive/joined"
        }
    }

    It 'is found in a v7 tar' {
        $found = Find-MultiplePattern bad.example (Save-Tar old.tar "$log.gz" V7) -WarningAction Stop
        $found | Should -HaveCount 20
        $found[0].Entry | Should -Be a.log.gz
    }

    It 'is named after <what>' -ForEach @(
        @{ what = 'a log'; stub = "clean`n"; extension = 'gz'; format = 'gzip' }
        @{ what = 'a script'; stub = "#!/bin/sh`n"; extension = 'zip'; format = 'ZIP' }
        @{ what = 'a program with UTF-16'; stub = "MZ`u{90}`0`u{3}`0`0`0c`0m`0d`0`0`0"; extension = 'zip'; format = 'ZIP' }
    ) {
        $path = Save-Joined $stub "$log.$extension"
        foreach ($reading in 'Auto', 'Binary', 'Document') {
            Get-OnlyWarning { Find-MultiplePattern bad.example $path -Format $reading } | Should -BeLike "*holds $format data*"
        }
    }

    It 'is named even after another warning' {
        $path = Save-Joined ("MZ`u{90}`0`u{3}`0`0`0c`0m`0d`0`0`0" + "`u{1}`n" * 200000) "$log.zip"
        @(Find-MultiplePattern bad.example $path 3>&1)[-1].Message | Should -BeLike '*holds ZIP data*'
    }

    It 'is found in what the advised command takes out' -Skip:(-not (Get-Command 7z -ErrorAction Ignore)) {
        $path = Save-Joined "clean`n" "$log.gz"
        Get-OnlyWarning { Find-MultiplePattern bad.example $path } | Should -BeLike "*7z x '-t#'*"
        $null = 7z x '-t#' $path "-o$TestDrive/parts"
        Find-MultiplePattern bad.example $TestDrive/parts/* | Should -HaveCount 20
    }
}

Describe 'A short peptide that passes for DNA' {
    It 'is named when <sequence> is piped' -ForEach @{ sequence = 'GRGDTA'; pattern = 'RGD' }, @{ sequence = 'SAMG'; pattern = 'SAMG' } {
        $row = [pscustomobject] @{ Name = 'r'; Sequence = $sequence }
        Get-OnlyWarning { $row | Find-MultiplePattern $pattern } | Should -BeLike '*-Alphabet Protein*'
        ($row | Find-MultiplePattern $pattern -Alphabet Protein -WarningAction Stop).Value | Should -Be $pattern
    }

    It 'is named in a file: <_>' -ForEach SAMG, GRGDTA {
        $peptide = $_
        $path = Save-Text peptide.fa '>a', $peptide
        Get-OnlyWarning { Find-MultiplePattern $peptide $path } | Should -BeLike '*-Alphabet Protein*'
        Get-OnlyWarning { Find-MultiplePattern $peptide $path -Format Fasta } | Should -BeLike '*-Alphabet Protein*'
        Get-OnlyWarning { Import-Sequence $path | Find-MultiplePattern $peptide } | Should -BeLike '*-Alphabet Protein*'
        (Find-MultiplePattern $peptide $path -Alphabet Protein -WarningAction Stop).Value | Should -Be $peptide
    }

    It 'is not suspected of bases and N' {
        [pscustomobject] @{ Sequence = 'ACCNNT' } | Find-MultiplePattern ACC -WarningAction Stop | Should -HaveCount 1
    }
}

Describe 'A piped date' {
    It 'is named once in <what>' -ForEach @(
        @{ what = 'an object'; convert = @{}; search = @{} }
        @{ what = 'a hash table'; convert = @{ AsHashtable = $true }; search = @{} }
        @{ what = 'a property'; convert = @{}; search = @{ Property = 't' } }
    ) {
        $json = '{"t":"2024-03-05T10:00:00Z"}', '{"t":{"u":["2024-03-05T11:00:00Z"]}}'
        foreach ($lines in $json, $json[1]) {
            Get-OnlyWarning { $lines | ConvertFrom-Json @convert | Find-MultiplePattern 2024-03-05 @search } |
                Should -BeLike '*03/05/2024*-DateKind String*'
        }

        $json | ConvertFrom-Json @convert -DateKind String | Find-MultiplePattern 2024-03-05 @search -WarningAction Stop | Should -HaveCount 2
    }

    It 'is not named for other patterns' {
        [pscustomobject] @{ t = [datetime] '2024-03-05' } | Find-MultiplePattern 03/05/2024, CVE-2024-1234 -WarningAction Stop | Should -HaveCount 1
    }
}

Describe 'In a tree, the error says what is wrong with' {
    It 'a link to nothing' -Skip:(-not (Test-LinkSupport)) {
        $tree = (New-Item -ItemType Directory $TestDrive/dangling).FullName
        $null = [IO.File]::CreateSymbolicLink("$tree/a", 'gone')
        Find-MultiplePattern x $tree -Recurse -ErrorVariable errors -ErrorAction SilentlyContinue
        $errors | Should -HaveCount 1
        "$errors" | Should -BeLike "*is a link to 'gone'*"
    }

    # The file systems of Windows and macOS hold no such names.
    It 'names that are not UTF-8' -Skip:(-not $IsLinux) {
        $tree = (New-Item -ItemType Directory $TestDrive/odd).FullName
        try {
            sh -c 'cd "$0"; echo x > "$(printf ''b\351'')"; mkdir "$(printf ''c\351'')"' $tree
            Find-MultiplePattern x $tree -Recurse -ErrorVariable errors -ErrorAction SilentlyContinue
            $errors | Should -HaveCount 2
            $errors.ForEach{ "$_" } | Should -BeLike '*not UTF-8*Rename it*'
        }
        finally {
            sh -c 'rm -r "$0"' $tree
        }
    }
}

Describe 'The advice finds every indicator of' {
    It '<what>' -ForEach @(
        @{ what = 'an Adblock list'; lines = '[Adblock Plus 2.0]', '! Title: a, b', '||bad.example^', '||foo.example^$third-party', '@@||ok.example^', '||baz.example$script' }
        @{ what = 'one line'; lines = 'bad.example, foo.example, baz.example' }
        @{ what = 'several to a line'; lines = '# feed', 'bad[.]example;foo.example;', 'baz.example' }
        @{ what = 'an array in JSON'; lines = '["bad.example","foo.example","baz.example"]' }
    ) {
        $list = Save-Text list.txt $lines
        $null = Find-MultiplePattern -PatternPath $list $log -WarningVariable warnings 3>$null
        $warnings | Should -HaveCount 1
        Get-AdvisedPattern $warnings[0] 3>&1 | Should -Be bad.example, foo.example, baz.example
    }

    It 'an object whose Path is no file' {
        $row = [pscustomobject] @{ Path = '/index.html'; Host = 'bad.example' }
        $row | Find-MultiplePattern bad.example -ErrorVariable errors -ErrorAction SilentlyContinue
        "$($errors[-1])" | Should -Match 'give -Property \*'
        ($row | Find-MultiplePattern bad.example -Property *).Property | Should -Be Host
    }

    It 'an archive that is given as the list' {
        $archive = Save-Tar reads.tar (Save-Text reads.fq '@r', 'GAATTC', '+', 'IIIIII') Pax
        foreach ($call in { Find-MultiplePattern -PatternPath $archive -Text GAATTC }, { Import-Pattern $archive }) {
            $ErrorActionPreference = 'Continue'
            $all = @(& $call 2>&1 3>&1)
            $all | Should -HaveCount 1
            $all[0].FullyQualifiedErrorId | Should -BeLike 'InvalidPatternTable,*'
            (Find-MultiplePattern (Get-AdvisedPattern $all[0]) -Text GAATTC).PatternName | Should -Be r
        }
    }
}

Describe 'An archive as the table of primers' {
    It 'is refused' {
        { Find-Amplicon -PrimerPath (Save-Tar primers.tar $log Pax) -Text ACGT -ErrorAction Stop } | Should -Throw -ErrorId 'InvalidPatternTable,*'
    }
}

Describe 'UTF-16 in a binary that is valid UTF-8' {
    It 'is named for a pattern that is not ASCII' {
        $word = "`u{43F}`u{440}`u{438}`u{432}`u{435}`u{442}"
        $numbers = [byte[]] (1, 2, 3, 0, 0, 0, 7, 0, 0, 0)
        [IO.File]::WriteAllBytes("$TestDrive/ru.bin", $numbers + [Text.Encoding]::Unicode.GetBytes($word) + $numbers)
        Get-OnlyWarning { Find-MultiplePattern $word $TestDrive/ru.bin } | Should -BeLike '*-Format Binary*'
        (Find-MultiplePattern $word $TestDrive/ru.bin -Format Binary).Value | Should -Be $word
    }
}

Describe 'A site over a line end or the origin' {
    BeforeAll {
        $wrapped = ('ACCA' * 14 + 'AGAA'), 'TTCACCA'
    }

    It 'is named under a coloured header, with <_>' -ForEach '-Path', '-Recurse' {
        $null = New-Item -ItemType Directory -Force $TestDrive/coloured
        $path = Save-Text coloured/a.fa (@("`e[01;31m`e[K>a`e[m`e[K") + $wrapped)
        $source = $_ -eq '-Path' ? @{ Path = $path } : @{ Path = "$TestDrive/coloured"; Recurse = $true }
        $codes = [regex]::Match((Get-OnlyWarning { Find-MultiplePattern GAATTC @source }), "-replace '(.*)'").Groups[1].Value
        (Find-MultiplePattern GAATTC (Save-Text plain.fa ((Get-Content $path) -replace $codes)))[0].Start | Should -Be 58
    }

    It 'is named without a header, with <_>' -ForEach '-Path', '-Recurse' {
        $null = New-Item -ItemType Directory -Force $TestDrive/bare
        $path = Save-Text bare/a.txt $wrapped
        $source = $_ -eq '-Path' ? @{ Path = $path } : @{ Path = "$TestDrive/bare"; Recurse = $true }
        Get-OnlyWarning { Find-MultiplePattern GAATTC @source -Alphabet Dna } | Should -BeLike '*>name*-Format Text*'
        Find-MultiplePattern GAATTC @source -Alphabet Dna -Format Text -WarningAction Stop | Should -BeNullOrEmpty
        (Find-MultiplePattern GAATTC (Save-Text named.fa (@('>name') + $wrapped)) -Alphabet Dna)[0].Start | Should -Be 58
    }

    It 'gets a verbose hint in circular <format>' -ForEach @(
        @{ format = 'GenBank'; lines = 'LOCUS       p 10 bp DNA circular', 'ORIGIN', '        1 ttcaccagaa', '//' }
        @{ format = 'EMBL'; lines = 'ID   p; SV 1; circular; DNA; STD; SYN; 10 BP.', 'SQ   Sequence 10 BP;', '     ttcaccagaa 10', '//' }
    ) {
        $path = Save-Text ring.txt $lines
        @(Find-MultiplePattern GAATTC $path -Alphabet Dna -Verbose -WarningAction Stop 4>&1) -like '*-Circular*' | Should -HaveCount 1
        $all = @(Find-MultiplePattern GAATTC $path -Alphabet Dna -Circular -Verbose 4>&1)
        $all -like '*-Circular*' | Should -BeNullOrEmpty
        $all.Start | Should -Contain 8
    }
}
