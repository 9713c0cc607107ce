namespace Railmend.Engine.Routing;

/// <summary>The best few labels of one operation, in order of rank.</summary>
internal sealed class Beam
{
    private Label[] _labels = new Label[8];
    private int _width;
    private int _count;

    public ReadOnlySpan<Label> Labels => _labels.AsSpan(0, _count);

    /// <summary>A label of this rank or worse would not be kept.</summary>
    public double Cutoff => _count < _width ? double.PositiveInfinity : _labels[_count - 1].Rank;

    public void Begin(int width)
    {
        if (_labels.Length < width)
            _labels = new Label[width];
        (_width, _count) = (width, 0);
    }

    public bool Offer(in Label label)
    {
        if (!(label.Rank < Cutoff))
            return false;
        for (int i = 0; i < _count; i++)
        {
            if (Dominates(_labels[i], label))
                return false;
        }

        int kept = 0;
        for (int i = 0; i < _count; i++)
        {
            if (Dominates(label, _labels[i]))
                continue;
            if (kept != i)
                _labels[kept] = _labels[i];
            kept++;
        }

        _count = Math.Min(kept + 1, _width);
        int at = _count - 1;
        for (; at > 0 && _labels[at - 1].Rank > label.Rank; at--)
            _labels[at] = _labels[at - 1];
        _labels[at] = label;
        return true;
    }

    private static bool Dominates(in Label one, in Label other) => one.Gap == other.Gap && one.Time <= other.Time && one.Cost <= other.Cost;
}
