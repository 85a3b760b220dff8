@{
    ModuleVersion        = '0.2.0'
    GUID                 = '6f1d3c52-8b0e-4a57-9c44-2e7a5d91b3f8'
    Author               = 'StringIndex maintainers'
    CompanyName          = 'StringIndex maintainers'
    Copyright            = '(c) 2026 StringIndex maintainers. MIT License.'
    Description          = 'Searches logs, documents and genomes for thousands of patterns at once, exactly or fuzzily, and never misses a match.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')

    # The order matters: the loader picks precompiled code for the cmdlets, which then warm up while the views load.
    NestedModules        = 'bin/StringIndex.Loader.dll', 'bin/StringIndex.PowerShell.dll', 'bin/StringIndex.Views.psd1'
    CmdletsToExport      = @(
        'Add-SpineText'
        'Export-DotPlot'
        'Export-IndexGraph'
        'Export-Match'
        'Export-Sequence'
        'Export-StringIndex'
        'Find-Amplicon'
        'Find-ApproximateMatch'
        'Find-MaximalMatch'
        'Find-MultiplePattern'
        'Find-ScaledMatch'
        'Import-Pattern'
        'Import-Sequence'
        'Import-StringIndex'
        'New-CacheObliviousIndex'
        'New-ErrorTree'
        'New-ScaledIndex'
        'New-SpineIndex'
        'New-SuffixIndex'
        'New-VpacTree'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    PrivateData          = @{
        PSData = @{
            Tags         = @(
                'search', 'grep', 'pattern-matching', 'Aho-Corasick', 'index', 'suffix-array'
                'approximate', 'fuzzy', 'Levenshtein', 'Hamming', 'logs', 'IOC'
                'bioinformatics', 'genome', 'DNA', 'FASTA', 'FASTQ', 'SAM', 'BED', 'CRISPR', 'PCR', 'demultiplex'
                'PSEdition_Core', 'Linux', 'MacOS', 'Windows'
            )
            ReleaseNotes = 'Get-Help about_StringIndex introduces the module.'
        }
    }
}
