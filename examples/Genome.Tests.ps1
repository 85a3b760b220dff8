<#
.SYNOPSIS
A regression suite over a saved index, to copy and adapt: it fails when a new release of a genome breaks an assay.

.EXAMPLE
Invoke-Pester -Container (New-PesterContainer -Path Genome.Tests.ps1 -Data @{ IndexPath = 'lambda.sidx' })
#>
param([Parameter(Mandatory)] [string] $IndexPath)

BeforeAll {
    if (-not (Get-Module StringIndex)) {
        Import-Module $PSScriptRoot/../StringIndex.psd1
    }
    $index = Import-StringIndex $IndexPath -ErrorAction Stop
}

AfterAll { ${index}?.Dispose() }

Describe 'The genome' {
    It 'has <sites> site(s) for <enzyme>' -ForEach @(
        @{ enzyme = 'EcoRI'; site = 'GAATTC'; sites = 5 }
        @{ enzyme = 'NotI'; site = 'GCGGCCGC'; sites = 0 }
    ) {
        (Find-MultiplePattern $site -Index $index -Strand Forward -Count).Count | Should -Be $sites
    }

    It 'binds the primer once, even with three errors' {
        Find-ApproximateMatch GCAGCGCAACACCCTTATCT -Index $index -MaxDistance 3 | ForEach-Object Start | Should -Be 1001
    }
}
