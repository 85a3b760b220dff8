BeforeAll {
    . $PSScriptRoot/Support.ps1
    . $RepositoryRoot/build/Common.ps1

    # A new PowerShell away from the checkout. On Linux, its user's modules and repositories lie in the scratch folder.
    function Invoke-Elsewhere([string] $Folder, [scriptblock] $Script, [string[]] $ArgumentList) {
        $program, $arguments = Get-PowerShellCommand
        $before = $env:XDG_DATA_HOME
        try {
            $env:XDG_DATA_HOME = (New-Item "$Folder/powershell/Modules" -ItemType Directory -Force).Parent.Parent.FullName
            & $program @arguments -WorkingDirectory $Folder -CommandWithArgs "`$ErrorActionPreference = 'Stop'; $Script" @ArgumentList
            $LASTEXITCODE | Should -Be 0
        }
        finally {
            $env:XDG_DATA_HOME = $before
        }
    }

    function Assert-Installed([string] $Folder) {
        # The bzip2 of "GAATTC" needs the library that ships with the module.
        [IO.File]::WriteAllBytes("$Folder/site.bz2", [Convert]::FromBase64String('QlpoOTFBWSZTWaxq/58AAAJGAAAQKIAEACAAMM0Aw0UNpeLuSKcKEhWNX/Pg'))
        Invoke-Elsewhere $Folder {
            if (-not $IsLinux) { $env:PSModulePath = "$PWD/powershell/Modules", $env:PSModulePath -join [IO.Path]::PathSeparator }
            (Find-MultiplePattern AATT site.bz2).Start
            $base = (Get-Module StringIndex).ModuleBase
            $base.StartsWith((Join-Path $PWD powershell Modules StringIndex))
            @((Get-Help Find-MultiplePattern).examples.example).Count -ge 2
            (Get-Help about_StringIndex) -match 'RECIPES'
            Test-Path $base/LICENSE, $base/THIRD-PARTY-NOTICES.md, $base/examples/Find-Indicator.ps1
        } | Should -Be 2, True, True, True, True, True, True

        Invoke-Elsewhere $Folder {
            if (-not $IsLinux) { $env:PSModulePath = "$PWD/powershell/Modules", $env:PSModulePath -join [IO.Path]::PathSeparator }
            Set-Content site.fa '>site', 'TTGACCTAGGCATTTTTTCCGATTACAGGAA'
            Set-Content list.txt 'GATTACA'
            $index = New-SuffixIndex site.fa -Destination site.sidx
            (Find-MultiplePattern (Import-Pattern list.txt) -Index $index).Start
            Find-Amplicon -ForwardPrimer GACCTAGGCA -ReversePrimer CCTGTAATCG -Path site.fa | Export-Sequence product.fa
            (Import-Sequence product.fa).Sequence
            (Get-FormatData StringIndex.Amplicon).FormatViewDefinition.Count -gt 0
        } | Should -Be 21, GACCTAGGCATTTTTTCCGATTACAGG, True
    }
}

Describe 'The installed module searches and shows its help' {
    It 'from a package in a local repository' {
        # Install-PSResource goes by the home folder alone, and must not touch the real one.
        $scratchHome = "$TestDrive/home"
        $folder = "$scratchHome/.local/share"
        Invoke-Elsewhere $folder {
            if ($IsLinux) { $env:HOME = $args[1] }
            & $args[0] -Task Package -NoBuild -Destination repository
            $name = "StringIndexTest$PID"
            Register-PSResourceRepository $name -Uri "$PWD/repository" -Trusted
            try {
                $IsLinux ? (Install-PSResource StringIndex -Repository $name) : (Save-PSResource StringIndex -Repository $name -Path powershell/Modules)
            }
            finally {
                Unregister-PSResourceRepository $name
            }
        } "$RepositoryRoot/build.ps1", $scratchHome

        Assert-Installed $folder
    }

    It 'from a clone' -Skip:(-not (Get-Command git -ErrorAction Ignore)) {
        # A repository of the working tree as it stands, so that the test sees changes that are not committed.
        $folder, $origin = "$TestDrive/clone", "$TestDrive/origin.git"
        git init --quiet --bare $origin
        git --git-dir $origin --work-tree $RepositoryRoot -C $RepositoryRoot add --all
        git --git-dir $origin --work-tree $RepositoryRoot -c user.name=test -c user.email=test -c commit.gpgSign=false commit --quiet --message test
        git clone --quiet ([uri]::new('file://' + ($origin -replace '^(?=\w:)', '/'))).AbsoluteUri $folder/checkout

        Invoke-Elsewhere $folder { $IsLinux ? (./checkout/build.ps1 -Task Install) : (./checkout/build.ps1 -Task Install -Destination powershell/Modules) }
        Remove-Item $folder/checkout -Recurse -Force

        Assert-Installed $folder
    }
}
