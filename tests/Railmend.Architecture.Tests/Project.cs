using System.Text.RegularExpressions;
using System.Xml.Linq;
using Mono.Cecil;
using Railmend.Manual.Tests;

namespace Railmend.Architecture.Tests;

/// <summary>One type's use of another in a different folder of the same project.</summary>
internal sealed record Use(string FromFolder, string From, string ToFolder, string To)
{
    public override string ToString() => $"{FromFolder}/{From} uses {ToFolder}/{To}";
}

/// <summary>
/// A project under <c>src</c>, as built. Public types share one namespace, so a type's folder is that of its source file.
/// A folder within a folder counts as part of it.
/// </summary>
internal sealed partial class Project(string name)
{
    /// <summary>Stands for the files that lie in no folder.</summary>
    public const string Top = ".";

    private readonly string _root = Repository.PathOf($"src/{name}");

    public static TheoryData<string> Names => [.. Directory.GetDirectories(Repository.PathOf("src")).Select(path => Path.GetFileName(path))];

    /// <summary>What the project file lists under an item's name, such as <c>ProjectReference</c>.</summary>
    public string[] Items(string item) =>
        [.. XDocument.Load(Path.Combine(_root, $"{name}.csproj")).Descendants(item).Select(each => (string)each.Attribute("Include")!)];

    /// <summary>The folder of each type that the source files declare, by full name and without type parameters.</summary>
    public Dictionary<string, string> Folders()
    {
        Dictionary<string, string> folders = [];
        foreach (string file in Directory.EnumerateFiles(_root, "*.cs", SearchOption.AllDirectories))
        {
            string folder = Path.GetRelativePath(_root, file).Split(Path.DirectorySeparatorChar) is [var first, _, ..] ? first : Top;
            if (folder is "bin" or "obj")
                continue;
            string text = File.ReadAllText(file), space = Namespace().Match(text).Groups[1].Value;
            foreach (Match declaration in Declaration().Matches(text))
                folders[$"{space}.{declaration.Groups[1].Value}"] = folder;
        }

        return folders;
    }

    public Use[] Uses()
    {
        Dictionary<string, string> folders = Folders();
        using var module = ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, $"{name}.dll"));
        return
        [
            .. from type in module.Types
               let user = Plain(type.FullName)
               where folders.ContainsKey(user)
               from used in TypeUses.Of(type).Select(Plain)
               where folders.ContainsKey(used) && folders[used] != folders[user]
               select new Use(folders[user], Short(user), folders[used], Short(used)),
        ];
    }

    public static string Short(string fullName) => fullName[(fullName.LastIndexOf('.') + 1)..];

    private static string Plain(string fullName) => fullName.Split('`')[0];

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(?:public|internal) [a-z ]*(?:class|record|struct|enum|interface) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
