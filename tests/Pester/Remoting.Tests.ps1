# The hosts are processes on this machine. Set STRINGINDEX_TEST_SSH=1 to reach them also through sshd processes on the loopback address.

BeforeAll {
    . $PSScriptRoot/Support.ps1
    . $RepositoryRoot/build/Common.ps1
    $script = "$RepositoryRoot/examples/Invoke-DistributedSearch.ps1"
    $fields = 'Path', 'PatternName', 'Start', 'Strand', 'Distance', 'Cigar'

    function Start-Background([string] $Program, [string[]] $ArgumentList) {
        $processes.Add([Diagnostics.Process]::Start($Program, $ArgumentList))
        $processes[-1]
    }

    function Wait-Until([scriptblock] $Condition) {
        for ($tries = 0; -not (& $Condition) -and $tries -lt 1200; $tries++) {
            Start-Sleep -Milliseconds 50
        }
    }

    function Connect-NamedPipe {
        [CmdletBinding()] param()
        $program, $arguments = Get-PowerShellCommand

        # Each side would work out the default name from the host's start time, and on Linux they need not agree on that.
        $pipe = [IO.Path]::GetRandomFileName()
        $null = Start-Background $program ($arguments + '-CustomPipeName', $pipe, '-Command', 'Start-Sleep 600')
        $runspace = [runspacefactory]::CreateRunspace([Management.Automation.Runspaces.NamedPipeConnectionInfo]::new($pipe))
        $runspace.Open()
        [Management.Automation.Runspaces.PSSession]::Create($runspace, 'NamedPipe', $PSCmdlet)
    }

    function Connect-Ssh {
        $folder = New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory
        'host', 'user' | ForEach-Object { ssh-keygen -q -t ed25519 -N '' -f "$folder/$_" }
        $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
        $listener.Start()
        $port = $listener.LocalEndpoint.Port
        $listener.Stop()
        Set-Content $folder/known "[127.0.0.1]:$port $(Get-Content $folder/host.pub)"
        Set-Content $folder/config "ListenAddress 127.0.0.1:$port", "HostKey $folder/host", "AuthorizedKeysFile $folder/user.pub", "PidFile $folder/pid",
        'StrictModes no', 'PasswordAuthentication no', 'KbdInteractiveAuthentication no', "Subsystem powershell $(Get-PowerShellCommand) -sshs -NoLogo"

        # Run as root, sshd needs this empty folder.
        $null = New-Item /run/sshd -ItemType Directory -ErrorAction Ignore
        $null = Start-Background /usr/sbin/sshd '-D', '-f', "$folder/config"
        Wait-Until { Test-Path $folder/pid }
        New-PSSession -HostName 127.0.0.1 -Port $port -KeyFilePath $folder/user -Options @{ UserKnownHostsFile = "$folder/known"; BatchMode = 'yes' } -ErrorAction Stop
    }
}

Describe 'Invoke-DistributedSearch over <_>' -ForEach @('NamedPipe'; if ($env:STRINGINDEX_TEST_SSH) { 'Ssh' }) {
    BeforeAll {
        $processes = [Collections.Generic.List[Diagnostics.Process]]::new()
        $connect = "Connect-$_"
        $sessions = (& $connect), (& $connect)
        $remote = @{ Session = $sessions; Module = "$RepositoryRoot/StringIndex.psd1" }
        $index = (New-SuffixIndex $ExampleData/lambda.fa | Export-StringIndex $TestDrive/lambda.sidx -PassThru).FullName
        $reads = @(Import-Sequence $ExampleData/reads.fq) + 'GAATTCGC', 'GAATTCGC', @{ a = 'GGATCCGG' }, @{ b = 'AAGCTTGG' }
        $files = 'reads.fq', 'lambda.fa' | ForEach-Object { Join-Path $ExampleData $_ }
        $expected = Find-ApproximateMatch $reads -Index $index
    }

    AfterAll {
        $sessions | Remove-PSSession
        $processes | ForEach-Object { $_.Kill($true) }
    }

    It 'gives one machine''s matches from batches of patterns' {
        $found = & $script @remote -Pattern $reads -IndexPath $index -ShareSize 1

        $found | Format-Match $fields | Should -BeExactly ($expected | Format-Match $fields)
        $found[0].PSTypeNames | Should -Contain Deserialized.StringIndex.ApproximateMatch
    }

    It 'merges the shares of files with <name>' -ForEach @(
        @{ name = 'no option'; option = @{} }
        @{ name = '-Count'; option = @{ Count = $true } }
        @{ name = '-Report Best'; option = @{ Report = 'Best' } }
    ) {
        & $script @remote -Pattern $reads -LiteralPath $files -Option $option | Format-Match ($fields + 'Count') |
            Should -BeExactly (Find-ApproximateMatch $reads $files @option | Format-Match ($fields + 'Count'))
    }

    It 'reports a share that no host can search, after the rest' {
        $found = [Collections.Generic.List[object]]::new()
        { & $script @remote -Pattern $reads[0] -LiteralPath $files[1], $TestDrive/none.fa -ShareSize 2 -WarningAction SilentlyContinue 2>&1 | ForEach-Object { $found.Add($_) } } |
            Should -Throw '*1 of 2 shares*'

        $found[0].Start | Should -Be 2001
        $found[1].TargetObject.LiteralPath | Should -BeLike '*none.fa'
    }

    Context 'with a bad host' {
        BeforeEach {
            $bad = & $connect
            $search = @{ Module = $remote.Module; Pattern = $reads; IndexPath = $index; WarningVariable = 'warned'; WarningAction = 'SilentlyContinue' }
        }

        AfterEach {
            $bad | Remove-PSSession
        }

        It 'gives its share to another when it dies, and again when it is dead' {
            # A named pipe never reports the death of a host that left input unread, so this one first has time to read it.
            Invoke-Command $bad { function Import-Module { Start-Sleep -Seconds 2; [Diagnostics.Process]::GetCurrentProcess().Kill() } }

            foreach ($call in 1, 2) {
                & $script $bad, $sessions[0] @search -Timeout 0:1:0 | Format-Match $fields | Should -BeExactly ($expected | Format-Match $fields)
                $warned | Should -HaveCount 1
                $warned | Should -BeLike '*failed a share*'
            }
        }

        It 'gives it up when it answers neither the call nor the request to stop' {
            $name = "Global\StringIndexTest$PID"
            $gate = [Threading.Mutex]::new($true, $name)
            Invoke-Command $bad { $gate = [Threading.Mutex]::OpenExisting($using:name); function Import-Module { $null = $gate.WaitOne() } }
            try {
                { & $script $bad @search -ShareSize 100 -Timeout 0:0:1 -ErrorAction Stop } | Should -Throw '*did not finish in time*'
            }
            finally {
                $gate.ReleaseMutex()
                $gate.Dispose()
                Wait-Until { $bad.Availability -eq 'Available' }
            }
        }
    }
}
