# Maps reads to SAM as a user's script would, for timing a whole process.
param([string] $Reads, [string] $Index, [string] $Path)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $PSScriptRoot/../../StringIndex.psd1
Find-ApproximateMatch -PatternPath $Reads -Index $Index -MaxDistance 3 -Metric Hamming | Export-Match $Path -Force
