using System.Runtime.CompilerServices;

namespace Railmend.Engine.Schedules;

/// <summary>A list of structs that can be changed in place, and is emptied and refilled without allocating.</summary>
internal sealed class Pool<T>
    where T : struct
{
    private T[] _items = new T[64];

    public int Count { get; set; }

    public Span<T> Items => _items.AsSpan(0, Count);

    /// <summary>A reference that is good until the next <see cref="Add"/>.</summary>
    public ref T this[int index] => ref _items[index];

    public void Clear() => Count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(in T item)
    {
        if (Count == _items.Length)
            Array.Resize(ref _items, 2 * Count);
        _items[Count] = item;
        return Count++;
    }
}
