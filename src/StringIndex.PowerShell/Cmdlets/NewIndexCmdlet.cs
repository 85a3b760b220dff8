using StringIndex.Indexes;

namespace StringIndex.PowerShell;

/// <summary>
/// What every cmdlet that builds an index shares. A subclass only declares its own parameters and gives its recipe.
/// </summary>
public abstract class NewIndexCmdlet : IndexInputCmdlet
{
    private IndexBuilder? _builder;

    private protected NewIndexCmdlet()
    {
    }

    private protected abstract IndexRecipe CreateRecipe();

    private protected override void Begin() =>
        _builder = new IndexBuilder(CreateRecipe(), ReadOptions, CaseSensitive, Execution, Reporter)
        {
            MemoryLimit = AllowedMemory,
        };

    private protected override void Process()
    {
        CollectInput();
        _builder!.Add(Inputs.TakeReady());
    }

    private protected override void End()
    {
        _builder!.Add(Inputs.Take());
        if (_builder.Text.Shape.RecordCount == 0)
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
                    "The paths name no file, so no index is built.",
                    Path ?? LiteralPath));
                return;
            }

            Reporter.Warning("There is no text to index, so the index is empty.");
        }

        TextIndex index = _builder.Build();
        Reporter.CompleteProgress();
        WriteObject(index);
    }

    private protected override void Release() => _builder?.Dispose();
}
