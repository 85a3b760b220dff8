# Saves each kind of index in a folder, with the answers that a scan of each text gives on this platform.
param([Parameter(Mandatory)] [string] $Folder)

$ErrorActionPreference = 'Stop'
. $PSScriptRoot/Support.ps1

foreach ($recipe in Get-IndexRecipe) {
    $options = $Texts[$recipe.Text].Options
    $Texts[$recipe.Text].Records | & $recipe.Builder @options | Export-StringIndex (Join-Path $Folder $recipe.FileName)
}
foreach ($text in $Texts.Keys) {
    Get-Answer $text | Set-Content -LiteralPath (Join-Path $Folder "$text.txt")
}
