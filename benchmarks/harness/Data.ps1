# Finds, unpacks and caches the files that workloads use.

$DataFiles = @{
    'chrX.fa'        = 'smalt-examples', 'hs37chrXtrunc.fa.gz'
    'contigs.fa'     = 'smalt-examples', 'contigs.fa.gz'
    'ecoli536.fa'    = 'bowtie-examples', 'NC_008253.fna.gz'
    'k12.fa'         = 'ragout-examples', 'MG1655-K12.fasta.gz'
    'proteins.fa'    = 'mmseqs2-examples', 'DB.fasta.gz'
    'dictionary.txt' = 'dict-gcide', 'gcide.dict.dz'
    'words.txt'      = 'wamerican-huge', 'american-english-huge'
}

# The path of a file in the work folder. When it is missing or older than a source, $Make writes it to the
# path it is given, and only a finished file gets the name.
function Get-Cached([string] $Name, [scriptblock] $Make, [string[]] $NewerThan, [string] $Folder = $WorkFolder) {
    $cached = Join-Path $Folder $Name
    $made = [IO.File]::GetLastWriteTimeUtc($cached)
    if (-not (Test-Path -LiteralPath $cached) -or $NewerThan.Where{ [IO.File]::GetLastWriteTimeUtc($_) -gt $made }) {
        Write-Host "Preparing $Name"
        $partial = Join-Path $Folder "partial-$PID-$Name"
        $null = & $Make $partial
        Remove-Item -LiteralPath $cached -Recurse -ErrorAction Ignore
        Move-Item -LiteralPath $partial $cached
    }
    $cached
}

# A cached file of the lines that $Lines returns.
function Get-CachedList([string] $Name, [scriptblock] $Lines) {
    Get-Cached $Name { param($Path) [IO.File]::WriteAllText($Path, ((& $Lines) -join "`n") + "`n") }
}

function Find-DataFile([string] $Package, [string] $FileName) {
    $candidates = @(
        if ($DataPath) { Join-Path $DataPath $FileName }
        if (Get-Command dpkg -ErrorAction Ignore) { @(dpkg -L $Package 2>$null) -like "*/$FileName" }
    )
    $found = $candidates | Get-Item -LiteralPath { $_ } -ErrorAction Ignore | Where-Object Length | Select-Object -First 1
    if (-not $found) {
        throw "$FileName was not found. Install the Debian package $Package, or name a folder that holds the file with -DataPath."
    }
    $found
}

# The path of one of $DataFiles, uncompressed.
function Get-Data([string] $Name) {
    Get-Cached $Name {
        param($Path)
        $package, $fileName = $DataFiles[$Name]
        $source = (Find-DataFile $package $fileName).OpenRead()
        if ($fileName -match '\.[gd]z$') {
            $source = [IO.Compression.GZipStream]::new($source, [IO.Compression.CompressionMode]::Decompress)
        }
        $target = [IO.File]::Create($Path)
        $source.CopyTo($target)
        $target.Dispose()
        $source.Dispose()
    }
}

# The path of a file of nothing but a FASTA file's letters, for peers that read plain text.
function Get-LetterFile([string] $Name) {
    $fasta = Get-Data $Name
    Get-Cached "$Name.letters" { param($Path) [IO.File]::WriteAllText($Path, [StringIndex.Benchmarks.Patterns]::Letters($fasta)) }
}

# A folder of many small files.
function Get-SourceTree {
    $folder = $(if ($DataPath) { Join-Path $DataPath boost }; '/usr/include/boost') | Where-Object { Test-Path -LiteralPath $_ } | Select-Object -First 1
    $folder ?? $(throw 'The headers of Boost were not found. Install the Debian package libboost-dev, or name a folder that holds boost with -DataPath.')
}

function Get-IndicatorLog {
    Get-Cached proxy.log { param($Path) [StringIndex.Benchmarks.IndicatorLog]::Write($Path) }
}

function Get-IndicatorList {
    Get-CachedList proxy-indicators.txt { [StringIndex.Benchmarks.IndicatorLog]::Indicators() }
}

function Get-Sequence([string] $Name) {
    [IO.File]::ReadAllText((Get-LetterFile $Name))
}

# The path of a saved index of a data file. It depends on the build, so it is kept with the build's other output.
function Get-SavedIndex([string] $Cmdlet, [string] $Name) {
    $text = Get-Data $Name
    Get-Cached "$Name.$Cmdlet.sidx" -Folder $OutputFolder -NewerThan "$RepositoryRoot/bin/StringIndex.Core.dll" -Make {
        param($Path)
        Invoke-NewPowerShell $PSScriptRoot/Save-Index.ps1 $Cmdlet, $text, $Path
        if ($LASTEXITCODE) {
            throw "$Cmdlet could not index $text."
        }
    }
}

# The path of a FASTA file of 96 barcodes.
function Get-BarcodeFile {
    Get-CachedList barcodes.fa { [StringIndex.Benchmarks.Patterns]::AsFasta([StringIndex.Benchmarks.Reads]::Barcodes(96, 1)) }
}

# The path of a FASTQ file of 500,000 reads of chrX, each with one of those barcodes.
function Get-ReadFile {
    Get-Cached reads.fq {
        param($Path)
        [StringIndex.Benchmarks.Reads]::Write($Path, (Get-Sequence chrX.fa), [StringIndex.Benchmarks.Reads]::Barcodes(96, 1), 500000, 1)
    }
}

function Write-Gzip([string] $Source, [string] $Path) {
    $plain = [IO.File]::OpenRead($Source)
    $gzip = [IO.Compression.GZipStream]::new([IO.File]::Create($Path), [IO.Compression.CompressionLevel]::Optimal)
    $plain.CopyTo($gzip)
    $gzip.Dispose()
    $plain.Dispose()
}
