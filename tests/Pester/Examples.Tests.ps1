# Runs the powershell blocks of the README, the guides, some other pages and the help's examples. Where an Output
# block follows one, the code must print that, apart from spacing.

BeforeDiscovery {
    . $PSScriptRoot/Support.ps1
    $examples = foreach ($page in Get-ChildItem "$RepositoryRoot/docs/cmdlets/*-*.md") {
        $section = [regex]::Match((Get-Content -LiteralPath $page -Raw), '(?ms)^## EXAMPLES(.*?)^## ').Groups[1].Value
        foreach ($example in $section -split '(?m)^### ' | Select-Object -Skip 1) {
            @{ Cmdlet = $page.BaseName; Title = $example.Split("`n")[0].Trim(); Markdown = $example }
        }
    }
}

BeforeAll {
    . $PSScriptRoot/Support.ps1
    . $RepositoryRoot/build/help/Page.ps1

    function Assert-Example([string] $Markdown, [string] $StartIn) {
        $scratch = Join-Path $TestDrive (New-Guid)
        Copy-Item -LiteralPath $ExampleData -Destination (Join-Path $scratch examples data) -Recurse
        $blocks = @(Get-CodeBlock $Markdown)
        $blocks.ForEach{ $_.Groups['Language'].Value } | Should -Contain powershell

        # A runspace of its own keeps an example's variables and location from the tests, and catches every error.
        $shell = [powershell]::Create()
        try {
            $null = $shell.AddScript('Import-Module $args[0]; Set-Location -LiteralPath $args[1]').
                AddArgument("$RepositoryRoot/StringIndex.psd1").AddArgument((Join-Path $scratch $StartIn)).Invoke()
            foreach ($block in $blocks) {
                $code = $block.Groups['Code'].Value
                if ($block.Groups['Language'].Value -eq 'powershell') {
                    $shell.Commands.Clear()
                    $code = $code.Replace('Import-Module ./StringIndex.psd1', '')
                    $printed = $shell.AddScript($code).AddCommand('Out-String').AddParameter('Width', 160).Invoke()
                    $shell.Streams.Error | Should -BeNullOrEmpty
                }
                elseif ($block.Groups['Language'].Value -eq 'Output') {
                    Compress-Space $printed | Should -BeExactly (Compress-Space $code)
                }
            }
        }
        finally {
            $shell.Dispose()

            # An example may leave a saved index open, and Windows cannot delete a mapped file.
            if ($IsWindows) {
                [GC]::Collect()
                [GC]::WaitForPendingFinalizers()
            }
        }
    }

    function Compress-Space([string] $Text) {
        ($Text -replace '\e\[[\d;]*m' -replace '\s+', ' ').Trim()
    }
}

Describe 'The examples' {
    It 'of the README run' {
        # The README shows its examples first and how to get to them later, so that block is moved to the front.
        $readme = Get-Content -LiteralPath "$RepositoryRoot/README.md" -Raw
        $setup = (Get-CodeBlock $readme | Where-Object Value -Match 'Import-Module').Value
        Assert-Example "$setup`n$($readme.Replace($setup, ''))" -StartIn .
    }

    It 'of docs/<_> run' -ForEach @(
        'log-guide.md', 'sequence-guide.md', 'input-files.md', 'approximate-search.md', 'maximal-matches.md', 'scaled-matching.md'
    ) {
        Assert-Example (Get-Content -LiteralPath "$RepositoryRoot/docs/$_" -Raw) -StartIn examples/data
    }

    It 'of <Cmdlet> run: <Title>' -ForEach $examples {
        Assert-Example $Markdown -StartIn examples/data
    }

    It 'list the EcoRI sites of phage lambda in the demo' {
        & "$RepositoryRoot/examples/Find-RestrictionSite.ps1" | Out-String | Should -Match 'EcoRI +GAATTC +5 21226, 26104, 31747, 39168, 44972'
    }
}
