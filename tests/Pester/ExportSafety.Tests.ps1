BeforeDiscovery { . $PSScriptRoot/Support.ps1 }

BeforeAll {
    . $PSScriptRoot/Support.ps1
    $WarningPreference = 'SilentlyContinue'
    $ErrorActionPreference = 'SilentlyContinue'
    $good = "$TestDrive/good.fa"
    $missing = "$TestDrive/missing.fa"
    Set-Content $good '>a', 'TTGAATTCAAGGCTAGCATCGGATCC'
}

Describe 'An export after a failure' {
    BeforeEach {
        $old = "$TestDrive/old"
        Set-Content $old old
        $warnings = @{ WarningVariable = 'script:warned' }
        $bed = @{ Path = $old; Format = 'Bed'; Force = $true } + $warnings
    }

    It 'keeps the old file and says so: <_>' -ForEach @(
        { Find-MultiplePattern GAATTC $missing | Export-Match @bed }
        { Find-MultiplePattern GAATTC $missing -ErrorAction Ignore | Export-Match @bed }
        { Find-MultiplePattern GAATTC $missing | Where-Object Start | Sort-Object | ForEach-Object { $_ } | Export-Match @bed }
        { Find-MultiplePattern -PatternPath $missing $good -ErrorAction Ignore | Export-Match @bed }
        { Find-MultiplePattern GAATTC $TestDrive/*.none | Export-Match @bed }
        { Find-MultiplePattern (Import-Pattern $missing) $good | Export-Match @bed }
        { (Find-MultiplePattern GAATTC $missing) | Export-Match @bed }
        { Find-MultiplePattern -PatternPath $missing $good -NotMatch | Export-Sequence $old -Format Fasta -Force @warnings }
        { Find-MultiplePattern (Import-Sequence $missing) $good -NotMatch | Export-Sequence $old -Format Fasta -Force @warnings }
        { Find-MultiplePattern GATXX $good -NotMatch | Export-Sequence $old -Format Fasta -Force @warnings }
        { Import-Sequence $good | Find-MultiplePattern GATXX -NotMatch | Export-Sequence $old -Format Fasta -Force @warnings }
        { Get-ChildItem $TestDrive/*.none | Find-MultiplePattern GAATTC | Export-Match @bed }
        { Import-Sequence $missing -ErrorAction Ignore | Find-MultiplePattern GAATTC | Export-Match @bed }
        { $missing | ForEach-Object { Find-MultiplePattern GAATTC $_ -ErrorAction Ignore } | Export-Match @bed }
        { @($good) * 3 + $missing + @($good) * 3 | ForEach-Object { Find-MultiplePattern CCCC $_ -ErrorAction Ignore } | Export-Match @bed }
        { Find-MultiplePattern -PatternPath $TestDrive/*.none $good | Export-Match @bed }
        { Import-Sequence $TestDrive/*.none | Find-MultiplePattern GAATTC | Export-Match @bed }
        { Find-MultiplePattern GAATTC $missing -ErrorAction Ignore | & { $input | Export-Match @bed } }
        { & { try { Find-MultiplePattern GAATTC $good -Strand Sideways } catch { $null } } | Export-Match @bed }
        {
            $RepositoryRoot | ForEach-Object -Parallel {
                Import-Module $_/StringIndex.psd1
                Find-MultiplePattern GAATTC $using:missing
            } 2>$null | Export-Match @bed
        }
        { Find-MaximalMatch -QueryPath $missing $good | Export-DotPlot $old -Force @warnings }
        { New-SuffixIndex $missing | Export-StringIndex $old -Force @warnings }
        { Import-Sequence $missing | New-SuffixIndex | Export-StringIndex $old -Force @warnings }
        { Get-ChildItem $TestDrive/*.none | New-SuffixIndex | Export-StringIndex $old -Force @warnings }
        { Import-Sequence $missing | New-SpineIndex | Export-IndexGraph $old -Force @warnings }
    ) {
        & $_
        Get-Content $old | Should -Be old
        $script:warned | Should -BeLike "Nothing was written and '*old' is as it was, because *"
    }

    It 'writes what came, and warns once that it is incomplete: <_>' -ForEach @(
        { Find-MultiplePattern GAATTC $good, $missing -ErrorAction Ignore | Sort-Object Start | Export-Match @bed }
        { Find-MaximalMatch -QueryPath $good $missing, $good | Export-DotPlot $old -Force @warnings }
        { New-SuffixIndex $good, $missing | Export-StringIndex $old -Force @warnings }
        { New-SpineIndex $missing, $good | Export-IndexGraph $old -Force @warnings }
    ) {
        & $_
        (Get-Item $old).Length | Should -BeGreaterThan 10
        $script:warned.Count | Should -Be 1
        $script:warned | Should -BeLike "'*old' is incomplete, because * failed*"
    }

    It 'keeps the old file from incomplete results with -WarningAction Stop: <_>' -ForEach @(
        { Find-MultiplePattern GAATTC $good, $missing | Export-Match @bed -WarningAction Stop 3>$null }
        { New-SuffixIndex $good, $missing | Export-StringIndex $old -Force -WarningAction Stop 3>$null }
    ) {
        $_ | Should -Throw
        Get-Content $old | Should -Be old
    }

    It 'empties the file when its own search merely finds nothing: <_>' -ForEach @(
        { Find-MultiplePattern CCCCCC $good | Export-Match @bed }
        { @() | Export-Match @bed }
        { Find-MultiplePattern A $missing; Find-MultiplePattern CCCCCC $good | Export-Match @bed }
        { Find-MultiplePattern A $missing; @() | Export-Match @bed }
        { Find-MultiplePattern A $missing, $good | Select-Object -First 1; @() | Export-Match @bed }
        { Find-MultiplePattern GGCT $missing, $good | ForEach-Object { Find-MultiplePattern CCCCCC $good | Export-Match @bed } }
        { Find-MultiplePattern CCCCCC $good | Export-Match @bed -PassThru | Find-MultiplePattern -PatternPath $missing }
    ) {
        $null = & $_
        (Get-Item $old).Length | Should -Be 0
        $script:warned | Should -BeNullOrEmpty
    }
}

Describe '<name>, given no ordinary file,' -ForEach @(
    @{ name = 'Export-Match'; export = { Find-MultiplePattern GAATTC $good | Export-Match $args[0] -Format Bed -Force } }
    @{ name = 'Export-StringIndex'; export = { New-SuffixIndex $good | Export-StringIndex $args[0] -Force } }
) {
    BeforeEach { $folder = New-Item "$TestDrive/$(New-Guid)" -ItemType Directory }

    It 'replaces the file that a link in a linked folder really leads to' -Skip:(-not (Test-LinkSupport)) {
        $null = New-Item $folder/p/r -ItemType Directory -Force
        $null = New-Item $folder/p/d/g.bed, $folder/h/d/g.bed -Value old -Force
        $null = [IO.File]::CreateSymbolicLink("$folder/p/r/g.bed", (Join-Path .. d g.bed))
        $null = [IO.Directory]::CreateSymbolicLink("$folder/h/r", (Join-Path .. p r))
        & $export $folder/h/r/g.bed

        Get-Content $folder/h/d/g.bed | Should -Be old
        (Get-Item $folder/p/d/g.bed).Length | Should -BeGreaterThan 10
        (Get-Item $folder/p/r/g.bed).LinkTarget | Should -Be (Join-Path .. d g.bed)
    }

    It 'refuses a device' {
        $device = $IsWindows ? '\\.\NUL' : '/dev/null'
        { & $export $device } | Should -Throw -ErrorId 'WriteFailed,*' -ExpectedMessage '*a device*'
    }

    It 'refuses a named pipe in a folder, also behind a link, and a loop of links' -Skip:$IsWindows {
        mkfifo $folder/pipe.bed
        $null = [IO.File]::CreateSymbolicLink("$folder/link.bed", 'pipe.bed')
        $null = [IO.File]::CreateSymbolicLink("$folder/loop.bed", 'loop.bed')

        { & $export $folder/pipe.bed } | Should -Throw -ErrorId 'WriteFailed,*' -ExpectedMessage '*a pipe*'
        { & $export $folder/link.bed } | Should -Throw -ErrorId 'WriteFailed,*' -ExpectedMessage '*a pipe*'
        { & $export $folder/loop.bed } | Should -Throw -ErrorId 'WriteFailed,*' -ExpectedMessage '*loop*'
        test -p $folder/pipe.bed
        $LASTEXITCODE | Should -Be 0
    }
}

Describe 'The advice of an export' {
    It 'works when it is <advice>' -ForEach @(
        @{
            advice = 'Give -Format'
            wrong  = { Find-MultiplePattern GAATTC $good | Export-Match $path }
            right  = { Find-MultiplePattern GAATTC $good | Export-Match $path -Format Bed }
        }
        @{
            advice = 'Use -Force'
            wrong  = { Set-Content $path old; Find-MultiplePattern GAATTC $good | Export-Match $path -Format Bed }
            right  = { Find-MultiplePattern GAATTC $good | Export-Match $path -Format Bed -Force }
        }
        @{
            advice = 'use Export-Csv'
            wrong  = { Find-MultiplePattern GAATTC -Text GAATTC | Export-Match $path -Format Bed }
            right  = { Find-MultiplePattern GAATTC -Text GAATTC | Export-Csv $path }
        }
        @{
            advice = 'with all their properties'
            wrong  = { Find-MultiplePattern GAATTC $good | Select-Object Record | Export-Match $path -Format Bed }
            right  = { Find-MultiplePattern GAATTC $good | Select-Object * | Export-Match $path -Format Bed }
        }
        @{
            advice = 'Find-MaximalMatch'
            wrong  = { Find-MultiplePattern GAATTC $good | Export-DotPlot $path }
            right  = { Find-MaximalMatch -QueryPath $good $good | Export-DotPlot $path }
        }
        @{
            advice = 'index it with New-SuffixIndex'
            wrong  = { Find-MultiplePattern GAATTC -Index $good }
            right  = { New-SuffixIndex $good | Export-StringIndex $path }
        }
    ) {
        $ErrorActionPreference = 'Stop'
        $path = "$TestDrive/$(New-Guid).out"
        $wrong | Should -Throw "*$advice*"
        & $right
        (Get-Item $path).Length | Should -BeGreaterThan 10
    }
}
