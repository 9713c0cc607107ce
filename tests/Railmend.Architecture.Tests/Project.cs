using System.Text.RegularExpressions;
using System.Xml.Linq;
using Mono.Cecil;
using Railmend.Manual.Tests;

namespace Railmend.Architecture.Tests;

/// <summary>One type's use of another, with the folders of both.</summary>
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

    public static IEnumerable<string> Names =>
        Directory.GetDirectories(Repository.PathOf("src")).Select(folder => new DirectoryInfo(folder))
            .Where(folder => folder.GetFiles("*.csproj").Length > 0)
            .Select(folder => folder.Name);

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

    /// <summary>The uses between different folders of this project.</summary>
    public Use[] Uses() => Array.FindAll(UsesOf(this), use => use.FromFolder != use.ToFolder);

    public Use[] UsesOf(Project other)
    {
        (Dictionary<string, string> own, Dictionary<string, string> theirs) = (Folders(), other.Folders());
        using var module = ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, $"{name}.dll"));
        return
        [
            .. from type in module.Types
               let user = Plain(type.FullName)
               where own.ContainsKey(user)
               from used in TypeUses.Of(type).Select(Plain)
               where theirs.ContainsKey(used)
               select new Use(own[user], Short(user), theirs[used], Short(used)),
        ];
    }

    public static string Short(string fullName) => fullName[(fullName.LastIndexOf('.') + 1)..];

    private static string Plain(string fullName) => fullName.Split('`')[0];

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(?:public|internal) [a-z ]*(?:class|record|struct|enum|interface) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
