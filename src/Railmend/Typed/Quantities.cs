using System.Globalization;

namespace Railmend.Typed;

/// <summary>Reads the numbers, durations and times that options take.</summary>
internal static class Quantities
{
    private const int LongestDuration = 30 * 24 * 3600;

    public static long Whole(string text, long least, long most) =>
        long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long value) && least <= value && value <= most
            ? value
            : throw new InputException($"Give a whole number from {least} to {most}.");

    public static ClockTime Time(string text) => ClockTime.TryParse(text, out ClockTime time)
        ? time
        : throw new InputException($"'{text}' is not a time. Write H:MM or H:MM:SS, such as 14:05.");

    /// <summary>Reads <c>14:00-14:30</c> or <c>14:00+30m</c>.</summary>
    public static (ClockTime Start, ClockTime End) Period(string text)
    {
        int sign = text.AsSpan().IndexOfAny('-', '–', '+');
        if (sign < 0)
            throw new InputException($"'{text}' is not a period. Write it as 14:00-14:30 or 14:00+30m.");

        ClockTime start = Time(text[..sign]);
        ClockTime end = text[sign] == '+' ? start + Seconds(text[(sign + 1)..]) : Time(text[(sign + 1)..]);
        return end > start
            ? (start, end)
            : throw new InputException($"The period '{text}' does not end after it starts. Past midnight, count on: 23:30-24:15.");
    }

    /// <summary>Reads a duration of whole seconds with its units, such as <c>90s</c>, <c>12m</c> or <c>1h30m</c>.</summary>
    public static int Seconds(string text)
    {
        decimal seconds = Duration(text);
        return seconds == decimal.Truncate(seconds)
            ? (int)seconds
            : throw new InputException($"'{text}' is not a whole number of seconds.");
    }

    /// <summary>Reads a time limit, where a bare number means seconds.</summary>
    public static TimeSpan TimeLimit(string text)
    {
        decimal seconds = Number(text) ?? (text.Any(char.IsLetter) ? Duration(text) : 0);
        return seconds is >= 0.001m and <= LongestDuration
            ? TimeSpan.FromSeconds((double)seconds)
            : throw new InputException($"Give a number of seconds from 0.001 to {LongestDuration}, such as 10 or 0.5.");
    }

    public static double Cost(string text) => Number(text) is { } cost and <= 1_000_000_000
        ? (double)cost
        : throw new InputException("Give a cost from 0 to 1000000000 in the objective's unit, such as 120 for two minutes of delay.");

    /// <summary>Reads <c>80</c> or the range <c>150-170</c>.</summary>
    public static (double Kmh, double? UpTo) Speeds(string text) => text.Split('-', '–') is [[_, ..] low, [_, ..] high]
        ? (Speed(low), Speed(high))
        : (Speed(text), null);

    private static double Speed(string text)
    {
        string digits = text.Replace("km/h", "", StringComparison.OrdinalIgnoreCase).Replace("kmh", "", StringComparison.OrdinalIgnoreCase);
        return Number(digits) is { } kmh and > 0
            ? (double)kmh
            : throw new InputException($"'{text}' is not a speed. Give km/h above 0, such as 80.");
    }

    private static decimal Duration(string text)
    {
        if (Number(text) is not null)
            throw new InputException($"'{text}' has no unit. Write {text.Trim()}m for minutes or {text.Trim()}s for seconds.");

        decimal seconds = 0;
        string rest = text.Replace(" ", "", StringComparison.Ordinal);
        do
        {
            string digits = string.Concat(rest.TakeWhile(each => !char.IsLetter(each)));
            string unit = string.Concat(rest.Skip(digits.Length).TakeWhile(char.IsLetter));
            seconds += (Number(digits) is { } number ? Math.Min(number, LongestDuration + 1) * UnitLength(unit) : null)
                ?? throw new InputException($"'{text}' is not a duration. Write it as 90s, 12m or 1h30m.");
            rest = rest[(digits.Length + unit.Length)..];
        }
        while (rest.Length > 0);

        return seconds <= LongestDuration ? seconds : throw new InputException($"'{text}' is too long. The limit is 30 days.");
    }

    private static int? UnitLength(string unit) => unit.ToLowerInvariant() switch
    {
        "s" or "sec" or "second" or "seconds" => 1,
        "m" or "min" or "minute" or "minutes" => 60,
        "h" or "hour" or "hours" => 3600,
        _ => null,
    };

    private static decimal? Number(string text) =>
        decimal.TryParse(text.Trim(), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal value) ? value : null;
}
