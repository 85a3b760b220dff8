BeforeAll { . $PSScriptRoot/Support.ps1 }

Describe 'The results of <command>' -ForEach @(
    @{ command = 'Find-MultiplePattern'; find = { Find-MultiplePattern timeout, disk $ExampleData/server.log } }
    @{ command = 'Find-ApproximateMatch'; find = { Find-ApproximateMatch -PatternPath $ExampleData/reads.fq $ExampleData/lambda.fa } }
    @{ command = 'Find-MaximalMatch'; find = { Find-MaximalMatch -QueryPath $ExampleData/reads.fq $ExampleData/lambda.fa } }
    @{ command = 'Find-ScaledMatch'; find = { Find-ScaledMatch aab -Text aaaabb, aab } }
) {
    BeforeAll { $found = & $find }

    It 'are flat in JSON and CSV, but for the object of the pattern' {
        $null = $found | Select-Object * -ExcludeProperty PatternObject | ConvertTo-Json -Depth 1 -WarningAction Stop
        $json = $found | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json
        $json.Value | Should -BeExactly $found.Value
        ($found | ConvertTo-Csv | ConvertFrom-Csv).Start | Should -Be $found.Start
    }

    It 'sort and group by their properties' {
        ($found | Sort-Object Start -Descending)[0].Start | Should -Be ($found | Measure-Object Start -Maximum).Maximum
        ($found | Group-Object Path).Count | Should -Be $found.Count
    }

    It 'keep their view through CLIXML' {
        $restored = $found | ConvertTo-CliXml | ConvertFrom-CliXml
        $restored | Out-String | Should -BeExactly ($found | Out-String)
    }
}

Describe 'RecordLength' {
    BeforeAll {
        $file = Join-Path $TestDrive long.fa
        Set-Content $file '>a', "GATTACA$('C' * 5000000)GATTACA", '>b', 'GATTACA', '>c', "GATTACA$('C' * 3000000)"
    }

    It 'is known for a long record <when>' -ForEach @(
        @{ when = 'while it is read'; find = { Find-MultiplePattern GATTACA $file | ForEach-Object RecordLength } }
        @{ when = 'afterwards'; find = { (Find-MultiplePattern GATTACA $file).RecordLength } }
        @{ when = 'from the pipeline'; find = { Import-Sequence $file | Find-MultiplePattern GATTACA | ForEach-Object RecordLength } }
        @{ when = 'in an index'; find = { New-SuffixIndex $file | Find-MultiplePattern GATTACA | ForEach-Object RecordLength } }
        @{ when = 'in a scan of an index'; find = { New-SuffixIndex $file | Find-MultiplePattern GATTACA -Algorithm AhoCorasick | ForEach-Object RecordLength } }
    ) {
        & $find | Should -Be 5000014, 5000014, 7, 3000007
    }

    It 'is null if the scan stopped inside the record and the file is gone' {
        $copy = Copy-Item $file $TestDrive/gone.fa -PassThru
        $first = Find-MultiplePattern GATTACA $copy -ThrottleLimit 1 | Select-Object -First 1
        Remove-Item $copy
        $first.RecordLength | Should -BeNullOrEmpty
    }
}
