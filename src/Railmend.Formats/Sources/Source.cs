using System.IO.Compression;
using System.Runtime.InteropServices;
using Railmend.Files;
using Railmend.Model;

namespace Railmend.Formats.Sources;

/// <summary>A file within a folder or a zip archive.</summary>
/// <param name="Name">Its name without any folder.</param>
/// <param name="Path">What messages call it.</param>
/// <param name="Length">Its size in bytes, unpacked.</param>
/// <param name="Read">Gets its content, within the limits.</param>
internal sealed record Member(string Name, string Path, long Length, Func<ReadOnlyMemory<byte>> Read);

/// <summary>
/// What is to be imported: one file, or the members of a folder or a zip archive. Nothing is unpacked until it is asked for.
/// </summary>
internal sealed class Source
{
    private long _unpacked;

    private Source(string name) => Name = name;

    public string Name { get; }

    /// <summary>The content of a file or archive. Empty for a folder.</summary>
    public ReadOnlyMemory<byte> Bytes { get; private init; }

    /// <summary>Whether <see cref="Name"/> is the path that it was read from.</summary>
    public bool IsOnDisk { get; private set; }

    /// <summary>Whether it is a folder or an archive.</summary>
    public bool IsBundle { get; private set; }

    public IReadOnlyList<Member> Members { get; private set; } = [];

    /// <summary>The start of a single file as text, without leading space, good enough to tell its format by ASCII marks.</summary>
    public string Opening => field ??= IsBundle ? "" : TextDecoder.Opening(Bytes.Span);

    public bool LooksLikeJson => Opening is ['{', ..] or ['/', '/' or '*', ..] or ['['] or ['[', not (>= 'A' and <= 'Z'), ..]
        || Opening.StartsWith("```json", StringComparison.Ordinal);

    public static Source Open(string path)
    {
        Source source = Directory.Exists(path) ? OfFolder(path) : Of(InputFile.ReadBytes(path), path);
        source.IsOnDisk = true;
        return source;
    }

    private static Source OfFolder(string path)
    {
        var source = new Source(path) { IsBundle = true };
        try
        {
            FileInfo[] files = [.. new DirectoryInfo(path).EnumerateFiles().Take(ImportLimits.Members + 1)];
            source.List(files.Length, files.Select(file => (file.Name, Path: Path.Combine(path, file.Name), file.Length))
                .Select(file => new Member(file.Name, file.Path, file.Length, () => source.ReadFile(file.Path))));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"The folder cannot be read. {error.Message}", file: path);
        }

        return source;
    }

    public static Source Of(ReadOnlyMemory<byte> bytes, string name)
    {
        ImportLimits.CheckSize(bytes.Length, Limits.FileMegabytes, "The file is", name);
        var source = new Source(name) { Bytes = bytes, IsBundle = bytes.Span is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] };
        if (source.IsBundle)
            Unzipping(name, source.ListArchive);
        return source;
    }

    public static MemoryStream StreamOf(ReadOnlyMemory<byte> bytes) => MemoryMarshal.TryGetArray(bytes, out ArraySegment<byte> array)
        ? new MemoryStream(array.Array!, array.Offset, array.Count, writable: false)
        : new MemoryStream(bytes.ToArray(), writable: false);

    /// <summary>The member of this name, whatever its case and folder. Of several, the least deep.</summary>
    public Member? Find(string name) =>
        Members.Where(member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).MinBy(member => member.Path.Length);

    private static void Unzipping(string file, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new InputException("This archive is damaged, cut short or encrypted. Get it or save it again.", file: file);
        }
    }

    // Hidden files, macOS's resource forks and Excel's lock files lie beside real ones and share their endings.
    private void List(int count, IEnumerable<Member> members)
    {
        ImportLimits.Check(count, ImportLimits.Members, "files", Name);
        Members = [.. members.Where(member => member.Name is not ([] or ['.', ..] or ['~', '$', ..]))
            .OrderBy(member => member.Path, StringComparer.Ordinal)];
    }

    private void ListArchive()
    {
        // Counted first, because listing takes memory by the entry.
        ImportLimits.Check(Bytes.Span.Count("PK\x01\x02"u8), ImportLimits.Members, "files", Name);
        var archive = new ZipArchive(StreamOf(Bytes));
        List(archive.Entries.Count, archive.Entries.Select(entry =>
        {
            string path = $"{Name}/{entry.FullName}";
            return new Member(path[(path.LastIndexOfAny(['/', '\\']) + 1)..], path, entry.Length, () => Unpack(entry, path));
        }));
    }

    private ReadOnlyMemory<byte> ReadFile(string path)
    {
        ReadOnlyMemory<byte> bytes = InputFile.ReadBytes(path);
        Count(bytes.Length);
        return bytes;
    }

    private byte[] Unpack(ZipArchiveEntry entry, string path)
    {
        ImportLimits.CheckSize(entry.Length < 0 ? long.MaxValue : entry.Length, Limits.FileMegabytes, "Unpacked, this file is", path);
        Count(entry.Length);
        byte[] bytes = new byte[entry.Length];
        Unzipping(path, () =>
        {
            using Stream stream = entry.IsEncrypted ? throw new NotSupportedException() : entry.Open();
            stream.ReadExactly(bytes);
        });
        return bytes;
    }

    private void Count(long bytes) =>
        ImportLimits.CheckSize(_unpacked += bytes, ImportLimits.UnpackedMegabytes, "Together, its files are", Name);
}
