namespace Railmend.Engine.Schedules;

/// <summary>Old values of an array's elements, kept so that they can be put back.</summary>
internal sealed class Trail<T>
    where T : struct
{
    private (int Index, T Old)[] _entries = new (int, T)[256];
    private int _count;

    public ReadOnlySpan<(int Index, T Old)> Entries => _entries.AsSpan(0, _count);

    public void Add(int index, in T old)
    {
        if (_count == _entries.Length)
            Array.Resize(ref _entries, 2 * _count);
        _entries[_count++] = (index, old);
    }

    public void Clear() => _count = 0;

    public void Restore(T[] array)
    {
        for (int i = _count - 1; i >= 0; i--)
            array[_entries[i].Index] = _entries[i].Old;
        _count = 0;
    }
}
