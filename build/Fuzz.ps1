# Fuzzes the readers and the index loader with SharpFuzz under AFL++, and fails if any input crashes or hangs them.
param([int] $Seconds = 120)

if (-not (Get-Command afl-fuzz -ErrorAction Ignore)) {
    throw 'The Fuzz task needs AFL++, which is the Debian package afl++.'
}

$folder = "$RepositoryRoot/artifacts/fuzz"
Remove-Item -LiteralPath $folder -Recurse -ErrorAction Ignore
Invoke-Dotnet publish "$RepositoryRoot/tests/Fuzz" --configuration Debug --output $folder/bin --verbosity quiet '--tl:off'
Copy-Item $folder/bin $folder/replay -Recurse
Invoke-Dotnet dnx SharpFuzz.CommandLine@2.3.0 --yes --allow-roll-forward '--' $folder/bin/StringIndex.Core.dll

$samples = New-Item $folder/samples -ItemType Directory
Get-ChildItem "$RepositoryRoot/examples/data" -Exclude *.md | ForEach-Object { Get-Content $_ -First 8 | Set-Content "$samples/$($_.Name)" }
gzip --keep "$samples/reads.fq"
$seeds = @{ reader = "$samples"; index = "$(New-Item $folder/indexes -ItemType Directory)" }
Copy-Item "$RepositoryRoot/tests/saved/*.sidx" $seeds.index

# AFL++ sees no instrumentation in dotnet itself, and SharpFuzz reports crashes in its own way.
$settings = 'AFL_SKIP_BIN_CHECK=1', 'AFL_SKIP_CPUFREQ=1', 'AFL_NO_UI=1', 'AFL_NO_AFFINITY=1', 'AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1', 'AFL_DISABLE_TRIM=1'
'reader', 'index' | ForEach-Object -Parallel {
    env $using:settings afl-fuzz -V $using:Seconds -t 10000 -m none -i ($using:seeds)[$_] -o "$using:folder/$_" '--' dotnet "$using:folder/bin/StringIndex.Fuzz.dll" $_ *> "$using:folder/$_.log"
}

$findings = foreach ($target in 'reader', 'index') {
    Write-Host "${target}: $((Get-Content $folder/$target/default/fuzzer_stats) -match '^(execs_done|corpus_count|saved_\w+) ' -replace ' +' -join ', ')"
    Get-ChildItem $folder/$target/default/crashes, $folder/$target/default/hangs -Filter id*
}
if ($findings) {
    throw "$(@($findings).Count) input(s) failed. Replay one with: dotnet $folder/replay/StringIndex.Fuzz.dll reader|index FILE"
}
