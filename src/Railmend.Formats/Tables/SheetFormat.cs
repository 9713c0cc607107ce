using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;

namespace Railmend.Formats.Tables;

/// <summary>A format that comes down to sheets of cells.</summary>
internal abstract class SheetFormat : IFormat
{
    public abstract string Name { get; }

    public abstract bool Recognises(Source source);

    public abstract void Load(Source source, Draft draft, Book book);

    public void Read(Source source, Draft draft)
    {
        var book = new Book();
        Load(source, draft, book);
        BookReader.Read(book, draft);
    }
}
