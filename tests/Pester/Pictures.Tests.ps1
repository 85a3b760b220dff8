BeforeAll { . $PSScriptRoot/Support.ps1 }

Describe 'Export-DotPlot' {
    It 'draws each strand in its direction, with names as text' {
        $reference = [pscustomobject] @{ Name = "<b>&`u{1}"; Sequence = 'GATTACAGGCTTCAGTCCGA' }
        $query = [pscustomobject] @{ Name = 'q'; Sequence = 'GATTACAGGCTCGGACTGAA' }
        $svg = [xml] ($reference | Find-MaximalMatch $query -MinimumLength 10 | Export-DotPlot $TestDrive/plot.svg -PassThru | Get-Content -Raw)

        $svg.GetElementsByTagName('text').InnerText | Should -Contain '<b>&·'
        $svg.GetElementsByTagName('path').Where{ $_.opacity -eq '1' }.d | Should -BeExactly 'M0 0m0 0l198 198', 'M0 0m180 360l180 -180'
    }

    It 'says on each axis what it leaves out' {
        Set-Content $TestDrive/a.txt 'the one line that both texts have', 'something else'
        Set-Content $TestDrive/b.txt 'unlike the other', 'the one line that both texts have'
        Find-MaximalMatch -QueryPath $TestDrive/a.txt $TestDrive/b.txt | Export-DotPlot $TestDrive/texts.svg

        $labels = ([xml] (Get-Content $TestDrive/texts.svg -Raw)).GetElementsByTagName('text').InnerText
        $labels | Should -Contain 'Reference: b.txt (lines without a match are left out)'
        $labels | Should -Contain 'Query: a.txt (lines without a match are left out)'
    }

    It 'stays small with 100,000 matches' {
        $found = Find-MaximalMatch -QueryPath $ExampleData/lambda.fa $ExampleData/lambda.fa -MinimumLength 8
        $found.Count | Should -BeGreaterThan 50000
        ($found + $found | Export-DotPlot $TestDrive/dense.svg -PassThru).Length | Should -BeLessThan 700KB
    }

    It 'refuses other matches' {
        { Find-MultiplePattern a -Text a | Export-DotPlot $TestDrive/none.svg -ErrorAction Stop } | Should -Throw -ErrorId 'MatchNotExportable,*'
        "$TestDrive/none.svg" | Should -Not -Exist
    }
}

Describe 'Export-IndexGraph' {
    It 'draws the ribs and extribs of the paper''s SPINE' {
        $dot = New-SpineIndex -Text aaccacaaca | Export-IndexGraph $TestDrive/spine.dot -PassThru | Get-Content
        $dot -match 'color="#0' -replace '^ +(.*) \[label="(.*?)".*', '$1 $2' |
            Should -BeExactly '0 -> 3 c, 0', '1 -> 3 c, 1', '3 -> 5 a, 1', '5 -> 8 a, 2', '5 -> 7 2, 3', '7 -> 10 3, 3'
    }

    It 'keeps text as text in the drawing of <_>' -ForEach New-SpineIndex, New-VpacTree, New-ErrorTree {
        $file = & $_ -Text "a`"];\N&lt;`n😀" | Export-IndexGraph $TestDrive/text.dot -Force -PassThru
        $unquoted = (Get-Content $file -Raw) -replace '"(\\.|[^"\\\n])*"'

        $unquoted | Should -Not -Match '["&\\]'
        if (Get-Command dot -CommandType Application -ErrorAction Ignore) {
            dot -Tsvg $file | Out-String | Should -Match '&quot;'
        }
    }

    It 'refuses a large index and another kind' {
        { New-SpineIndex $ExampleData/lambda.fa | Export-IndexGraph $TestDrive/no.dot } | Should -Throw -ErrorId 'IndexTooLargeToDraw,*' -ExpectedMessage '*up to 300*'
        { New-SuffixIndex -Text a | Export-IndexGraph $TestDrive/no.dot } | Should -Throw -ErrorId 'IndexNotDrawable,*'
    }
}
