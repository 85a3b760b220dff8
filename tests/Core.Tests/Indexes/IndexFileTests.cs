using System.Runtime.InteropServices;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Storage;
using StringIndex.Tests.Reading;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Indexes;

public sealed class IndexFileTests : IDisposable
{
    private static readonly IndexUnderTest Plain = IndexUnderTest.All[0];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public static TheoryData<string> Indexes => IndexUnderTest.Names;

    private string Target => Path.Join(_folder.FullName, "saved.sidx");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void The_checksum_is_crc32c() => Assert.Equal(0xE3069283, Checksum.Of("123456789"u8));

    [Fact]
    public void A_change_to_any_byte_is_an_error()
    {
        byte[] sound = SmallFile();
        for (int at = 0; at < sound.Length; at += at < 128 ? 1 : 3)
        {
            byte[] changed = [.. sound];
            changed[at] ^= 0x10;
            string[] allowed = at < 8 ? ["NotAnIndex"] : at < 12 ? ["IndexTooNew"] : ["IndexDamaged"];
            Assert.Contains(ErrorOf(changed), allowed);
        }
    }

    [Fact]
    public void A_file_cut_anywhere_is_an_error()
    {
        byte[] sound = SmallFile();
        for (int length = 1; length < sound.Length; length += 21)
        {
            Assert.Equal("IndexTruncated", ErrorOf(sound[..length]));
        }

        Assert.Equal("NotAnIndex", ErrorOf([]));
        Assert.Equal("IndexDamaged", ErrorOf([.. sound, 0]));
    }

    [Fact]
    public void An_unknown_kind_is_too_new()
    {
        using var file = new TempFile(SmallFile());

        StringIndexException error = Assert.Throws<StringIndexException>(
            () => IndexFile.Open(file.Path, true, new Execution(), new RecordingReporter()));
        Assert.Equal("IndexTooNew", error.ErrorId);
    }

    [Fact]
    public void Only_verifying_finds_a_changed_base_in_a_large_section()
    {
        using TextIndex index = Plain.Build(Alphabet.Dna, new string('A', 9_000_000));
        byte[] bytes = IndexUnderTest.Serialize(index);
        bytes[bytes.Length * 3 / 4] = 1;
        using var file = new TempFile(bytes);

        Assert.Equal("IndexDamaged", ErrorOf(bytes));
        using TextIndex unverified = IndexUnderTest.Open(file.Path, verify: false);
        Assert.Equal(9_000_000, unverified.Length);
    }

    /// <summary>A read outside the file would trip an assertion in a kernel, or end the test run.</summary>
    [Theory]
    [MemberData(nameof(Indexes))]
    public void Inconsistent_contents_under_valid_checksums_cause_nothing_worse_than_an_error(string name)
    {
        (Alphabet Alphabet, string Letters)[] texts =
            [(Alphabet.Dna, "ACGTACGTacgNRé"), (Alphabet.Text, "ACGT "), (Alphabet.Text, "ACGTé😀")];
        int refused = 0, searched = 0;
        foreach ((Alphabet alphabet, string letters) in texts)
        {
            var random = new Random(letters.Length);
            using TextIndex index = IndexUnderTest.Named(name).Build(
                new RecordSource([.. Enumerable.Range(0, 3).Select(i => Sequences.Named(
                    $"r{i}", random.Repetitive(letters, 50) + "ACGTACGTACGTACGTACGTACGTACGTACGTACGT"))]),
                new ReadOptions { Alphabet = alphabet });
            byte[] sound = IndexUnderTest.Serialize(index);
            for (int round = 0; round < 100; round++)
            {
                if (FuzzTargets.OpenIndex(Corrupt(sound, random), IndexUnderTest.Openers))
                {
                    searched++;
                }
                else
                {
                    refused++;
                }
            }
        }

        Assert.True(refused > 0 && searched > 0);
    }

    [Fact]
    public void A_failed_or_stopped_save_leaves_the_old_file_and_nothing_else()
    {
        using TextIndex index = Plain.Build(Alphabet.Text, "new");
        File.WriteAllText(Target, "old");
        static void FillDisk(Stream stream)
        {
            stream.Write("half"u8);
            throw new IOException("No space left on device");
        }

        void Save(bool overwrite, CancellationToken cancellation) =>
            IndexFile.Save(index, Target, overwrite, new RecordingReporter(), cancellation);
        Assert.Equal("FileExists", Assert.Throws<StringIndexException>(() => Save(overwrite: false, default)).ErrorId);
        Assert.Equal(
            "WriteFailed",
            Assert.Throws<StringIndexException>(() => AtomicFile.Write(Target, true, FillDisk, default)).ErrorId);
        Assert.Throws<OperationCanceledException>(() => Save(overwrite: true, new CancellationToken(canceled: true)));

        Assert.Equal("old", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
    }

    [Fact]
    public void An_open_index_survives_a_save_over_its_file()
    {
        using TextIndex first = Plain.Build(Alphabet.Text, "the first text");
        using TextIndex second = Plain.Build(Alphabet.Text, "other");
        IndexFile.Save(first, Target, false, new RecordingReporter(), default);
        using TextIndex mapped = IndexUnderTest.Open(Target);

        IndexFile.Save(second, Target, true, new RecordingReporter(), default);

        Assert.Equal(IndexUnderTest.Serialize(first), IndexUnderTest.Serialize(mapped));
        Assert.Equal(IndexUnderTest.Serialize(second), File.ReadAllBytes(Target));
        mapped.Dispose();
        Assert.Equal(Target, Assert.Single(_folder.GetFiles()).FullName);
    }

    private static byte[] SmallFile()
    {
        using TextIndex index = Plain.Build(Alphabet.Text, "some text", "änd more");
        return IndexUnderTest.Serialize(index);
    }

    private static string ErrorOf(byte[] bytes)
    {
        using var file = new TempFile(bytes);
        return Assert.Throws<StringIndexException>(() => IndexUnderTest.Open(file.Path)).ErrorId;
    }

    /// <summary>Changes a few bytes of one small section.</summary>
    private static byte[] Corrupt(byte[] sound, Random random)
    {
        byte[] bytes = [.. sound];
        FileHeader header = MemoryMarshal.Read<FileHeader>(bytes);
        Span<byte> head = bytes.AsSpan(0, IndexFormat.EntrySize * (1 + (int)header.SectionCount));
        FileSection section = MemoryMarshal.Cast<byte, FileSection>(head)[1 + random.Next((int)header.SectionCount)];
        Span<byte> content = bytes.AsSpan((int)section.Offset, (int)section.Size);
        for (int changes = random.Pick([1, 1, 2, 20]); changes > 0 && !content.IsEmpty; changes--)
        {
            ref byte value = ref content[random.Next(content.Length)];
            value = (byte)random.Pick([0, 255, value + 1, value - 1, random.Next(256)]);
        }

        return bytes;
    }
}
