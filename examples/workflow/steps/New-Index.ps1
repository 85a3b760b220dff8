# Builds the index that all shares of reads or patterns search. Built straight into its file, it need not fit in memory.
param([psobject] $Settings, [int] $ThrottleLimit)

$options = (Get-IndexOption $Settings) + @{ ThrottleLimit = $ThrottleLimit }
$index = New-SuffixIndex -LiteralPath $Settings.Files -Destination $Settings.Index -Force @options
if (-not $index) {
    throw "No index was built, because 'files' hold nothing to search."
}
$index.Dispose()
