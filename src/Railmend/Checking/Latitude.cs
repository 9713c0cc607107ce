namespace Railmend.Checking;

/// <summary>Which of its permissions a lone train uses.</summary>
internal enum Latitude
{
    /// <summary>None: it is never early and keeps to its usual track.</summary>
    Timetabled,

    /// <summary>It may be early, but keeps close to the timetable.</summary>
    EarlyIfNeeded,

    /// <summary>It is as early as it may be, on either track.</summary>
    Free,
}
