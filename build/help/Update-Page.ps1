# Rewrites each page of docs/cmdlets: syntax and parameter metadata come from the cmdlet, prose from the old page.
# A parameter or type that has no description yet takes that of its namesake on another page.
param([Parameter(Mandatory)] [string] $Root)

$ErrorActionPreference = 'Stop'
Import-Module Microsoft.PowerShell.PlatyPS
. $PSScriptRoot/Page.ps1

$folder = New-Item "$Root/docs/cmdlets" -ItemType Directory -Force
$module = Import-Module "$Root/StringIndex.psd1" -PassThru
$pages = @(Get-ChildItem -LiteralPath $folder -Filter *-*.md | Sort-Object Name | ForEach-Object { Import-Page $_.FullName })

function Test-Written([string] $Text) {
    $Text.Trim() -and $Text -notmatch '\{\{'
}

# The cmdlet's own page first, then those with its verb, whose parameters are likeliest to mean the same.
function Get-PageByKinship($Command) {
    $pages | Sort-Object -Stable { $_.Title -ne $Command.Name }, { $_.Title -notlike "$($Command.Verb)-*" }
}

function Copy-ParameterProse($Command, $Parameter) {
    foreach ($page in Get-PageByKinship $Command) {
        $isOwn = $page.Title -eq $Command.Name
        $source = $page.Parameters | Where-Object { $_.Name -eq $Parameter.Name -and ($isOwn -or $_.Type -eq $Parameter.Type) }
        if (Test-Written $source.Description) {
            $Parameter.Description = $source.Description
            $Parameter.DefaultValue = $source.DefaultValue
            if (-not $isOwn) {
                Write-Host "$($Command.Name) -$($Parameter.Name) takes its description from $($page.Title)."
            }
            return
        }
    }
    $Parameter.Description = "{{ Describe -$($Parameter.Name) }}"
}

# PlatyPS leaves out an enum's values, and spells generic types with their assembly's version.
function Complete-Parameter($Command, $Parameter) {
    $metadata = $Command.Parameters[$Parameter.Name]
    $type = [Nullable]::GetUnderlyingType($metadata.ParameterType) ?? $metadata.ParameterType
    $Parameter.Type = $type.ToString()
    $Parameter.SupportsWildcards = [bool] $metadata.Attributes.Where{ $_ -is [SupportsWildcards] }
    if ($type.IsEnum) {
        $Parameter.AcceptedValues.Clear()
        $Parameter.AddAcceptedValueRange([string[]] ($metadata.Attributes.Where{ $_ -is [ValidateSet] }.ValidValues ?? [Enum]::GetNames($type)))
    }
    Copy-ParameterProse $Command $Parameter
    if ($type -eq [switch]) {
        $Parameter.DefaultValue = 'False'
    }
}

function Set-TypeList($Command, $Help, [string] $Section, [string[]] $TypeName) {
    $Help.$Section.Clear()
    foreach ($name in $TypeName | Where-Object { $_ } | Select-Object -Unique) {
        $description = (Get-PageByKinship $Command).$Section |
            Where-Object { $_.Typename -eq $name -and (Test-Written $_.Description) } |
            Select-Object -First 1 -ExpandProperty Description
        $Help.$Section.Add([Microsoft.PowerShell.PlatyPS.Model.InputOutput]::new($name, $description ?? "{{ Describe $name }}"))
    }
}

foreach ($command in $module.ExportedCmdlets.Values) {
    $old = $pages | Where-Object Title -EQ $command.Name
    $help = New-CommandHelp $command
    $help.Metadata['ms.date'] = ''
    $help.Metadata['HelpUri'] = ''
    $help.Metadata['Locale'] = 'en-US'
    $help.Synopsis = $old.Synopsis ?? '{{ Say in one line what the cmdlet does }}'
    $help.Description = $old.Description ?? '{{ Describe the cmdlet }}'
    $help.Aliases = (Test-Written $old.Aliases) ? $old.Aliases : 'None.'
    $help.Notes = (Test-Written $old.Notes) ? $old.Notes : ''

    $help.RelatedLinks.Clear()
    $old.RelatedLinks | Where-Object LinkText -ErrorAction Ignore | ForEach-Object { $help.RelatedLinks.Add($_) }

    $help.Examples.Clear()
    $examples = $old ? $old.Examples : (1, 2).ForEach{
        [Microsoft.PowerShell.PlatyPS.Model.Example]::new("Example ${_}: {{ Title }}", "``````powershell`n{{ Command }}`n```````n`n{{ Explanation }}")
    }
    $examples | ForEach-Object { $help.Examples.Add($_) }

    $help.Parameters | ForEach-Object { Complete-Parameter $command $_ }

    $piped = $command.Parameters.Values.Where{ $_.ParameterSets.Values.ValueFromPipeline -contains $true }
    Set-TypeList $command $help Inputs ($old ? $old.Inputs.Typename : $piped.ParameterType.FullName)
    Set-TypeList $command $help Outputs (@($old.Outputs.Typename) + $command.OutputType.Name)

    $markdown = $help.ToMarkdownString().ReplaceLineEndings("`n") -replace '\{\{ Fill in the (Notes|related links here) \}\}'
    $markdown = $markdown -replace '(?m)^(## .*)\n{3,}', "`$1`n`n"
    [IO.File]::WriteAllText("$folder/$($command.Name).md", $markdown.TrimEnd() + "`n")
    if ($markdown -match '\{\{') {
        Write-Warning "Fill in the {{ placeholders }} of docs/cmdlets/$($command.Name).md, then run the Help task again."
    }
}
