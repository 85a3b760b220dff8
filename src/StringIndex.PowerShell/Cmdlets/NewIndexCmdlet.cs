using StringIndex.Indexes;
using StringIndex.Reading;
using StringIndex.Storage;

namespace StringIndex.PowerShell;

/// <summary>
/// What every cmdlet that builds an index shares. A subclass only declares its own parameters and gives its recipe.
/// </summary>
public abstract class NewIndexCmdlet : IndexInputCmdlet
{
    private IndexBuilder? _builder;
    private AtomicFile? _destination;
    private Upstream? _upstream;
    private string? _lastInput;

    private protected NewIndexCmdlet()
    {
    }

    /// <summary>The values of -Destination and -Force, for a cmdlet that declares them.</summary>
    private protected virtual (string? Path, bool Force)? Target => null;

    private protected abstract IndexRecipe CreateRecipe();

    private protected override void Begin()
    {
        // A bad destination is refused now, before any time is spent.
        if (Target is (string path, bool force))
        {
            _destination = new AtomicFile(new FilePaths(this).Literal(path), force);
            _upstream = new Upstream(Reporter.Call, SessionErrors);
        }

        _builder = new IndexBuilder(CreateRecipe(), ReadOptions, CaseSensitive, Execution, Reporter)
        {
            MemoryLimit = AllowedMemory,
            Destination = _destination,
            OffersDestination = Target is not null,
        };
    }

    private protected override void Process()
    {
        if (_destination is not null && Arguments.Unwrap(InputObject) is SequenceRecord { Path: { } path })
        {
            RefuseAsDestination(path);
        }

        CollectInput();
        Add(Inputs.TakeReady());
    }

    private protected override void End()
    {
        Add(Inputs.Take());
        if (!MayWriteDestination())
        {
            return;
        }

        if (_builder!.Text.Shape.RecordCount == 0)
        {
            // An empty index made of a mistyped path could go on to replace a good saved one.
            if (Reporter.HasReportedError)
            {
                return;
            }

            if (Inputs.FoundNoFile)
            {
                Reporter.Error(new StringIndexException(
                    "PathNotFound",
                    ErrorKind.ObjectNotFound,
                    "The paths match no file, so no index is built.",
                    Path ?? LiteralPath));
                return;
            }

            Reporter.Warning("There is no text to index, so the index is empty.");
        }

        TextIndex index = _builder.Build();

        // The scratch file should not outlast the build while the rest of the pipeline runs.
        _destination?.Dispose();
        Reporter.CompleteProgress();
        WriteObject(index);
    }

    private protected override void Release()
    {
        _builder?.Dispose();
        _destination?.Dispose();
    }

    private void Add(IEnumerable<TextSource> sources) =>
        _builder!.Add(_destination is null ? sources : sources.Select(CheckPath));

    private TextSource CheckPath(TextSource source)
    {
        if (source is FileSource file)
        {
            RefuseAsDestination(file.Path);
        }

        return source;
    }

    /// <summary>An index keeps only a file's records, so it must not take the place of the file.</summary>
    private void RefuseAsDestination(string input)
    {
        // Piped records come by the million from one file.
        if (input != _lastInput && AtomicFile.PathComparer.Equals(AtomicFile.RealPathOf(input), _destination!.RealPath))
        {
            string message = $"'{input}' is both read and the destination. Give -Destination another path.";
            throw new StringIndexException("DestinationIsInput", ErrorKind.InvalidArgument, message, input);
        }

        _lastInput = input;
    }

    /// <summary>
    /// Says what lost input means for the file, as an export does. It warns before the build, so that
    /// -WarningAction Stop keeps the old file.
    /// </summary>
    private bool MayWriteDestination()
    {
        string? fault = Reporter.HasReportedError ? "some input could not be read" : _upstream?.Fault();
        if (_destination is null || fault is null)
        {
            return true;
        }

        TextShape shape = _builder!.Text.Shape;
        bool hasLetters = shape.Length > shape.RecordCount;
        Reporter.Warning(hasLetters
            ? $"'{_destination.GivenPath}' is incomplete, because {fault}."
            : $"Nothing was written and '{_destination.GivenPath}' is as it was, because {fault}.");
        return hasLetters;
    }
}
