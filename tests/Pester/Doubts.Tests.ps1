BeforeAll {
    . $PSScriptRoot/Support.ps1

    # Writes each character as the byte of the same number.
    function Save-Byte([string] $Name, [string] $Content) {
        $path = Join-Path $TestDrive $Name
        $null = New-Item -ItemType Directory -Force -Path (Split-Path $path)
        [IO.File]::WriteAllBytes($path, [Text.Encoding]::Latin1.GetBytes($Content))
        $path
    }
}

Describe 'A doubt about a file' {
    It 'advises an encoding that finds <about>' -ForEach @(
        @{ about = '8-bit text after UTF-16 and NULs'; pattern = 'bad.exe'; bytes = ("l`0o`0g`0`n`0" * 200) + "`0`0bad.exe`0`0`0" }
        @{ about = 'Chinese that looks like ASCII'; pattern = "`u{4E2D}`u{4E2D}"; bytes = "`u{FF}`u{FE}a`0-N-N-N-4" }
    ) {
        $path = Save-Byte doubt.bin $bytes
        Find-MultiplePattern $pattern $path -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeNullOrEmpty
        $warnings | Should -HaveCount 1
        $warnings[0] | Should -BeLike '*doubt.bin*'

        $advised = [regex]::Matches($warnings[0], '-Encoding (\w+)').ForEach{ $_.Groups[1].Value }
        $advised.ForEach{ Find-MultiplePattern $pattern $path -Encoding $_ }.Value | Should -Contain $pattern
    }

    It 'advises -Format Binary, which finds UTF-16 at offset <offset> of a binary' -ForEach @(
        @{ offset = 16; head = "ElfFile`0`0`0`0`0`u{1}`u{2}`u{3}`u{4}" }
        @{ offset = 7; head = "Elf`0`u{1}`0`0" }
    ) {
        $path = Save-Byte doubt.bin ($head + "b`0a`0d`0.`0e`0x`0e`0`0`0")
        Find-MultiplePattern bad.exe $path -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeNullOrEmpty
        $warnings | Should -HaveCount 1
        $warnings[0] | Should -BeLike '*doubt.bin*-Format Binary*'

        $match = Find-MultiplePattern bad.exe $path -Format Binary -WarningAction Stop
        $match.Value, $match.Start, $match.Encoding | Should -Be 'bad.exe', ($offset + 1), 'UTF-16LE'
    }

    It 'is not raised by an archive, which is searched' {
        $log = Save-Byte packed/a.log ("ran bad.exe`n" * 50)
        Compress-Archive $log "$TestDrive/logs.zip"
        Find-MultiplePattern bad.exe "$TestDrive/logs.zip" -WarningVariable warnings | Should -HaveCount 50
        $warnings | Should -BeNullOrEmpty
    }

    It 'is not raised by a binary that cannot hide the pattern' {
        $path = Save-Byte program "`u{7F}ELF`u{2}`0`0`0`u{C8}bad.exe`0"
        Find-MultiplePattern bad.exe $path -WarningVariable warnings | Should -HaveCount 1
        $warnings | Should -BeNullOrEmpty
    }

    It 'is counted with the others of its cause over a whole sweep' {
        1..20 | ForEach-Object { $null = Save-Byte "sweep/$_.log" "caf`u{E9}`n" }
        $null = Save-Byte sweep/z.pdf "%PDF-1.7`n`u{E9}"

        $messages = Get-ChildItem "$TestDrive/sweep" | Find-MultiplePattern absent -Verbose 3>&1 4>&1
        $warnings = $messages.Where{ $_ -is [Management.Automation.WarningRecord] }
        $warnings | Should -HaveCount 5
        $warnings[3] | Should -BeLike '*z.pdf*PDF*'
        $warnings[4] | Should -BeLike '*.log*16 more files*'
        [regex]::Matches("$messages", '\d+\.log').Value | Sort-Object -Unique | Should -HaveCount 20
    }
}

Describe 'A named pipe whose writer pauses' {
    It 'gives each line''s match before the next line is written' {
        if ($IsWindows) {
            $name = [IO.Path]::GetRandomFileName()
            $path = "\\.\pipe\$name"
            $writer = [IO.Pipes.NamedPipeServerStream]::new($name, 'Out', 1, 'Byte', 'Asynchronous', 4096, 4096)
            $connecting = $writer.WaitForConnectionAsync()
        }
        else {
            $path = "$TestDrive/live"
            mkfifo $path

            # Opened for reading too, so that opening does not wait.
            $writer = [IO.FileStream]::new($path, 'Open', 'ReadWrite', 'ReadWrite', 0)
            $connecting = [Threading.Tasks.Task]::CompletedTask
        }

        # Only a match lets the next line be written.
        $line = [Text.Encoding]::UTF8.GetBytes("disk full`n")
        $shell = [powershell]::Create().AddScript({
                param([string] $Manifest, [string] $Path, [IO.Stream] $Writer, [byte[]] $Line)
                Import-Module $Manifest
                Find-MultiplePattern disk $Path |
                    ForEach-Object { $Writer.Write($Line, 0, $Line.Length); $_.LineNumber } |
                    Select-Object -First 6
            }).AddParameters(@("$RepositoryRoot/StringIndex.psd1", $path, $writer, $line))
        try {
            $run = $shell.BeginInvoke()
            $connecting.Wait(60000) | Should -BeTrue
            $writer.Write($line, 0, $line.Length)
            $run.AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
            $shell.EndInvoke($run) | Should -Be (1..6)
        }
        finally {
            $writer.Dispose()
            $shell.Dispose()
        }
    }
}
