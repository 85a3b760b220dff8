$prepare = {
    # Both sides write into folders of their own, whose files are then compared byte for byte.
    $ours, $theirs = 'ours', 'theirs' | ForEach-Object { New-Item "$OutputFolder/$($Definition.Name).$_" -ItemType Directory -Force }
    @{
        Plain    = Get-ReadFile
        Gzip     = Get-Cached reads.fq.gz { param($Path) Write-Gzip (Get-ReadFile) $Path }
        Barcodes = Get-BarcodeFile
        Adapter  = [StringIndex.Benchmarks.Reads]::Adapter
        Ours     = $ours.FullName
        Theirs   = $theirs.FullName
    }
}
$sameFiles = {
    [StringIndex.Benchmarks.Answers]::AssertSame(
        [StringIndex.Benchmarks.Reads]::Digests($In.Ours), [StringIndex.Benchmarks.Reads]::Digests($In.Theirs))
}

@{
    Name    = 'reads-plain'
    About   = 'one adapter in 500,000 reads of 150, counted'
    Prepare = $prepare
    Run     = { Find-MultiplePattern $In.Adapter $In.Plain -Strand Forward -Count }
    Fields  = 'Count'
    Peers   = @(
        @{
            Name   = 'ripgrep'
            Target = 1
            Run    = { Invoke-Peer rg '--no-config', '-F', '-c', $In.Adapter, $In.Plain }
            Check  = { [StringIndex.Benchmarks.Answers]::AssertSame($Ours, $Theirs) }
        }
    )
}

@{
    Name    = 'filter-reads'
    About   = 'the reads that hold the adapter, gzip in, FASTQ out'
    Prepare = $prepare
    Run     = { Find-MultiplePattern $In.Adapter $In.Gzip -PassThru | Export-Sequence "$($In.Ours)/kept.fq" -Force -PassThru }
    Fields  = 'Name', 'Length'
    Peers   = @(
        @{
            Name   = 'seqkit'
            Target = 2
            Run    = { Invoke-Peer seqkit 'grep', '-j', $Threads, '-s', '-p', $In.Adapter, '-o', "$($In.Theirs)/kept.fq", $In.Gzip }
            Check  = $sameFiles
        }
    )
}

@{
    Name    = 'split-reads'
    About   = 'the reads into a file for each of 96 barcodes, one mismatch, anchored'
    Prepare = $prepare
    Run     = {
        Find-ApproximateMatch -PatternPath $In.Barcodes -Path $In.Plain -Metric Hamming -Anchor Start -Strand Forward -PassThru |
            Export-Sequence "$($In.Ours)/{name}.fq" -Force -PassThru
    }
    Fields  = 'Name', 'Length'
    Peers   = @(
        @{
            Name   = 'cutadapt'
            Target = 3
            Run    = {
                Invoke-Peer cutadapt '-j', $Threads, '-e', 1, '--no-indels', '--action=none', '--discard-untrimmed', '--quiet',
                '-g', "^file:$($In.Barcodes)", '-o', "$($In.Theirs)/{name}.fq", $In.Plain
            }
            Check  = $sameFiles
        }
    )
}
