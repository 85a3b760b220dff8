BeforeDiscovery { . $PSScriptRoot/Support.ps1 }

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

    It 'saves a reopened index over its own file, byte for byte' {
        $index | Export-StringIndex $path
        $before = (Get-FileHash -LiteralPath $path).Hash
        $reopened = Import-StringIndex $path
        $reopened | Export-StringIndex $path -Force

        (Get-FileHash -LiteralPath $path).Hash | Should -Be $before
        ($reopened | Find-MultiplePattern text).Start | Should -Be 6
        $reopened.Dispose()
        (Get-ChildItem $folder -Force).FullName | Should -Be $path
    }

    It 'saves over a file that an earlier pipeline left open' {
        $index | Export-StringIndex $path
        foreach ($round in 1..5) {
            $null = Import-StringIndex $path | Find-MultiplePattern text
            New-SuffixIndex -Text "text $round" | Export-StringIndex $path -Force
            (Find-MultiplePattern text -Index $path).Line | Should -Be "text $round"
        }
    }

    It 'replaces a file that a reader shares, which goes on reading the old one' {
        Set-Content -LiteralPath $path old
        $reader = [IO.StreamReader]::new([IO.File]::Open($path, 'Open', 'Read', 'Read, Delete'))
        try {
            $index | Export-StringIndex $path -Force
            $reader.ReadLine() | Should -Be old
        }
        finally {
            $reader.Dispose()
        }
        (Find-MultiplePattern text -Index $path).Start | Should -Be 6
        (Get-ChildItem $folder -Force).FullName | Should -Be $path
    }

    # Elsewhere neither an open file nor a read-only one stands in the way of a rename, and a file has a mode.
    Context 'on Windows' -Skip:(-not $IsWindows) {
        BeforeEach {
            Set-Content -LiteralPath $path old
            $file = Get-Item -LiteralPath $path
        }

        It 'says that a file is in use, and saves once it is closed' {
            $holder = [IO.File]::Open($path, 'Open', 'Read', 'Read')
            try {
                { $index | Export-StringIndex $path -Force } |
                    Should -Throw -ErrorId 'WriteFailed,*' -ExpectedMessage '*as it was. It is in use by another program*'
            }
            finally {
                $holder.Dispose()
            }
            Get-ChildItem $folder -Force | Get-Content | Should -Be old

            $index | Export-StringIndex $path -Force
            (Find-MultiplePattern text -Index $path).Start | Should -Be 6
        }

        It 'says that a file is read-only, and saves once it is not' {
            $file.IsReadOnly = $true
            { $index | Export-StringIndex $path -Force } | Should -Throw -ErrorId 'WriteFailed,*' -ExpectedMessage '*read-only*'

            $file.IsReadOnly = $false
            $index | Export-StringIndex $path -Force
            (Find-MultiplePattern text -Index $path).Start | Should -Be 6
        }

        It 'keeps the access control list' {
            function Get-AccessList {
                $security = [IO.FileSystemAclExtensions]::GetAccessControl($file, 'Access')
                $security.GetAccessRules($true, $true, [Security.Principal.SecurityIdentifier]).ForEach{
                    "$($_.IdentityReference) $($_.AccessControlType) $($_.FileSystemRights)"
                } -join '; '
            }

            $inherited = Get-AccessList
            $openToEveryone = [Security.AccessControl.FileSecurity]::new()
            $openToEveryone.SetSecurityDescriptorSddlForm('D:P(A;;FA;;;WD)', 'Access')
            [IO.FileSystemAclExtensions]::SetAccessControl($file, $openToEveryone)
            $before = Get-AccessList
            $before | Should -Not -Be $inherited

            $index | Export-StringIndex $path -Force
            Get-AccessList | Should -Be $before
        }
    }

    It 'replaces the file behind a link' -Skip:(-not (Test-LinkSupport)) {
        $target = New-Item "$folder/target" -Value old
        $link = New-Item "$folder/link" -ItemType SymbolicLink -Target $target
        $index | Export-StringIndex $link -Force

        (Find-MultiplePattern text -Index $target).Start | Should -Be 6
    }

    It 'keeps the mode of the file behind a link' -Skip:$IsWindows {
        $target = New-Item "$folder/target" -Value old
        $target.UnixFileMode = 'UserRead, UserWrite'
        $link = New-Item "$folder/link" -ItemType SymbolicLink -Target $target
        $index | Export-StringIndex $link -Force

        (Get-Item $target).UnixFileMode | Should -Be ([IO.UnixFileMode] 'UserRead, UserWrite')
    }
}
