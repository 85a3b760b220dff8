# Generates en-US/*-Help.xml from docs/cmdlets with PlatyPS, then mends it for the console: PlatyPS leaves
# Markdown marks in the prose, code fences and U+0080 in the examples, and drops default values.
param([Parameter(Mandatory)] [string] $Root)

$ErrorActionPreference = 'Stop'
Import-Module Microsoft.PowerShell.PlatyPS
. $PSScriptRoot/Page.ps1

$mamlNamespace = 'http://schemas.microsoft.com/maml/2004/10'
$devNamespace = 'http://schemas.microsoft.com/maml/dev/2004/10'

# Plain paragraphs. Get-Help wraps lines itself, so only code, lists and tables keep their line breaks.
function ConvertTo-Paragraph([string] $Markdown) {
    $parts = $Markdown.ReplaceLineEndings("`n") -split '(?ms)^```\w*\n(.*?)\n```$'
    for ($i = 0; $i -lt $parts.Count; $i++) {
        if ($i % 2) {
            $parts[$i]
            continue
        }
        foreach ($paragraph in @(($parts[$i] -split '\n\s*\n').Trim()) -ne '') {
            $paragraph -replace '(?m)^\|[-:| ]+\|\n' -replace '\n(?![-|*] |\d+\. ) *', ' ' `
                -replace '`([^`]+)`|\*\*([^*]+)\*\*|\[([^\]]+)\]\([^)]*\)', '$1$2$3'
        }
    }
}

function Set-Paragraph([Xml.XmlElement] $Parent, [string[]] $Paragraph) {
    $Parent.RemoveAll()
    foreach ($text in $Paragraph) {
        $Parent.AppendChild($maml.CreateElement('maml:para', $mamlNamespace)).InnerText = $text
    }
}

# Get-Help prints an example's code and then its remarks, so all prose goes after the first block.
function Repair-Example([Xml.XmlElement] $Element, [string] $Markdown) {
    $block = Get-CodeBlock $Markdown | Select-Object -First 1
    if (-not $block) {
        throw "The example '$($Element.title)' has no fenced code."
    }
    $null = $Element.RemoveChild($Element['maml:introduction'])
    $Element['dev:code'].InnerText = $block.Groups['Code'].Value.ReplaceLineEndings("`n")
    $remarks = ConvertTo-Paragraph $Markdown.Remove($block.Index, $block.Length)
    Set-Paragraph $Element['dev:remarks'] ($remarks -join "`n`n"), " "
}

function Repair-Command([Xml.XmlElement] $Element, $Page) {
    foreach ($parent in @($Element.GetElementsByTagName('maml:para').ParentNode | Where-Object LocalName -NE introduction)) {
        Set-Paragraph $parent (ConvertTo-Paragraph ($parent.ChildNodes.InnerText -join "`n`n"))
    }

    if (-not $Page.Notes) {
        $Element['maml:alertSet'].RemoveAll()
    }

    $examples = @($Element.GetElementsByTagName('command:example'))
    for ($i = 0; $i -lt $examples.Count; $i++) {
        Repair-Example $examples[$i] $Page.Examples[$i].Remarks
    }

    foreach ($parameter in $Element['command:parameters'].ChildNodes) {
        $default = ($Page.Parameters | Where-Object Name -EQ $parameter['maml:name'].InnerText).DefaultValue
        $parameter.AppendChild($maml.CreateElement('dev:defaultValue', $devNamespace)).InnerText = $default ? $default : 'None'
    }

    @($Element.GetElementsByTagName('maml:navigationLink')).Where{ $_.linkText -eq 'Online Version' -and -not $_.uri } |
        ForEach-Object { $null = $_.ParentNode.RemoveChild($_) }

    # A link to another page means nothing in a console; the cmdlet's name is enough.
    @($Element.GetElementsByTagName('maml:uri')).Where{ $_.InnerText -notmatch '^https?:' } | ForEach-Object { $_.InnerText = '' }
}

$files = Get-ChildItem -LiteralPath "$Root/docs/cmdlets" -Filter *-*.md | Sort-Object Name -Culture ([cultureinfo]::InvariantCulture)
$pages = @($files | ForEach-Object { Import-Page $_.FullName })
$exported = $pages | Export-MamlCommandHelp -OutputFolder "$Root/artifacts/help" -Force
$maml = [xml]::new()
$maml.Load($exported.FullName)

foreach ($element in @($maml.DocumentElement.ChildNodes)) {
    $name = $element.details.name
    Repair-Command $element ($pages | Where-Object Title -EQ $name)
    $origin = $maml.CreateComment(" Generated from docs/cmdlets/$name.md, SHA-256 $(Get-PageHash "$Root/docs/cmdlets/$name.md") ")
    $null = $maml.DocumentElement.InsertBefore($origin, $element)
}

$target = Join-Path (New-Item "$Root/en-US" -ItemType Directory -Force) $exported.Name
$settings = [Xml.XmlWriterSettings] @{ Indent = $true; NewLineChars = "`n"; Encoding = [Text.UTF8Encoding]::new($false) }
$writer = [Xml.XmlWriter]::Create($target, $settings)
$maml.Save($writer)
$writer.Dispose()
[IO.File]::AppendAllText($target, "`n")
Write-Host "Wrote the help of $($pages.Count) cmdlet(s) to en-US/$($exported.Name)."
