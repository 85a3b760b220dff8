# Builds and saves an index in a process of its own, so that a search's first call and peak memory do not include it.
param([string] $Cmdlet, [string] $Text, [string] $Path)

$ErrorActionPreference = 'Stop'
Import-Module $PSScriptRoot/../../StringIndex.psd1
& $Cmdlet -LiteralPath $Text | Export-StringIndex $Path -Force
