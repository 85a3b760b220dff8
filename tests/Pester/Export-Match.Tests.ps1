BeforeDiscovery { . $PSScriptRoot/Support.ps1 }

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $ring = [pscustomobject] @{ Name = 'ring'; Sequence = 'TTCAAGGCTAGCATCGGATCCGAA' }

    # The pattern lacks one base of the record, and has one that the record lacks.
    $gapped = { $ring | Find-ApproximateMatch @{ read = 'GGATCCATGCTAGTCCTTG' } -MaxDistance 2 }
    $overOrigin = { $ring | Find-MultiplePattern @{ site = 'TTGAATT' } -Circular }

    function Get-Export([string] $Extension) {
        $file = $input | Export-Match "$TestDrive/out.$Extension" -Force -PassThru -ErrorAction Stop `
            -WarningVariable script:warned -WarningAction SilentlyContinue
        [IO.File]::ReadAllText($file).TrimEnd("`n").Split("`n").Replace("`t", '|')
    }

    function Get-Flag {
        ($input | Get-Export sam) -notlike '@*' | ForEach-Object { $_.Split('|')[1] }
    }
}

Describe 'Export-Match' {
    It 'writes a reverse match with gaps as <format>' -ForEach @(
        @{ format = 'bed'; rows = 'ring|2|21|read|2|-' }
        @{ format = 'gff3'; rows = '##gff-version 3', 'ring|StringIndex|nucleotide_match|3|21|2|-|.|ID=match1;Name=read;Target=read 1 19;Gap=M5 I1 M7 D1 M6' }
        @{ format = 'paf'; rows = 'read|19|0|19|-|ring|24|2|21|18|20|255|NM:i:2|cg:Z:5M1I7M1D6M' }
        @{
            format = 'sam'
            rows   = '@HD|VN:1.6|SO:unsorted', '@SQ|SN:ring|LN:24', "@PG|ID:StringIndex|PN:StringIndex|VN:$((Get-Module StringIndex).Version)",
            'read|16|ring|3|255|5M1I7M1D6M|*|0|0|CAAGGACTAGCATGGATCC|*|NM:i:2|XD:i:2'
        }
    ) {
        & $gapped | Get-Export $format | Should -BeExactly $rows

        & $gapped | Export-Clixml $TestDrive/matches.xml
        Import-Clixml $TestDrive/matches.xml | Get-Export $format | Should -BeExactly $rows
        & $gapped | ConvertTo-Csv | ConvertFrom-Csv | Get-Export $format | Should -BeExactly $rows
        & $gapped | ConvertTo-Json | ConvertFrom-Json | Get-Export $format | Should -BeExactly $rows
    }

    It 'writes <what> as <format>, also from CSV' -ForEach @(
        $amplicon = @{ what = 'an amplicon'; find = { $ring | Find-Amplicon CGGATCCG AGGCTAC -MaxDistance 1 } }
        $amplicon + @{ format = 'bed'; row = 'ring|4|22|CGGATCCG/AGGCTAC|1|-' }
        $amplicon + @{ format = 'gff'; row = 'ring|StringIndex|PCR_product|5|22|1|-|.|ID=match1;Name=CGGATCCG/AGGCTAC' }
        $amplicon + @{ format = 'sam'; row = 'CGGATCCG/AGGCTAC|16|ring|5|255|18M|*|0|0|AGGCTAGCATCGGATCCG|*|NM:i:0|XD:i:1' }
        $amplicon + @{ format = 'paf'; row = 'CGGATCCG/AGGCTAC|18|0|18|-|ring|24|4|22|18|18|255|NM:i:0|cg:Z:18M' }

        $wildcards = @{ what = 'wildcards'; find = { $ring | Find-MultiplePattern @{ w = 'T[AG]?CC[^A]TG' } -Wildcard } }
        $wildcards + @{ format = 'gff'; row = 'ring|StringIndex|nucleotide_match|3|10|.|-|.|ID=match1;Name=w;Target=w 1 8' }
        $wildcards + @{ format = 'sam'; row = 'w|16|ring|3|255|8M|*|0|0|CAVGGNYA|*|NM:i:3|XD:i:0' }

        $guide = @{ what = 'a guide with a bulge'; find = { $ring | Find-ApproximateMatch @{ g = 'AAGGCTGCAT' } -Pam NGG } }
        $guide + @{ format = 'sam'; row = 'g|0|ring|4|255|6M1D7M|*|0|0|AAGGCTGCATNGG|*|NM:i:2|XD:i:1' }
        $guide + @{ format = 'paf'; row = 'g|13|0|13|+|ring|24|3|17|12|14|255|NM:i:2|cg:Z:6M1D7M' }
        $guide = @{ what = 'a guide after its PAM'; find = { $ring | Find-ApproximateMatch @{ g = 'CTAGC?TTG' } -Pam ATS -PamSide Start -MaxDistance 0 -Wildcard } }
        $guide + @{ format = 'sam'; row = 'g|16|ring|3|255|12M|*|0|0|CAANGCTAGSAT|*|NM:i:2|XD:i:0' }
        $guide + @{ format = 'gff'; row = 'ring|StringIndex|nucleotide_match|3|14|0|-|.|ID=match1;Name=g;Target=g 1 12' }

        $protein = { [pscustomobject] @{ Name = 'p'; Sequence = 'MKLNESWQ' } | Find-ApproximateMatch @{ w = 'KLN[^P][ST]FWQ' } -Wildcard -Alphabet Protein }
        @{ what = 'classes of a protein'; find = $protein; format = 'paf'; row = 'w|8|0|8|+|p|8|1|8|5|8|255|NM:i:3|cg:Z:5M1I2M' }

        $rna = { [pscustomobject] @{ Name = 'r'; Sequence = 'CCAUUGCAUUGG' } | Find-MultiplePattern @{ u = 'AUUGCAUUG' } }
        @{ what = 'U as T'; find = $rna; format = 'sam'; row = 'u|0|r|3|255|9M|*|0|0|ATTGCATTG|*|NM:i:0|XD:i:0' }
    ) {
        @(& $find | Get-Export $format)[-1] | Should -BeExactly $row
        @(& $find | ConvertTo-Csv | ConvertFrom-Csv | Get-Export $format)[-1] | Should -BeExactly $row
    }

    It 'writes thousands of matches as <_> just as it writes their copies' -ForEach bed, gff, sam, paf {
        $found = Find-ApproximateMatch GGATCAGTT, TTYCAGNAATG $ExampleData/lambda.fa -MaxDistance 2 -Report Every | Select-Object -First 300
        $copies = $found | Select-Object Record, RecordLength, Start, End, Strand, Value, Pattern, PatternName, Distance, Cigar
        $found * 32 | Export-Match $TestDrive/live.$_
        $found * 15 + $copies + $found * 16 | Export-Match $TestDrive/mixed.$_

        [IO.File]::ReadAllLines("$TestDrive/live.$_").Count | Should -BeGreaterOrEqual 9600
        (Get-FileHash $TestDrive/mixed.$_).Hash | Should -Be (Get-FileHash $TestDrive/live.$_).Hash
    }

    It 'reports a match that it refuses after thousands of others' {
        $found = Find-MultiplePattern GATC, AAAA $ExampleData/lambda.fa
        $found * 5 + (& $overOrigin) + $found * 5 |
            Export-Match $TestDrive/late.paf -ErrorVariable failed -WarningVariable warned 2>$null 3>$null
        @(Get-Content $TestDrive/late.paf).Count | Should -Be (10 * $found.Count)
        @($failed.TargetObject.PatternName) | Should -Contain site
        $warned | Should -BeLike '1 of * matches*'
    }

    It 'splits a match over the origin in BED, and marks the record in GFF and SAM' {
        & $overOrigin | Get-Export bed | Should -BeExactly 'ring|0|5|site|0|-', 'ring|22|24|site|0|-'
        & $overOrigin | Get-Export gff | Select-Object -Skip 1 |
            Should -BeExactly 'ring|StringIndex|region|1|24|.|.|.|ID=ring;Is_circular=true', 'ring|StringIndex|nucleotide_match|23|29|.|-|.|ID=match1;Name=site;Target=site 1 7'
        & $overOrigin | Get-Export sam | Should -Contain '@SQ|SN:ring|LN:24|TP:circular'
    }

    It 'makes the best match of each pattern primary in SAM, and counts an ambiguity code in NM' {
        $ring | Find-ApproximateMatch ([ordered] @{ a = 'GGATC'; b = 'CAAGN' }) -Metric Hamming -Strand Forward | Get-Export sam | Select-Object -Skip 3 | Should -BeExactly @(
            'b|0|ring|3|255|5M|*|0|0|CAAGN|*|NM:i:1|XD:i:0'
            'b|256|ring|8|255|5M|*|0|0|CAAGN|*|NM:i:2|XD:i:1'
            'a|256|ring|11|255|5M|*|0|0|GGATC|*|NM:i:1|XD:i:1'
            'a|0|ring|16|255|5M|*|0|0|GGATC|*|NM:i:0|XD:i:0'
        )
    }

    It 'clips the rest of a maximal match''s query' {
        $found = $ring | Find-MaximalMatch ([pscustomobject] @{ Name = 'q'; Sequence = 'AGATGCTAGCCTAAA' }) -MinimumLength 10
        ($found | Get-Export sam)[-1] | Should -BeExactly 'q|16|ring|5|255|3H11M1H|*|0|0|AGGCTAGCATC|*|NM:i:0|XD:i:0'
        $found | Get-Export paf | Should -BeExactly 'q|15|1|12|-|ring|24|4|15|11|11|255|NM:i:0|cg:Z:11M'
    }

    It 'gives each of two reads with one name a primary line' {
        Set-Content $TestDrive/R1.fq '@read', 'TTCAAGGCTA', '+', 'IIIIIIIIII'
        Set-Content $TestDrive/R2.fq '@read', 'TTCGGATCCG', '+', 'IIIIIIIIII'
        Get-Content $TestDrive/R1.fq, $TestDrive/R2.fq | Set-Content $TestDrive/both.fq
        $pair = "$TestDrive/R1.fq", "$TestDrive/R2.fq"

        $ring | Find-ApproximateMatch -PatternPath $pair -Report Best | Get-Flag | Should -Be 0, 16
        $ring | Find-MaximalMatch -QueryPath $pair -MinimumLength 10 | Get-Flag | Should -Be 0, 16
        $ring | Find-MaximalMatch -QueryPath $TestDrive/both.fq -MinimumLength 10 | Get-Flag | Should -Be 0, 16
    }

    It 'makes other parts of a query supplementary, and other places of one part secondary' {
        $short, $long, $third = 'GATTACAGGC', 'TTCAGTCCGATG', 'CCATGCAATC'
        $reference = [pscustomobject] @{ Name = 'r'; Sequence = "${long}N${short}N${short}N${long}NGATTGCATGG" }
        $query = [pscustomobject] @{ Name = 'q'; Sequence = "${short}N${long}N$third" }
        $reference | Find-MaximalMatch $query -MinimumLength 10 | Get-Flag | Should -Be 2048, 256, 0, 256, 2064
    }

    It 'refuses in SAM the records of a second file that have the same names, and warns of them in <_>' -ForEach bed, gff, paf {
        Set-Content $TestDrive/one.fa, $TestDrive/two.fa '>a', 'AACCAA', '>b', 'AACCAA'
        $found = Find-MultiplePattern AACC $TestDrive/one.fa, $TestDrive/two.fa
        $found | Export-Match $TestDrive/twins.sam -Force -ErrorVariable failed 2>$null 3>$null

        @($failed.FullyQualifiedErrorId -like 'MatchNotExportable,*').Count | Should -Be 1
        ((Get-Content $TestDrive/twins.sam) -notlike '@*').Count | Should -Be 2
        (($found | Get-Export $_) -notlike '#*').Count | Should -Be 4
        "$script:warned" | Should -BeLike "Both '*one.fa' and '*two.fa' have a record named 'a'*"
    }

    It 'takes the members of an archive for two files: <_>' -ForEach @(
        { Find-MultiplePattern AACC $zip }
        { New-SuffixIndex $zip | Find-MultiplePattern AACC }
        { Find-MultiplePattern AACC $zip | ConvertTo-Csv | ConvertFrom-Csv }
    ) {
        $zip = "$TestDrive/$(New-Guid).zip"
        $folder = New-Item "$zip.d" -ItemType Directory
        Set-Content $folder/one.fa, $folder/two.fa '>a', 'AACCAA'
        [IO.Compression.ZipFile]::CreateFromDirectory($folder, $zip)
        & $_ | Export-Match $TestDrive/members.sam -Force -ErrorVariable failed 2>$null 3>$null

        "$failed" | Should -BeLike "*Two records in '*.zip/???.fa' and '*.zip/???.fa' are named 'a'*"
        (& $_ | Get-Export bed).Count | Should -Be 2
        "$script:warned" | Should -BeLike "Both '*.zip/???.fa' and '*.zip/???.fa' have a record named 'a'*"
    }

    It 'writes the record <name> in <format> as <written>, with <warnings> warnings' -ForEach @(
        @{ name = 'pUC19(+)'; format = 'sam'; written = 'pUC19(+)'; warnings = 1 }
        @{ name = 'pUC19(+)'; format = 'gff'; written = 'pUC19(+)'; warnings = 0 }
        @{ name = 'HG002#1#chr1'; format = 'gff'; written = 'HG002#1#chr1'; warnings = 0 }
        @{ name = 'HG002#1#chr1'; format = 'sam'; written = 'HG002#1#chr1'; warnings = 0 }
        @{ name = 'Tracking_vector'; format = 'bed'; written = 'Tracking_vector'; warnings = 1 }
        @{ name = 'track'; format = 'bed'; written = '%74rack'; warnings = 1 }
        @{ name = '>5%'; format = 'gff'; written = '%3E5%25'; warnings = 1 }
        @{ name = '*'; format = 'sam'; written = '%2A'; warnings = 1 }
        @{ name = 'a b'; format = 'paf'; written = 'a%20b'; warnings = 1 }
    ) {
        $rows = [pscustomobject] @{ Name = $name; Sequence = 'AACCAACC' } | Find-MultiplePattern AACC | Get-Export $format
        $rows[-1].Split('|') | Should -Contain $written
        $script:warned.Count | Should -Be $warnings
    }

    It 'repeats no ID in GFF, whatever circular records are named' {
        $rings = 'match1', 'region:match1' | ForEach-Object { [pscustomobject] @{ Name = $_; Sequence = $ring.Sequence } }
        ($rings | Find-MultiplePattern TTGAATT -Circular | Get-Export gff) -match 'ID=' -replace '.*ID=|;.*' |
            Should -BeExactly 'region:match1', 'match1', 'region:region:match1', 'match2'
    }

    It 'keeps a row of <format> whole, whatever the names hold' -ForEach @(
        @{ format = 'bed'; row = '%23a%09b|0|4|@x%20y%0A;=%%C3%A9|0|+' }
        @{ format = 'gff'; row = '%23a%09b|StringIndex|nucleotide_match|1|4|.|+|.|ID=match1;Name=@x y%0A%3B%3D%25é;Target=@x%20y%0A%3B%3D%25é 1 4' }
        @{ format = 'sam'; row = '%40x%20y%0A;=%%C3%A9|0|#a%09b|1|255|4M|*|0|0|AACC|*|NM:i:0|XD:i:0' }
        @{ format = 'paf'; row = '@x%20y%0A;=%é|4|0|4|+|%23a%09b|4|0|4|4|4|255|NM:i:0|cg:Z:4M' }
    ) {
        @([pscustomobject] @{ Name = "#a`tb"; Sequence = 'AACC' } | Find-MultiplePattern @{ "@x y`n;=%é" = 'AACC' } | Get-Export $format)[-1] | Should -BeExactly $row
    }

    It 'refuses <what> with one error, and leaves the old file' -ForEach @(
        @{ what = 'lines'; format = 'bed'; find = { Find-MultiplePattern a -Text aaa } }
        @{ what = 'other objects'; format = 'gff'; find = { 'a', 1, (Get-Date) } }
        @{ what = 'a ring in PAF'; format = 'paf'; find = { & $overOrigin } }
        @{ what = 'scaled matches in SAM'; format = 'sam'; find = { $ring | Find-ScaledMatch GC } }
        @{ what = 'protein in SAM'; format = 'sam'; find = { $ring | Find-MultiplePattern GC -Alphabet Protein } }
        @{ what = 'a long name in SAM'; format = 'sam'; find = { $ring | Find-MultiplePattern @{ ('n' * 255) = 'GC' } } }
    ) {
        $folder = New-Item "$TestDrive/$what" -ItemType Directory
        Set-Content "$folder/old" old
        & $find | Export-Match "$folder/old" -Format $format -Force -ErrorVariable failed -ErrorAction SilentlyContinue -WarningAction SilentlyContinue

        @($failed.FullyQualifiedErrorId -like 'MatchNotExportable,*').Count | Should -Be 1
        Get-ChildItem $folder -Force | Get-Content | Should -Be old
    }

    It 'writes the matches that it can hold, and says how many it could not' {
        $ring | Find-MultiplePattern TTGAATT, GGCTA -Circular | Export-Match $TestDrive/some.paf -ErrorAction SilentlyContinue -WarningVariable warned -WarningAction SilentlyContinue
        @(Get-Content $TestDrive/some.paf).Count | Should -Be 1
        $warned | Should -BeLike '1 of 2 matches*'
    }

    It 'leaves nothing behind with -WhatIf, or when the pipeline fails' {
        $folder = New-Item $TestDrive/nothing -ItemType Directory
        & $gapped | Export-Match $folder/a.sam -WhatIf
        { & { & $gapped; throw 'midway' } | Export-Match $folder/a.sam } | Should -Throw midway
        Get-ChildItem $folder -Force | Should -BeNullOrEmpty
    }

    It 'refuses an unknown extension and an existing file before the search' {
        { & { throw 'searched' } | Export-Match $TestDrive/a.txt } | Should -Throw -ErrorId 'UnknownFormat,*'
        @() | Export-Match $TestDrive/empty.bed
        { & { throw 'searched' } | Export-Match $TestDrive/empty.bed } | Should -Throw -ErrorId 'FileExists,*'
    }
}

Describe 'Export-Match straight after a search, of more matches than one load' {
    BeforeAll {
        $genome = "$TestDrive/genome.fa"
        Set-Content $genome '>one', ('ACGT' * 3000), '>two', ('TTACG' * 3000)
    }

    It 'writes the <_> that it writes from a variable' -ForEach bed, sam {
        $found = Find-MultiplePattern ACG, TAC $genome
        $found | Export-Match "$TestDrive/piped.$_" -Force
        Find-MultiplePattern ACG, TAC $genome | Export-Match "$TestDrive/direct.$_" -Force

        $found.Count | Should -BeGreaterThan 15000
        (Get-FileHash "$TestDrive/direct.$_").Hash | Should -Be (Get-FileHash "$TestDrive/piped.$_").Hash
    }

    It 'leaves every match to -OutVariable' {
        Find-MultiplePattern ACG $genome -Strand Forward -OutVariable seen | Export-Match $TestDrive/seen.bed
        $seen.Count, (Get-Content $TestDrive/seen.bed).Count | Should -Be 6000, 6000
    }

    It 'reports a late refusal as its own' {
        Set-Content $TestDrive/notes.txt 'The codon ACG, and ACG again.'
        Find-MultiplePattern ACG $genome, $TestDrive/notes.txt -Strand Forward |
            Export-Match $TestDrive/late.sam -ErrorVariable faults -ErrorAction SilentlyContinue -WarningVariable said 3>$null
        $faults.InvocationInfo.MyCommand.Name | Should -Be Export-Match
        "$said" | Should -BeLike '*2 of 6?002 matches are not in*'
    }
}

Describe 'The exports in other tools' {
    BeforeAll {
        $genome = Copy-Item $ExampleData/lambda.fa $TestDrive -PassThru
    }

    It 'give bedtools the patterns back' -Skip:(-not (Get-Command bedtools -ErrorAction Ignore)) {
        Find-MultiplePattern GGATCA, TTTTTTA $genome | Export-Match $TestDrive/sites.bed
        $rows = bedtools getfasta -s -nameOnly -tab -fi $genome -bed $TestDrive/sites.bed 2>$null

        $rows -match '\(-\)' | Should -Not -BeNullOrEmpty
        $rows -notmatch '^(\w+)\([-+]\)\t\1$' | Should -BeNullOrEmpty
    }

    It 'let <tool> find records with punctuation in their names in <format>' -ForEach @(
        @{ tool = 'bedtools'; format = 'bed'; read = { bedtools getfasta -tab -fi $odd -bed $file } }
        @{ tool = 'bedtools'; format = 'gff'; read = { bedtools getfasta -tab -fi $odd -bed $file } }
        @{ tool = 'samtools'; format = 'sam'; read = { (samtools calmd $file $odd) -match 'MD:Z:6' } }
    ) {
        if (-not (Get-Command $tool -ErrorAction Ignore)) {
            Set-ItResult -Skipped -Because "$tool is not installed"
        }

        $odd = "$TestDrive/odd.fa"
        'pUC19(+)', 'HG002#1#chr1', 'Tracking_vector' | ForEach-Object { ">$_", 'TTGGATCATT' } | Set-Content $odd
        $file = Find-MultiplePattern GGATCA $odd | Export-Match $TestDrive/odd.$format -PassThru 3>$null
        ((& $read 2>$null) -match 'GGATCA').Count | Should -Be 3
    }

    It 'give samtools no NM to change' -Skip:(-not (Get-Command samtools -ErrorAction Ignore)) {
        Find-ApproximateMatch GGATCAGTTACC, TTYCAGNAATGA $genome -MaxDistance 3 -Report Every | Export-Match $TestDrive/sites.sam
        $ours = (Get-Content $TestDrive/sites.sam) -notlike '@*'
        $theirs = (samtools calmd $TestDrive/sites.sam $genome 2>&1) -notlike '@*'

        $ours -match '\t272\t.*\dI.*\dD' | Should -Not -BeNullOrEmpty
        $theirs -replace '\tMD:Z:\S+' | Should -BeExactly $ours
    }
}
