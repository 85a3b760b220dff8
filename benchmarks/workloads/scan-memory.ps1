# A scan's memory must not grow with the file: compare the peak with that of words-1k. -Count keeps the results out of it.
@{
    Name    = 'words-large'
    About   = '1,000 words counted in 25 copies of the dictionary (1 GB)'
    Prepare = {
        $dictionary = Get-Data dictionary.txt
        @{
            Patterns = (& { $Definition = Get-Workload | Where-Object Name -EQ words-1k; & $Definition.Prepare }).Patterns
            Text     = Get-Cached dictionary-25.txt {
                param($Path)
                $bytes = [IO.File]::ReadAllBytes($dictionary)
                1..25 | ForEach-Object { [IO.File]::AppendAllBytes($Path, $bytes) }
            }
        }
    }
    Run     = { Find-MultiplePattern -PatternPath $In.Patterns -Path $In.Text -CaseSensitive -Count }
    Fields  = 'Pattern', 'Count'
    Peers   = @()
}
