namespace Railmend.Explaining;

/// <summary>Sets a replan's orders against those of the earlier plan that are still to be carried out.</summary>
internal static class OrderChanges
{
    public static (DispatchOrder[] Orders, DispatchOrder[] Withdrawn) Of(IEnumerable<DispatchOrder> orders, IEnumerable<DispatchOrder> earlier)
    {
        List<DispatchOrder> open = [.. earlier];
        ILookup<(string, int, OrderKind), DispatchOrder> byTopic = open.ToLookup(TopicOf);
        var taken = new HashSet<DispatchOrder>(ReferenceEqualityComparer.Instance);
        DispatchOrder? Take(DispatchOrder order, bool sameGist) =>
            byTopic[TopicOf(order)].FirstOrDefault(each => (each.Gist == order.Gist) == sameGist && taken.Add(each));

        DispatchOrder[] marked = [.. orders.Select(order => Take(order, sameGist: true) is null ? order : order with { Status = OrderStatus.Unchanged })];
        for (int i = 0; i < marked.Length; i++)
        {
            if (marked[i].Status is not null)
                continue;
            DispatchOrder? replaced = Take(marked[i], sameGist: false);
            marked[i] = marked[i] with { Status = replaced is null ? OrderStatus.New : OrderStatus.Changed, Replaces = replaced };
        }
        return (marked, [.. open.Where(order => !taken.Contains(order))]);
    }

    // A wait is the same order, whether the train makes it by stopping or by running slowly.
    private static (string Train, int Event, OrderKind Kind) TopicOf(DispatchOrder order) =>
        (order.Train, order.Event, order.Kind is OrderKind.Stop or OrderKind.Slow ? OrderKind.Hold : order.Kind);
}
