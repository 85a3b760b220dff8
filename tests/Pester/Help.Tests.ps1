BeforeDiscovery {
    . $PSScriptRoot/Support.ps1
    $cmdlets = @((Get-Module StringIndex).ExportedCmdlets.Keys)
}

BeforeAll {
    . $PSScriptRoot/Support.ps1
    . $RepositoryRoot/build/help/Page.ps1
    $maml = Get-Content -LiteralPath "$RepositoryRoot/en-US/StringIndex.PowerShell.dll-Help.xml" -Raw
    $remedy = 'build.ps1 -Task Help brings the help in step'
}

Describe 'The help' {
    It 'has one page and one MAML entry for each cmdlet of the assembly and the manifest, and no other' {
        $assembly = (Get-Command Find-MultiplePattern).ImplementingType.Assembly
        $built = $assembly.GetExportedTypes() |
            ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) } |
            ForEach-Object { "$($_.VerbName)-$($_.NounName)" } | Sort-Object

        (Get-Module StringIndex).ExportedCmdlets.Keys | Sort-Object | Should -BeExactly $built
        (Get-ChildItem "$RepositoryRoot/docs/cmdlets/*-*.md").BaseName | Sort-Object | Should -BeExactly $built -Because $remedy
        ([xml] $maml).helpItems.command.details.name | Sort-Object | Should -BeExactly $built -Because $remedy
    }

    It 'leaves no Markdown fences or control characters in the MAML' {
        [regex]::Match($maml, '```|&#x80;|\x80').Value | Should -BeNullOrEmpty
    }
}

Describe 'The help of <_>' -ForEach $cmdlets {
    BeforeAll {
        $command = Get-Command $_
        $help = Get-Help $_ -Full
        $page = "$RepositoryRoot/docs/cmdlets/$_.md"
        $common = @([Management.Automation.Cmdlet]::CommonParameters)
    }

    It 'is generated from the page as it stands' {
        $maml.Contains("$($command.Name).md, SHA-256 $(Get-PageHash $page)") | Should -BeTrue -Because $remedy
    }

    It 'is found by Get-Help, with a description and at least two examples' {
        $help.description.Text | Should -Not -BeNullOrEmpty
        @($help.examples.example | Where-Object code).Count | Should -BeGreaterOrEqual 2
    }

    It 'has no placeholder or undescribed parameter' {
        Select-String -LiteralPath $page -Pattern '{{' -SimpleMatch | Should -BeNullOrEmpty
        $help.parameters.parameter.Where{ -not $_.description.Text }.name | Should -BeNullOrEmpty
    }

    It 'gives each parameter as the cmdlet declares it' {
        $declared = foreach ($parameter in $command.Parameters.Values.Where{ $_.Name -notin $common }) {
            $sets = @($parameter.ParameterSets.Values)
            $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
            $values = $parameter.Attributes.Where{ $_ -is [ValidateSet] }.ValidValues
            if (-not $values -and $type.IsEnum) {
                $values = [Enum]::GetNames($type)
            }
            $parameter.Name, $type.ToString(), ($sets.IsMandatory -contains $true),
            ($sets.ValueFromPipeline -contains $true), ($sets.ValueFromPipelineByPropertyName -contains $true),
            "$($parameter.Aliases | Sort-Object)", "$($values | Sort-Object)" -join '|'
        }
        $documented = foreach ($parameter in $help.parameters.parameter) {
            $parameter.name, $parameter.type.name, ($parameter.required -eq 'true'),
            ($parameter.pipelineInput -match 'ByValue'), ($parameter.pipelineInput -match 'ByPropertyName'),
            "$(($parameter.aliases -split ', ') -ne 'none' | Sort-Object)",
            "$($parameter.parameterValueGroup.parameterValue | Sort-Object)" -join '|'
        }
        $documented | Sort-Object | Should -BeExactly ($declared | Sort-Object) -Because $remedy
    }

    It 'gives each parameter set with its positional and mandatory parameters' {
        $declared = foreach ($set in $command.ParameterSets) {
            $own = $set.Parameters.Where{ $_.Name -notin $common }
            $positional = $own.Where{ $_.Position -ge 0 } | Sort-Object Position
            "$($positional.Name) | $($own.Where{ $_.IsMandatory }.Name | Sort-Object) | $($own.Name | Sort-Object)"
        }
        $documented = foreach ($set in $help.syntax.syntaxItem) {
            $own = @($set.parameter)
            $positional = $own.Where{ $_.position -ne 'named' } | Sort-Object position
            "$($positional.name) | $($own.Where{ $_.required -eq 'true' }.name | Sort-Object) | $($own.name | Sort-Object)"
        }
        $documented | Sort-Object | Should -BeExactly ($declared | Sort-Object) -Because $remedy
    }

    It 'names each output type' {
        $command.OutputType.Name.Where{ $_ -notin $help.returnValues.returnValue.type.name } | Should -BeNullOrEmpty -Because $remedy
    }
}
