# Searching named properties, and getting piped objects back.

BeforeAll {
    . $PSScriptRoot/Support.ps1

    function Assert-Same([object[]] $Actual, [object[]] $Expected) {
        $Actual.Count | Should -Be $Expected.Count
        for ($i = 0; $i -lt $Expected.Count; $i++) {
            [object]::ReferenceEquals($Actual[$i], $Expected[$i]) | Should -BeTrue
        }
    }

    $events = @(
        [pscustomobject] @{ Host = 'ok'; Message = 'to bad.example'; Note = 'bad.example' }
        [pscustomobject] @{ Host = $null; Message = @(); Note = 'bad.example' }
        [pscustomobject] @{ Host = 'bad.example'; Message = 'bad', '.example', 'a bad.example'; Note = '' }
    )
}

Describe '-Property' {
    It 'searches each value and each item of a list as a record, in <_>' -ForEach @(
        { $events | Find-MultiplePattern bad.example -Property host, message }
        { Find-MultiplePattern bad.example -Property Host, Message -InputObject $events }
        { $events | Find-MultiplePattern bad.example -Property H*, Host, M?ssage }
        { $events | Find-ApproximateMatch bad.exomple -Property Host, Message }
        { $events | Find-ScaledMatch bad.example -Property Host, Message }
    ) {
        $found = & $_
        $found | Format-Match LineNumber, Property, Start, Line |
            Should -BeExactly '1 Message 4 to bad.example', '3 Host 1 bad.example', '3 Message 3 a bad.example'
        Assert-Same $found.InputObject $events[0, 2, 2]
    }

    It 'reads <what>' -ForEach @(
        @{ what = 'a dictionary in any case'; item = '{"Site":"x7"}' | ConvertFrom-Json -AsHashtable; name = 'site' }
        @{ what = 'a number'; item = @{ Port = 8070 }; name = 'Port' }
        @{ what = 'a nested object'; item = '{"a":{"b":["x7"]}}' | ConvertFrom-Json; name = 'a' }
        @{ what = 'a set'; item = @{ a = [Collections.Generic.HashSet[string]] [string[]] 'x7' }; name = 'a' }
        @{ what = 'a name with brackets'; item = [pscustomobject] @{ 'Size [kB]' = '7' }; name = 'Size [kB]' }
        @{ what = 'a name with one bracket'; item = [pscustomobject] @{ 'a[' = '7' }; name = 'a[' }
        @{ what = 'the name of a file, and not the file'; item = [IO.FileInfo] 'missing7.log'; name = 'Name' }
    ) {
        @($item | Find-MultiplePattern 7 -Property $name -WarningAction Stop -ErrorAction Stop).Count | Should -Be 1
    }

    It 'reads a note on a string' {
        ('text' | Add-Member Note 7 -PassThru | Find-MultiplePattern 7 -Property Note).InputObject | Should -Be text
    }

    It 'reads text unless DNA is asked for' {
        $row = @{ Sequence = 'CCCCCCCCCCAAAC' }
        $row | Find-MultiplePattern GTTT -Property Sequence | Should -BeNullOrEmpty
        ($row | Find-MultiplePattern GTTT -Property Sequence -Alphabet Dna).Strand | Should -Be Reverse
    }

    It 'warns once of <names>' -ForEach @(
        @{ names = 'Mesage'; warning = "Piped object 1 has no property 'Mesage'*It has Host, Message, Note." }
        @{ names = 'Host', 'X*'; warning = "No piped object has the property 'X*'. The first has Host, Message, Note." }
    ) {
        $null = $events | Find-MultiplePattern bad -Property $names -WarningVariable warned 3>$null
        $warned.Count | Should -Be 1
        $warned[0].Message | Should -BeLike $warning
    }

    It 'warns once of a value that has no text' {
        $null = @{ a = [object]::new(), [object]::new() } | Find-MultiplePattern bad -Property a -WarningVariable warned 3>$null
        "$warned" | Should -Be 'The property a holds a System.Object, whose text is only the name of its type.'
    }

    It 'is refused for a file, with advice that finds the match' {
        { Find-MultiplePattern GAATTC $ExampleData/enzymes.csv -Property Name } | Should -Throw '*pipe in Import-Csv*' -ErrorId 'ConflictingParameters,*'
        Import-Csv $ExampleData/enzymes.csv | Find-MultiplePattern EcoRI -Property Name -Quiet | Should -BeTrue
    }

    It 'counts, and gives the neighbouring values as context' {
        ($events | Find-MultiplePattern bad.example -Property * -Count).Count | Should -Be 5
        $found = 'a', 'bad', 'c' | ForEach-Object { @{ Line = $_ } } | Find-MultiplePattern bad -Property Line -Context 1
        "$($found.Context.PreContext) $($found.Context.PostContext)" | Should -Be 'a c'
    }

    It 'gives each object back once' {
        Assert-Same ($events | Find-MultiplePattern bad.example -Property Host, Message -PassThru) $events[0, 2]
        Assert-Same ($events | Find-MultiplePattern bad.example -Property Host, Message -NotMatch) $events[1]
        Assert-Same ($events | Find-ApproximateMatch 'to bad.example' -MaxDistance 3 -Report Best -Property * -PassThru) $events[0]
        Assert-Same ($events | Find-MultiplePattern bad -Property Other -NotMatch 3>$null) $events
    }

    It 'gives a sequence record its matches' {
        (Import-Sequence $ExampleData/lambda.fa | Find-MultiplePattern phage -Property Description -PassThru).Matches.Value | Should -Be phage
    }
}

Describe '-PassThru and -NotMatch give back the piped object itself:' {
    It '<what>' -ForEach @(
        @{ what = 'a hand-made record'; make = { [pscustomobject] @{ Name = 'r'; Sequence = $args[0] } } }
        @{ what = 'a record with its alphabet'; make = { [pscustomobject] @{ Sequence = $args[0]; Alphabet = 'Dna' } } }
        @{ what = 'a sequence record'; make = { Set-Content $TestDrive/r.fa '>r', $args[0]; Import-Sequence $TestDrive/r.fa } }
        @{ what = 'a dictionary'; make = { [ordered] @{ a = $args[0]; b = $args[0]; c = 'CCCC' } } }
        @{ what = 'a row'; make = { [pscustomobject] @{ Site = $args[0] } } }
        @{ what = 'a .NET object'; make = { [uri] "https://host/$($args[0])" } }
        @{ what = 'a match'; make = { $args[0] | Select-String . } }
    ) {
        $items = 'GATTACAGATTACA', 'CCCCCC', 'CGATTACA', 'GGG' | ForEach-Object { & $make $_ }
        Assert-Same ($items | Find-MultiplePattern GATTACA -PassThru) $items[0, 2]
        Assert-Same ($items | Find-MultiplePattern GATTACA -NotMatch) $items[1, 3]
        Assert-Same (Find-MultiplePattern GATTACA -InputObject $items -NotMatch) $items[1, 3]
    }

    It 'strings with their notes, and numbers' {
        (Get-Content $ExampleData/server.log | Find-MultiplePattern WARN -PassThru).ReadCount | Should -Be 3, 4, 6
        (Get-Content $ExampleData/server.log | Find-MultiplePattern INFO -NotMatch).ReadCount | Should -Be 3, 4, 6, 8
        17, 20 | Find-MultiplePattern 7 -PassThru | Should -BeOfType int
    }

    It 'objects of mixed kinds in their order, while records wait for their alphabet' {
        $items = @{ Sequence = 'SAMGTK' }, @{}, @{ Sequence = 'MKLVEEFAMGPQ' }, @{ Sequence = 'K' }, [uri] 'http://AMG/'
        Assert-Same ($items | Find-MultiplePattern AMG -PassThru) $items[0, 2, 4]
        Assert-Same ($items | Find-MultiplePattern AMG -NotMatch) $items[1, 3]
    }

    It 'a dictionary with DNA, which no pattern fits, beside its text' {
        $dna = 'ACGT' * 100
        $items = [ordered] @{ a = 'to bad.example'; b = $dna }, [ordered] @{ a = 'ok' }, [ordered] @{ a = $dna; b = 'to bad.example' }
        Assert-Same ($items | Find-MultiplePattern bad.example -PassThru -ErrorAction Ignore 3>$null) $items[0, 2]
        @($items | Find-MultiplePattern bad.example -ErrorAction Ignore 3>$null).Count | Should -Be 2
    }
}

Describe 'PatternObject' {
    It 'is the object or dictionary that was given, the first of its repeats' {
        $patterns = [pscustomobject] @{ Pattern = 'a'; Level = 1 }, [pscustomobject] @{ Pattern = 'a'; Level = 2 }, @{ Name = 'n'; Pattern = 'b' }
        Assert-Same (Find-MultiplePattern $patterns -Text ab).PatternObject $patterns[0, 2]
    }

    It 'is null for a string and for a dictionary of names' {
        Find-MultiplePattern a, @{ n = 'b' } -Text ab | ForEach-Object { $null -eq $_.PatternObject } | Should -Be $true, $true
    }

    It 'is the row of a table, also through an index' {
        Set-Content $TestDrive/t.csv '#Name,Pattern,,Level,level,PSObject', 'n,b,x,1,2'
        New-SuffixIndex -Text ab | Find-MultiplePattern -PatternPath $TestDrive/t.csv | ForEach-Object PatternObject | ConvertTo-Json -Compress |
            Should -BeExactly '{"Name":"n","Pattern":"b","Column3":"x","Level":"1","level_5":"2","PSObject_":""}'
    }

    It 'is the read, with its qualities' {
        $found = Find-MultiplePattern -PatternPath $ExampleData/reads.fq $ExampleData/lambda.fa
        $found[0].PatternObject.Quality | Should -BeExactly (Import-Sequence $ExampleData/reads.fq | Where-Object Name -EQ $found[0].PatternName).Quality
    }
}
