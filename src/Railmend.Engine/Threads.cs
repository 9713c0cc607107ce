using System.Runtime.ExceptionServices;

namespace Railmend.Engine;

/// <summary>Runs numbered tasks at once, each on a thread of its own, so that a busy thread pool cannot hold up a search.</summary>
internal static class Threads
{
    public static void Run(int count, Action<int> task)
    {
        ExceptionDispatchInfo? failure = null;
        void Attempt(int number)
        {
            try
            {
                task(number);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }

        var threads = new Thread[count - 1];
        for (int i = 0; i < threads.Length; i++)
        {
            int number = i + 1;
            threads[i] = new Thread(() => Attempt(number)) { IsBackground = true };
            threads[i].Start();
        }

        Attempt(0);
        foreach (Thread thread in threads)
            thread.Join();
        failure?.Throw();
    }
}
