using Railmend.Web.Hosting;

namespace Railmend.Web.Solving;

/// <summary>Drops old jobs, and hands memory back once work has ended, since an idle process would never collect.</summary>
internal sealed class Sweeper : IDisposable
{
    private const long WorthCollecting = 4 << 20;
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(3);

    private readonly Timer _timer;
    private long _served;
    private long _allocated = GC.GetTotalAllocatedBytes();

    public Sweeper(Lane[] lanes, JobStore jobs) => _timer = new Timer(_ => Sweep(lanes, jobs), null, Period, Period);

    public void Dispose() => _timer.Dispose();

    private void Sweep(Lane[] lanes, JobStore jobs)
    {
        bool dropped = jobs.Trim();
        long served = lanes.Sum(lane => lane.Served);
        bool isIdle = served == _served && lanes.All(lane => lane.Running + lane.Waiting == 0);
        _served = served;
        if (isIdle && (dropped || GC.GetTotalAllocatedBytes() - _allocated > WorthCollecting))
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            _allocated = GC.GetTotalAllocatedBytes();
        }
    }
}
