using System.Runtime.ExceptionServices;

namespace CmsRules.Cli;

/// <summary>Works on several threads, and hands the results over in the order of their inputs.</summary>
internal sealed class InOrder<TInput, TResult>(
    IEnumerator<TInput> inputs,
    Func<TInput, TResult> work,
    Action<TResult> take,
    int window)
{
    private readonly object _gate = new();
    private readonly Dictionary<int, TResult> _waiting = [];
    private ExceptionDispatchInfo? _failure;
    private int _started;
    private int _taken;

    /// <summary>Only a few results wait at any time, so memory does not grow with the number of inputs.</summary>
    public static void Run(IEnumerable<TInput> inputs, int jobs, Func<TInput, TResult> work, Action<TResult> take)
    {
        using IEnumerator<TInput> each = inputs.GetEnumerator();
        var run = new InOrder<TInput, TResult>(each, work, take, jobs * 16);
        List<Thread> helpers = [];
        run.Work(() =>
        {
            // One input needs no second thread.
            if (run._started > 1 && helpers.Count < jobs - 1)
            {
                helpers.Add(new Thread(() => run.Work(null), 8 * 1024 * 1024) { IsBackground = true });
                helpers[^1].Start();
            }
        });
        helpers.ForEach(helper => helper.Join());
        run._failure?.Throw();
    }

    private void Work(Action? afterStart)
    {
        try
        {
            while (TryStart(out TInput input, out int position))
            {
                afterStart?.Invoke();
                Finish(position, work(input));
            }
        }
        catch (Exception problem)
        {
            lock (_gate)
            {
                _failure ??= ExceptionDispatchInfo.Capture(problem);
                Monitor.PulseAll(_gate);
            }
        }
    }

    private bool TryStart(out TInput input, out int position)
    {
        lock (_gate)
        {
            while (_started - _taken >= window && _failure is null)
            {
                Monitor.Wait(_gate);
            }

            bool more = _failure is null && inputs.MoveNext();
            (input, position) = more ? (inputs.Current, _started++) : (default!, 0);
            return more;
        }
    }

    private void Finish(int position, TResult result)
    {
        lock (_gate)
        {
            _waiting[position] = result;
            while (_failure is null && _waiting.Remove(_taken, out TResult? next))
            {
                take(next);
                _taken++;
            }

            Monitor.PulseAll(_gate);
        }
    }
}
