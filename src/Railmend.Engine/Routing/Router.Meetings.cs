using Railmend.Engine.Problems;

namespace Railmend.Engine.Routing;

// Keeps a path to the rules that two trains come in the same order wherever they meet.
internal sealed partial class Router
{
    private bool KeepsSameOrders(int parent, int o, in Gap gap)
    {
        foreach (SameOrder rule in _problem.SameOrders[_train])
        {
            bool isOne = _operations[rule.Meetings[0].One.First].Train == _train, concernsIt = false;
            foreach ((Stage one, Stage other) in rule.Meetings)
                concernsIt |= (isOne ? one : other).Contains(o);

            int orders = 0;
            for (int m = 0; concernsIt && m < rule.Meetings.Length; m++)
            {
                (Stage mine, Stage theirs) = isOne ? rule.Meetings[m] : (rule.Meetings[m].Other, rule.Meetings[m].One);
                int rival = _schedule.ChosenIn(theirs);
                if (!_events[rival].IsGhost && (mine.Contains(o) ? gap.EnterBefore - 1 : PositionIn(mine, parent, o)) is { } position)
                    orders |= position < _events[rival].Position ? 1 : 2;
            }

            if (orders == 3)
                return false;
        }

        return true;
    }

    // A position that the train has at one of its stages, on the path of a label; null if that is not yet decided.
    private long? PositionIn(Stage stage, int label, int o)
    {
        if (stage.First <= _stretch.Anchor || stage.End > _stretch.Rejoin)
            return _events[_schedule.ChosenIn(stage)].Position;
        if (stage.First > o)
            return null;
        while (!stage.Contains(_labels[label].Operation))
            label = _labels[label].Parent;
        return _finder.Gaps[_labels[label].Gap].EnterBefore - 1;
    }
}
