BeforeAll {
    . $PSScriptRoot/Support.ps1
    . $RepositoryRoot/build/Common.ps1
    $recipes = "$RepositoryRoot/examples"
    $saved = New-SuffixIndex $ExampleData/lambda.fa | Export-StringIndex $TestDrive/lambda.sidx -PassThru
}

Describe 'The recipes' {
    It 'sum up indicators in a tree of logs' {
        & $recipes/Find-Indicator.ps1 $ExampleData/indicators.txt $recipes -Filter *.log | Format-Match Indicator, Count, Files |
            Should -Be '203.0.113.77 2 1', 'disk full 1 1', 'failed password 2 1', 'timeout 1 1'
    }

    It 'find the indicators of a feed, with its other columns' {
        & $recipes/Find-Indicator.ps1 $ExampleData/feed.csv $recipes -Filter *.log -Column indicator -Refang -Detail threat |
            Format-Match Indicator, Count, First, threat |
            Should -Be "203.0.113.77 2 $(Join-Path $ExampleData server.log):3 password guessing"
    }

    It 'count off-target sites, with and without a motif' {
        & $recipes/Find-OffTarget.ps1 $ExampleData/guides.csv $saved | Format-Match Mismatches0, Mismatches1, Mismatches2, IsSpecific |
            Should -Be '1 0 0 True', '0 1 0 False', '0 0 1 False'
        (& $recipes/Find-OffTarget.ps1 $ExampleData/guides.csv $ExampleData/lambda.fa -Pam NGT)[0].Mismatches0 | Should -Be 1
        (& $recipes/Find-OffTarget.ps1 $ExampleData/guides.csv $ExampleData/lambda.fa -Pam NGG)[0] | Format-Match Mismatches0, Mismatches1 | Should -Be '0 0'
    }

    It 'list the sites of a guide, with bulges if asked' {
        Set-Content $TestDrive/guide.txt GATTACACCA
        Set-Content $TestDrive/sites.fa '>s', 'TTGATTCACCATGGTTGATTACACCAAGGTTGATTACACCATTT'
        $search = @{ PatternPath = "$TestDrive/guide.txt"; Genome = "$TestDrive/sites.fa"; MaxDistance = 1; Pam = 'NGG' }
        (& $recipes/Find-OffTarget.ps1 @search).Sites.Start | Should -Be 17
        (& $recipes/Find-OffTarget.ps1 @search -Bulge).Sites | Format-Match Start, Distance | Should -Be '17 0', '3 1'
    }

    It 'count no sites for a probe that was not searched' {
        { & $recipes/Find-OffTarget.ps1 $ExampleData/guides.csv $TestDrive/typo.fa } | Should -Throw -ErrorId 'PathNotFound,*'
        (& $recipes/Find-OffTarget.ps1 $ExampleData/enzymes.csv $saved -MaxDistance 0 | Where-Object Name -EQ EcoRI).Mismatches0 | Should -Be 10
    }

    It 'compare two genomes' {
        & $recipes/Compare-Genome.ps1 $ExampleData/lambda.fa $ExampleData/reads.fq $TestDrive/pair | Format-Match Strand, Longest | Should -Be 'Forward 60', 'Reverse 60'
        "$TestDrive/pair.svg", "$TestDrive/pair.paf" | Should -Exist
    }

    It 'end a batch with <code>' -ForEach @(
        @{ code = 0; lines = 'GCAGCGCAACACCCTTATCT' }
        @{ code = 2; lines = 'AAAAAAAAAAAAAAAAAAAA' }
        @{ code = 1; lines = 'GCAGCGCAACACCCTTATCT', 'no DNA' }
    ) {
        $folder = New-Item "$TestDrive/batch$code" -ItemType Directory
        Set-Content $folder/a.txt $lines
        Set-Content $folder/b.txt CCCCCCCCCCCCCCCCCCCC
        $outcomes = & $recipes/Invoke-BatchSearch.ps1 $saved "$folder/*.txt" $folder 2>&1

        $LASTEXITCODE | Should -Be $code
        $outcomes -replace ':.*' | Should -Be a.txt, b.txt
        @(Get-Content $folder/*.bed).Count | Should -Be ($code -eq 0 ? 1 : 0)
    }

    It 'hold a suite that passes on its genome' {
        $program, $arguments = Get-PowerShellCommand
        $suite = {
            Import-Module $args[0]
            $result = Invoke-Pester -Container (New-PesterContainer -Path $args[1] -Data @{ IndexPath = $args[2] }) -Output None -PassThru
            "$($result.PassedCount) $($result.FailedCount)"
        }
        & $program @arguments -CommandWithArgs "$suite" (Join-Path (Get-Module Pester).ModuleBase Pester.psd1) $recipes/Genome.Tests.ps1 $saved | Should -Be '3 0'
    }

    It 'are all named in the about topic' {
        $topic = Get-Content $RepositoryRoot/en-US/about_StringIndex.help.txt -Raw
        (Get-ChildItem $recipes/*.ps1 -Name -Exclude Find-RestrictionSite.ps1).Where{ -not $topic.Contains($_) } | Should -BeNullOrEmpty
    }
}
