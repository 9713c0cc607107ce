using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Railmend.Files;
using Railmend.Text;

namespace Railmend.Formats.Sources;

/// <summary>
/// Decodes text however it was saved. A code page is a guess, so it comes with a warning that shows a word to judge it by.
/// </summary>
internal static class TextDecoder
{
    private const int Glance = 4096;
    private const int Chinese = 54936;
    private const int Western = 1252;

    private static readonly SearchValues<byte> Breaks = SearchValues.Create(",;\t\r\n\""u8);

    /// <summary>The text as valid UTF-8 with no byte-order mark. Text that is not Unicode is read in the encoding named, if any.</summary>
    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> bytes, string file, string? encodingName, Action<Place, string> warn)
    {
        Encoding? named = encodingName is null ? null : Named(encodingName);
        Encoding? encoding = Wide(bytes.Span);
        if (encoding is null && !Utf8.IsValid(bytes.Span))
        {
            if (named is null && IsMostlyUtf8(bytes.Span))
                return InputFile.ToUtf8(bytes, file);
            encoding = named ?? Guess(bytes.Span, file, warn);
        }

        try
        {
            if (encoding is not null)
                bytes = Encoding.UTF8.GetBytes(encoding.GetString(bytes.Span));
        }
        catch (DecoderFallbackException)
        {
            throw new InputException($"This is not {encoding?.WebName} text, or it is cut short. Save it again as UTF-8.", file: file);
        }

        while (bytes.Span is [0xEF, 0xBB, 0xBF, ..])
            bytes = bytes[3..];
        return bytes;
    }

    public static bool IsUnicode(ReadOnlySpan<byte> bytes) => Wide(bytes) is not null || Utf8.IsValid(bytes);

    public static string Opening(ReadOnlySpan<byte> bytes) =>
        Encoding.GetEncoding((Wide(bytes) ?? Encoding.UTF8).CodePage).GetString(bytes[..Math.Min(bytes.Length, Glance)])
            .TrimStart('\uFEFF').TrimStart();

    // Without a mark, the zero bytes of digits and separators give UTF-16 away.
    private static Encoding? Wide(ReadOnlySpan<byte> bytes)
    {
        if (bytes is [0xFF, 0xFE, 0, 0, ..] or [> 0, 0, 0, 0, _, _, 0, 0, ..] or [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, > 0, ..])
            return new UTF32Encoding(bigEndian: bytes[0] == 0, byteOrderMark: false, throwOnInvalidCharacters: true);

        int even = 0, odd = 0, pairs = Math.Min(bytes.Length, Glance) / 2;
        for (int i = 0; i < pairs; i++)
            (even, odd) = (even + (bytes[2 * i] == 0 ? 1 : 0), odd + (bytes[(2 * i) + 1] == 0 ? 1 : 0));
        bool? bigEndian = bytes switch
        {
            [0xFF, 0xFE, ..] => false,
            [0xFE, 0xFF, ..] => true,
            _ => 4 * Math.Abs(even - odd) > pairs ? even > odd : null,
        };
        return bigEndian is bool big ? new UnicodeEncoding(big, byteOrderMark: false, throwOnInvalidBytes: true) : null;
    }

    // One stray byte must be pointed out, since a code page would garble all the rest.
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        int lead = 0;
        for (int i = 0, length; i < bytes.Length; i += length)
            lead += Rune.DecodeFromUtf8(bytes[i..], out _, out length) != OperationStatus.Done ? -3 : length > 1 ? 1 : 0;
        return lead >= 0 || bytes is [0xEF, 0xBB, 0xBF, ..];
    }

    private static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(
                name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"{Spelling.Quote(name)} is not an encoding. Give one such as gb18030, big5, shift_jis or windows-1250.");
        }
    }

    private static Encoding Guess(ReadOnlySpan<byte> bytes, string file, Action<Place, string> warn)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(LooksChinese(bytes) ? Chinese : Western)!;
        int first = bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
        int start = Math.Max(first - 20, bytes[..first].LastIndexOfAny(Breaks) + 1);
        string sample = encoding.GetString(bytes[start..Math.Min(bytes.Length, first + 24)]).Split([',', ';', '\t', '\r', '\n', '"'])[0];
        warn(
            new Place(file, Row: InputFile.LineAt(bytes, first)),
            $"This is not Unicode. Read as {encoding.WebName}, it says {Spelling.Quote(sample)}. If that is wrong, give --encoding.");
        return encoding;
    }

    // Chinese comes in pairs of high bytes that stand apart from Latin words. Accented letters mostly stand singly, inside such words.
    private static bool LooksChinese(ReadOnlySpan<byte> bytes)
    {
        int lead = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            int start = i;
            while (i < bytes.Length && bytes[i] >= 0x80)
                i++;
            bool inWord = (start > 0 && char.IsAsciiLetterLower((char)bytes[start - 1]))
                || (i < bytes.Length && char.IsAsciiLetterLower((char)bytes[i]));
            if (i > start)
                lead += i - start > 3 || (i - start > 1 && !inWord) ? 1 : -1;
        }

        return lead > 0;
    }
}
