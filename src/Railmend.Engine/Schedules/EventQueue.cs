namespace Railmend.Engine.Schedules;

/// <summary>A binary heap of events by position, which holds each event at most once.</summary>
internal sealed class EventQueue(int eventCount)
{
    private readonly bool[] _isQueued = new bool[eventCount];
    private (long Position, int Event)[] _heap = new (long, int)[256];

    public int Count { get; private set; }

    public void Add(int index, long position)
    {
        if (_isQueued[index])
            return;
        _isQueued[index] = true;
        if (Count == _heap.Length)
            Array.Resize(ref _heap, 2 * Count);

        (long Position, int Event)[] heap = _heap;
        int at = Count++;
        while (at > 0)
        {
            int parent = (at - 1) >> 1;
            if (heap[parent].Position <= position)
                break;
            heap[at] = heap[parent];
            at = parent;
        }

        heap[at] = (position, index);
    }

    public int TakeFirst()
    {
        (long Position, int Event)[] heap = _heap;
        int first = heap[0].Event, count = --Count, at = 0;
        (long Position, int Event) last = heap[count];
        for (int child = 1; child < count; child = (2 * at) + 1)
        {
            if (child + 1 < count && heap[child + 1].Position < heap[child].Position)
                child++;
            if (heap[child].Position >= last.Position)
                break;
            heap[at] = heap[child];
            at = child;
        }

        heap[at] = last;
        _isQueued[first] = false;
        return first;
    }

    public void Clear()
    {
        for (int i = 0; i < Count; i++)
            _isQueued[_heap[i].Event] = false;
        Count = 0;
    }
}
