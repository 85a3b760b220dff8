using System.Text.RegularExpressions;

namespace StringIndex.Tests.Layout;

/// <summary>Holds Core's source to the layout that docs/architecture.md describes.</summary>
public partial class LayeringTests
{
    /// <summary>A folder uses only those before it.</summary>
    private static readonly string[] Order =
        ["Primitives", "Text", "Reading", "Storage", "Searching", "Exact", "Approximate", "Scaled", "Amplicons", "Indexes", "Maximal", "Export"];

    private static readonly string[] Structures = ["Suffix", "Spine", "Vpac", "ErrorTrees", "Scaled", "CacheOblivious"];

    private static readonly SourceFile[] Files = SourceFile.ReadAll();

    [Fact]
    public void Every_folder_has_its_place() => Assert.Equal(Order.Order(), Files.Select(file => file.Folders[0]).Distinct().Order());

    [Fact]
    public void A_folder_uses_only_those_before_it() => Assert.Empty(
        Uses().Where(use => Array.IndexOf(Order, use.Used[0]) > Array.IndexOf(Order, use.User.Folders[0])).Select(Describe));

    [Fact]
    public void No_structure_uses_another()
    {
        static string? StructureOf(string[] folders) => folders is ["Indexes", var name, ..] && Structures.Contains(name) ? name : null;

        Assert.Empty(Uses()
            .Where(use => StructureOf(use.User.Folders) is { } own && StructureOf(use.Used) is { } other && own != other)
            .Select(Describe));
    }

    [Fact]
    public void Core_names_no_cmdlet_or_parameter() => Assert.Empty(
        Files.SelectMany(file => ShellName().Matches(file.Text).Select(name => $"{file.Name}: {name.Value}")));

    /// <summary>Internal types are reached through their namespace. Public ones share the root namespace, so their names are sought.</summary>
    private static IEnumerable<(SourceFile User, string[] Used)> Uses()
    {
        Dictionary<string, string[]> rootTypes = Files
            .Where(file => file.Text.Contains("namespace StringIndex;", StringComparison.Ordinal))
            .SelectMany(file => TypeDeclaration().Matches(file.Text).Select(type => (type.Groups[1].Value, file.Folders)))
            .ToDictionary();
        foreach (SourceFile file in Files)
        {
            foreach (Match directive in UsingDirective().Matches(file.Text))
            {
                yield return (file, directive.Groups[1].Value.Split('.'));
            }

            string code = CommentOrString().Replace(file.Text, "");
            foreach (string name in UnqualifiedName().Matches(code).Select(name => name.Value).Distinct().Where(rootTypes.ContainsKey))
            {
                yield return (file, rootTypes[name]);
            }
        }
    }

    private static string Describe((SourceFile User, string[] Used) use) => $"{use.User.Name} uses {string.Join('/', use.Used)}";

    [GeneratedRegex(@"^using (?:static )?StringIndex\.([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex UsingDirective();

    [GeneratedRegex(@"^(?:public|internal) (?:\w+ )*(?:class|enum|record|struct|interface) (\w+)", RegexOptions.Multiline)]
    private static partial Regex TypeDeclaration();

    [GeneratedRegex(@"//.*|""(?:\\.|[^""\\\n])*""")]
    private static partial Regex CommentOrString();

    [GeneratedRegex(@"(?<![\w.])[A-Z]\w+")]
    private static partial Regex UnqualifiedName();

    /// <summary>A cmdlet anywhere, or a parameter in a string or a comment.</summary>
    [GeneratedRegex(@"\b(?:Find|New|Add|Export|Import|Get|Select)-[A-Z]\w+|(?<=(?://|""[^""\n]*[a-z,.] |"")(?:.*[a-z,.>] )?)-[A-Z][a-z]\w*(?![\w(\[]|\.\w)")]
    private static partial Regex ShellName();

    private sealed record SourceFile(string Name, string[] Folders, string Text)
    {
        public static SourceFile[] ReadAll()
        {
            DirectoryInfo root = new(AppContext.BaseDirectory);
            while (!File.Exists(Path.Combine(root.FullName, "StringIndex.slnx")))
            {
                root = root.Parent!;
            }

            string core = Path.Combine(root.FullName, "src", "Core");
            return [.. Directory.EnumerateFiles(core, "*.cs", SearchOption.AllDirectories).Select(path =>
            {
                string name = Path.GetRelativePath(core, path);
                return new SourceFile(name, name.Split(Path.DirectorySeparatorChar)[..^1], File.ReadAllText(path));
            })];
        }
    }
}
