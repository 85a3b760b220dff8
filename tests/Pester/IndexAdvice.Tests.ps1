# Each test provokes an error about an index, checks its advice, follows it, and finds the match.

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $lambda = "$ExampleData/lambda.fa"
    $sites = 21226, 26104, 31747, 39168, 44972

    function Assert-Advice([scriptblock] $Command, [string] $ErrorId, [string] $Advice) {
        $Command | Should -Throw -ErrorId "$ErrorId,*" -ExpectedMessage "*. $Advice"
    }

    function Find-Site([hashtable] $In) {
        (Find-MultiplePattern GAATTC -Strand Forward @In).Start
    }
}

Describe 'Advice on what an index holds' {
    It 'says how to make an index for -Index' {
        Assert-Advice { Find-MultiplePattern GAATTC -Index 42 -ErrorAction Stop } InvalidIndex (
            'Build an index with New-SuffixIndex, or open one with Import-StringIndex.')

        New-SuffixIndex $lambda | Export-StringIndex "$TestDrive/lambda.sidx"
        Find-Site @{ Index = New-SuffixIndex $lambda } | Should -Be $sites
        Find-Site @{ Index = Import-StringIndex "$TestDrive/lambda.sidx" } | Should -Be $sites
    }

    It 'offers one alphabet or two indexes for mixed input' {
        $files = $lambda, "$ExampleData/server.log"
        Assert-Advice { New-SuffixIndex $files } MixedAlphabets (
            'Give -Alphabet to read all input the same way, or build an index for each.')

        $one = New-SuffixIndex $files -Alphabet Text
        $each = $files.ForEach{ New-SuffixIndex $_ }
        (Find-MultiplePattern GAATTC -Index $one).Start | Should -Be $sites
        Find-MultiplePattern timeout -Index $one -Quiet | Should -BeTrue
        Find-Site @{ Index = $each[0] } | Should -Be $sites
        Find-MultiplePattern timeout -Index $each[1] -Quiet | Should -BeTrue
    }

    It 'settles a conflict with <advice>' -ForEach @(
        @{
            id = 'IndexAlphabetConflict'; built = @{ Alphabet = 'Text' }; asked = @{ Alphabet = 'Protein' }
            advice = 'Leave out -Alphabet, or build the index with -Alphabet Protein.'
            rebuilt = @{ Alphabet = 'Protein' }
        }
        @{
            id = 'IndexAlphabetConflict'; built = @{ Alphabet = 'Text' }; asked = @{ Strand = 'Forward' }
            advice = 'Build the index with -Alphabet Dna or, if you gave them, leave out -Alphabet and -Strand.'
            rebuilt = @{ Alphabet = 'Dna' }
        }
        @{
            id = 'IndexCaseConflict'; built = @{}; asked = @{ CaseSensitive = $true }
            advice = 'Leave out -CaseSensitive, or build the index with it.'
            rebuilt = @{ CaseSensitive = $true }
        }
        @{
            id = 'IndexCaseConflict'; built = @{ CaseSensitive = $true }; asked = @{ CaseSensitive = $false }
            advice = 'Leave out -CaseSensitive:$false, or build the index without -CaseSensitive.'
            rebuilt = @{}
        }
    ) {
        $index = New-SuffixIndex -Text CCGATTACA @built
        Assert-Advice { Find-MultiplePattern GATTACA -Index $index @asked -ErrorAction Stop } $id $advice

        (Find-MultiplePattern GATTACA -Index $index).Start | Should -Be 3
        (Find-MultiplePattern GATTACA -Index (New-SuffixIndex -Text CCGATTACA @rebuilt) @asked).Start | Should -Be 3
    }
}

Describe 'Advice on memory' {
    BeforeAll {
        $raise = 'If more memory is free, raise -MemoryLimit.'
    }

    It 'offers fewer files, a scan or a higher limit for the suffix index' {
        $files = @($lambda) * 8
        Assert-Advice { New-SuffixIndex $files -MemoryLimit 2MB } MemoryLimitExceeded (
            "Index fewer files at a time, or search without an index, which needs little memory. $raise")

        Find-Site @{ Index = New-SuffixIndex $lambda -MemoryLimit 2MB } | Should -Be $sites
        Find-Site @{ Path = $files } | Should -Be ($sites * 8)
        Find-Site @{ Index = New-SuffixIndex $files -MemoryLimit 20MB } | Should -Be ($sites * 8)
    }

    It 'offers a build in a file for <alphabet>, and names the memory that is enough for it' -ForEach @(
        @{ alphabet = 'Dna' }, @{ alphabet = 'Text' }
    ) {
        $file = "$TestDrive/eight.fa"
        Set-Content $file (@(Get-Content $lambda) * 8)
        $source = @{ Path = $file; Alphabet = $alphabet }
        $refusal = { New-SuffixIndex @source -MemoryLimit 300KB } | Should -Throw -ErrorId 'MemoryLimitExceeded,*' -PassThru
        $refusal.Exception.Message -match 'With -Destination it is built in a file, which takes about ([\d.]+) ([KM]B) of memory' |
            Should -BeTrue
        $limit = [long] (1.05 * "$($Matches[1])$($Matches[2])")

        { New-SuffixIndex @source -MemoryLimit $limit } | Should -Throw -ErrorId 'MemoryLimitExceeded,*'
        $index = New-SuffixIndex @source -MemoryLimit $limit -Destination "$TestDrive/eight.$alphabet.sidx"
        (Find-MultiplePattern GAATTC -Index $index).Start | Sort-Object -Unique | Should -Be $sites
        $index.Dispose()
    }

    It 'offers the suffix index in place of a larger one' {
        Assert-Advice { New-ErrorTree $lambda -MemoryLimit 2MB } MemoryLimitExceeded (
            "Use New-SuffixIndex, which is smaller, or search without an index. $raise")

        Find-Site @{ Index = New-SuffixIndex $lambda -MemoryLimit 2MB } | Should -Be $sites
        Find-Site @{ Path = $lambda } | Should -Be $sites
    }

    It 'offers the compact layout, and then a scan, for the scaled index' {
        $text = 'xaaaabbbbbbx' + 'cddeee' * 5000
        Assert-Advice { New-ScaledIndex -Text $text -Layout Expanded -MemoryLimit 700KB } MemoryLimitExceeded (
            "Use -Layout Compact, or search without an index. $raise")
        Assert-Advice { New-ScaledIndex -Text $text -Layout Compact -MemoryLimit 100KB } MemoryLimitExceeded (
            "Search without an index. $raise")

        $compact = New-ScaledIndex -Text $text -Layout Compact -MemoryLimit 700KB
        Find-ScaledMatch aabbb -Index $compact -Quiet | Should -BeTrue
        Find-ScaledMatch aabbb -Text $text -Quiet | Should -BeTrue
    }

    It 'offers <advice>' -ForEach @(
        @{
            layout = 'Errata'; distance = 2; limit = 3MB
            advice = 'Use -Layout Checkpoint, a smaller -MaxDistance, or New-SuffixIndex.'
            remedies = @{ Layout = 'Checkpoint' }, @{ MaxDistance = 1 }
        }
        @{
            layout = 'Checkpoint'; distance = 3; limit = 3MB
            advice = 'Use a smaller -MaxDistance, or New-SuffixIndex.'
            remedies = , @{ MaxDistance = 1 }
        }
    ) {
        $text = (Import-Sequence $lambda).Sequence.Substring(20000, 2000)
        $source = @{ Text = $text; Alphabet = 'Dna'; MemoryLimit = $limit }
        $options = @{ Layout = $layout; MaxDistance = $distance }
        Assert-Advice { New-CacheObliviousIndex @source @options } MemoryLimitExceeded "$advice $raise"

        Find-Site @{ Index = New-SuffixIndex @source } | Should -Be 1226
        foreach ($remedy in $remedies) {
            $changed = $options.Clone()
            $remedy.Keys.ForEach{ $changed[$_] = $remedy[$_] }
            Find-Site @{ Index = New-CacheObliviousIndex @source @changed } | Should -Be 1226
        }
    }

    It 'offers fewer records or longer matches for a comparison' {
        # A comparison's limit is the machine's free memory, so another process is told that the machine is small.
        $record = '>filler', ('A' * 5MB)
        Set-Content "$TestDrive/few.fa" '>site', 'TTCCGGCTAGCTCGGTCGTGCCTGGACCGTCTCGGCTCGT'
        Set-Content "$TestDrive/many.fa" ((Get-Content "$TestDrive/few.fa") + $record * 10)
        $script = {
            param($Root, $Folder)
            Import-Module "$Root/StringIndex.psd1"
            $query = @{ QueryPath = "$Folder/few.fa"; Strand = 'Forward'; ErrorAction = 'Stop' }
            try { Find-MaximalMatch -Path "$Folder/many.fa" @query -MinimumLength 12 } catch { $_.Exception.Message }
            (Find-MaximalMatch -Path "$Folder/few.fa" @query -MinimumLength 12).Length
            (Find-MaximalMatch -Path "$Folder/many.fa" @query -MinimumLength 40).Length
        }
        try {
            $env:DOTNET_GCTotalPhysicalMemory = '0x{0:X}' -f 320MB
            $job = Start-Job $script -ArgumentList $RepositoryRoot, $TestDrive
            $output = $job | Receive-Job -Wait -AutoRemoveJob
        }
        finally {
            $env:DOTNET_GCTotalPhysicalMemory = $null
        }

        $output[0] | Should -BeLike '*. Compare fewer records at a time, or raise -MinimumLength.'
        $output[1..2] | Should -Be 40, 40
    }
}
