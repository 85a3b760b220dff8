BeforeDiscovery { . $PSScriptRoot/Support.ps1 }
BeforeAll { . $PSScriptRoot/Support.ps1 }

Describe '<builder> -Destination' -ForEach @(
    @{ builder = 'New-SpineIndex'; small = 200KB; leastSize = 600KB }
    @{ builder = 'New-SuffixIndex'; small = 500KB; leastSize = 200KB }
) {
    BeforeEach {
        $lambda = "$ExampleData/lambda.fa"
        $folder = New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid))
        $old = Join-Path $folder old.sidx
        Set-Content $old old
    }

    It 'is advised above -MemoryLimit, and then gives an ordinary saved index' {
        { & $builder $lambda -MemoryLimit $small } | Should -Throw '*With -Destination it is built in a file*'

        $index = & $builder $lambda -MemoryLimit $small -Destination $old -Force

        $index.Path | Should -Be $old
        $index.SizeInBytes | Should -BeGreaterThan $leastSize
        (Find-MultiplePattern GAATTC -Index $index -Strand Forward).Start | Should -Be 21226, 26104, 31747, 39168, 44972
        & $builder $lambda | Export-StringIndex $folder/exported.sidx
        (Get-FileHash $old).Hash | Should -Be (Get-FileHash $folder/exported.sidx).Hash
        $index.Dispose()
    }

    It 'keeps the old file after <id>' -ForEach @(
        @{ id = 'FileExists'; call = { & $builder $lambda -Destination $old } }
        @{ id = 'MemoryLimitExceeded'; call = { & $builder $lambda -Destination $old -Force -MemoryLimit 20KB } }
        @{ id = 'DestinationIsInput'; call = { & $builder $old -Destination $old -Force } }
        @{ id = 'WriteFailed'; call = { & $builder $lambda -Destination $folder/missing/new.sidx } }
    ) {
        $call | Should -Throw -ErrorId "$id,*"
        Get-ChildItem $folder -Force | Get-Content | Should -Be old
    }

    It 'keeps a file whose records are piped in' {
        Set-Content $old '>one', ACGTACGT
        $records = Import-Sequence $old
        { $records | & $builder -Destination $old -Force } | Should -Throw -ErrorId 'DestinationIsInput,*'
        Get-ChildItem $folder -Force | Get-Content | Should -Be '>one', ACGTACGT
    }

    It 'takes a name in another case for the same file' -Skip:$IsLinux {
        { & $builder $old -Destination $old.ToUpperInvariant() -Force } | Should -Throw -ErrorId 'DestinationIsInput,*'
        Get-ChildItem $folder -Force | Get-Content | Should -Be old
    }

    It 'takes a path through a linked folder for the same file' -Skip:(-not (Test-LinkSupport)) {
        $link = [IO.Directory]::CreateSymbolicLink("$folder.link", $folder)
        { & $builder $old -Destination $link/old.sidx -Force } | Should -Throw -ErrorId 'DestinationIsInput,*'
        Get-ChildItem $folder -Force | Get-Content | Should -Be old
    }

    It 'keeps the old file when all input is lost, and warns when some is' {
        $quietly = @{ Destination = $old; Force = $true; WarningVariable = 'warnings'; WarningAction = 'SilentlyContinue' }
        Import-Sequence $folder/missing.fa -ErrorAction Ignore | & $builder @quietly | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike 'Nothing was written*'
        Get-Content $old | Should -Be old

        (& $builder $lambda, $folder/missing.fa @quietly -ErrorAction Ignore).Dispose()
        "$warnings" | Should -BeLike '*is incomplete*'
    }

    It 'keeps the old file when the disk takes no more, with a limit of <limit>' -Skip:$IsWindows -ForEach @(
        @{ limit = $small }, @{ limit = 1GB }
    ) {
        Invoke-OnFullDisk "$builder '$lambda' -Destination '$old' -Force -MemoryLimit $limit" | Should -BeLike 'WriteFailed,*'
        Get-ChildItem $folder -Force | Get-Content | Should -Be old
    }
}

Describe 'A suffix index that was built on disk' {
    It 'answers as a scan does, for <alphabet>' -ForEach @(
        @{ alphabet = 'Dna'; limit = 700KB }, @{ alphabet = 'Text'; limit = 1MB }
    ) {
        $source = @{ Path = @("$ExampleData/lambda.fa") * 6; Alphabet = $alphabet }
        $file = "$TestDrive/$alphabet.sidx"
        $said = New-SuffixIndex @source -Destination $file -MemoryLimit $limit -Verbose 4>&1
        $said[-1].Dispose()
        "$said" | Should -BeLike '*on disk*'

        $index = Import-StringIndex $file
        foreach ($distance in 0, 2) {
            $search = @{ Pattern = 'GGCGGCGACCTCGCGGGTTT', 'TTTTTTTTGCAT'; MaxDistance = $distance }
            $expected = Find-ApproximateMatch @search @source | Format-Match Pattern, Start, End, Distance | Sort-Object
            $expected | Should -Not -BeNullOrEmpty
            Find-ApproximateMatch @search -Index $index | Format-Match Pattern, Start, End, Distance | Sort-Object |
                Should -Be $expected
        }
        $index.Dispose()
    }
}
