namespace Railmend.Web.Hosting;

/// <summary>The files inside this assembly. The server reads nothing from disk, so it works wherever the tool is installed.</summary>
internal static class Embedded
{
    /// <summary>The names that begin with a prefix, with forward slashes whichever system built the assembly.</summary>
    public static IEnumerable<string> Names(string prefix) =>
        Resources.Keys.Where(name => name.StartsWith(prefix, StringComparison.Ordinal)).Order(StringComparer.Ordinal);

    private static Dictionary<string, string> Resources { get; } =
        typeof(Embedded).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static byte[] Read(string name)
    {
        using Stream stream = typeof(Embedded).Assembly.GetManifestResourceStream(Resources[name])!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
