BeforeAll {
    . $PSScriptRoot/Support.ps1
    $index = New-SuffixIndex -Text 'some text'
}

Describe 'Export-StringIndex' {
    BeforeEach {
        $folder = New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory
        $path = Join-Path $folder 'saved[1].sidx'
    }

    It 'writes one file, and returns it only with -PassThru' {
        Export-StringIndex $path -Index $index | Should -BeNullOrEmpty
        (Get-ChildItem $folder -Force).FullName | Should -Be $path
        ($index | Export-StringIndex $path -Force -PassThru).FullName | Should -Be $path
    }

    It 'refuses to overwrite without -Force, before any index is built' {
        Set-Content -LiteralPath $path old
        { & { throw 'built' } | Export-StringIndex $path } | Should -Throw -ErrorId 'FileExists,*'
        Get-Content -LiteralPath $path | Should -Be old
    }

    It 'writes nothing with -WhatIf' {
        $index | Export-StringIndex $path -WhatIf
        Get-ChildItem $folder -Force | Should -BeNullOrEmpty
    }

    It 'refuses a folder, a missing folder and a second index' {
        { $index | Export-StringIndex $folder -Force } | Should -Throw -ErrorId 'WriteFailed,*' -ExpectedMessage '*is a folder*'
        { $index | Export-StringIndex "$folder/none/a.sidx" } | Should -Throw -ErrorId 'WriteFailed,*' -ExpectedMessage '*does not exist*'
        { $index, $index | Export-StringIndex $path -Force } | Should -Throw -ErrorId 'MultipleIndexes,*'
    }

    It 'saves a reopened index over its own file, byte for byte' -Skip:$IsWindows {
        $index | Export-StringIndex $path
        $before = (Get-FileHash -LiteralPath $path).Hash
        $reopened = Import-StringIndex $path
        $reopened | Export-StringIndex $path -Force

        (Get-FileHash -LiteralPath $path).Hash | Should -Be $before
        ($reopened | Find-MultiplePattern text).Start | Should -Be 6
    }

    It 'replaces the file behind a link, and keeps its permissions' -Skip:$IsWindows {
        $target = New-Item "$folder/target" -Value old
        $target.UnixFileMode = 'UserRead, UserWrite'
        $link = New-Item "$folder/link" -ItemType SymbolicLink -Target $target
        $index | Export-StringIndex $link -Force

        (Import-StringIndex $target).Length | Should -Be 9
        (Get-Item $target).UnixFileMode | Should -Be ([IO.UnixFileMode] 'UserRead, UserWrite')
    }
}
