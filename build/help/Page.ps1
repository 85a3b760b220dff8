# Reading the pages of docs/cmdlets. The help tests use Get-PageHash and Get-CodeBlock without PlatyPS.

# The MAML records this for each page, which is how a test can tell that it is stale.
function Get-PageHash([string] $Path) {
    $text = [IO.File]::ReadAllText($Path).ReplaceLineEndings("`n")
    [Convert]::ToHexStringLower([Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($text)))
}

# The fenced blocks of Markdown text, as regex matches with the groups Language and Code.
function Get-CodeBlock([string] $Markdown) {
    [regex]::Matches($Markdown, '(?ms)^```(?<Language>\w*)\r?\n(?<Code>.*?)\r?\n```\r?$')
}

# Test-MarkdownCommandHelp checks only the headings; broken YAML shows in the diagnostics of an import.
function Import-Page([string] $Path) {
    $page = Import-MarkdownCommandHelp -LiteralPath $Path
    $check = Test-MarkdownCommandHelp -Path ([WildcardPattern]::Escape($Path)) -DetailView
    if ($page.Diagnostics.HadErrors -or -not $check.IsValid) {
        $reasons = @($page.Diagnostics.Messages | Where-Object Severity -EQ Error | ForEach-Object { "$($_.Identifier): $($_.Message)" }) +
            (@($check.Messages) -match '^FAIL')
        throw "$Path is not a valid PlatyPS page: $($reasons -join '; ')"
    }
    $page
}
