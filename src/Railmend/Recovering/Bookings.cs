using Railmend.Model;

namespace Railmend.Recovering;

/// <summary>A unit's use of a track or a line.</summary>
/// <param name="Start">When it takes it.</param>
/// <param name="End">When it gives it back.</param>
/// <param name="Unit">The unit, or <see cref="Bookings.Nobody"/>.</param>
/// <param name="Way">On a line, its direction.</param>
internal readonly record struct Booking(int Start, int End, int Unit, int Way = 0);

/// <summary>When a run may enter and leave a line, if it is to fit between two others.</summary>
internal readonly record struct Gap(int FirstEntry, int LastEntry, int FirstExit, int LastExit);

/// <summary>The bookings of one station track or one line, in order of start.</summary>
internal sealed class Bookings
{
    public const int Nobody = -1;

    private Booking[] _items = [];

    public int Count { get; private set; }

    public ref readonly Booking this[int index] => ref _items[index];

    public void Add(Booking booking)
    {
        if (Count == _items.Length)
            Array.Resize(ref _items, Math.Max(16, 2 * Count));
        int index = CountUntil(booking.Start);
        Array.Copy(_items, index, _items, index + 1, Count++ - index);
        _items[index] = booking;
    }

    public void Remove(Booking booking)
    {
        int index = CountUntil(booking.Start) - 1;
        while (_items[index] != booking)
            index--;
        Array.Copy(_items, index + 1, _items, index, --Count - index);
    }

    /// <summary>How many start at or before a time.</summary>
    public int CountUntil(int time)
    {
        Booking[] items = _items;
        int low = 0, high = Count;
        while (low < high)
        {
            int middle = (low + high) >> 1;
            if (items[middle].Start <= time)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    /// <summary>Until when a track stays free from a time on. It is not after that time if the track is taken then.</summary>
    public int FreeUntil(int time)
    {
        int index = CountUntil(time);
        return index > 0 && _items[index - 1].End > time ? time : StartOf(index);
    }

    public int StartOf(int index) => index < Count ? _items[index].Start : Journey.Unlimited;

    /// <summary>The room that a line leaves for a run before the booking with an index.</summary>
    public Gap GapBefore(int index, Step step)
    {
        int firstEntry = 0, firstExit = 0, lastEntry = Journey.Unlimited, lastExit = Journey.Unlimited;
        if (index > 0)
        {
            ref readonly Booking ahead = ref _items[index - 1];
            (firstEntry, firstExit) = ahead.Way == step.Way ? (ahead.Start + step.Headway, ahead.End + step.Headway) : (0, 0);
            if (ahead.Way != step.Way || step.OneAtATime)
                firstEntry = Math.Max(firstEntry, ahead.End + step.Clearance);
        }
        if (index < Count)
        {
            ref readonly Booking behind = ref _items[index];
            (lastEntry, lastExit) = behind.Way == step.Way ? (behind.Start - step.Headway, behind.End - step.Headway) : (lastEntry, lastExit);
            if (behind.Way != step.Way || step.OneAtATime)
                lastExit = Math.Min(lastExit, behind.Start - step.Clearance);
        }
        return new Gap(firstEntry, lastEntry, firstExit, lastExit);
    }
}
