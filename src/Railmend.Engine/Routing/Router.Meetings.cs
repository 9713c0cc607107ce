using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Routing;

// Keeps a path to the rules that two trains come in the same order wherever they meet.
internal sealed partial class Router
{
    private bool KeepsSameOrders(int parent, int o, in Gap gap)
    {
        foreach (SameOrder rule in _problem.SameOrders[_train])
        {
            bool isOne = _operations[rule.Meetings[0].One.First].Train == _train;
            bool concernsStep = false;
            foreach ((Stage one, Stage other) in rule.Meetings)
                concernsStep |= (isOne ? one : other).Contains(o);
            if (!concernsStep)
                continue;

            (bool leads, bool follows) = (false, false);
            foreach ((Stage one, Stage other) in rule.Meetings)
            {
                (Stage mine, Stage theirs) = isOne ? (one, other) : (other, one);
                ref readonly Event rival = ref _events[_schedule.ChosenIn(theirs)];
                if (rival.IsGhost)
                    continue;
                long? position = mine.Contains(o) ? gap.EnterBefore - 1 : PositionIn(mine, parent, o);
                leads |= position < rival.Position;
                follows |= position >= rival.Position;
            }

            if (leads && follows)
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
