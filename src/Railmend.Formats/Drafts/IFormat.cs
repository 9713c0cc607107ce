using Railmend.Formats.Sources;

namespace Railmend.Formats.Drafts;

/// <summary>A kind of file that holds a timetable.</summary>
internal interface IFormat
{
    string Name { get; }

    /// <summary>A quick look at the content, which loads no library and does not judge whether the file is sound.</summary>
    bool Recognises(Source source);

    /// <exception cref="InputException">A fault that is not one train's.</exception>
    void Read(Source source, Draft draft);
}
