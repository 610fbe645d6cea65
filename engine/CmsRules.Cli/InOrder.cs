using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace CmsRules.Cli;

/// <summary>
/// Works on several threads, and hands the results over in the order of their inputs.
/// </summary>
/// <remarks>
/// No result may depend on the number of threads, but threads share a heap. So the work is done in rounds, and all
/// that cannot be repeated happens between them, while no other thread lives: listing inputs, handing results over,
/// and the second attempt at an input that ran out of memory.
/// </remarks>
internal sealed class InOrder<TInput, TResult>(int jobs, Func<TInput, TResult> work)
    where TResult : class
{
    private const int InputsPerJob = 64;
    private const int MaxInputsPerRound = 256;
    private const int StackBytes = 8 * 1024 * 1024;

    /// <summary>A round begins no input after this time, so that slow work still shows its results.</summary>
    private static readonly TimeSpan RoundTime = TimeSpan.FromSeconds(1);

    /// <summary>The result for an input that runs out of memory even alone.</summary>
    public required Func<TInput, TResult> OutOfMemory { get; init; }

    /// <summary>An input that allows only one attempt, such as a pipe, is worked on alone from the start.</summary>
    public Func<TInput, bool> CanRepeat { get; init; } = _ => true;

    public void Run(IEnumerable<TInput> inputs, Action<TResult> take)
    {
        int roundSize = jobs == 1 ? 1 : Math.Min(jobs * InputsPerJob, MaxInputsPerRound);
        using IEnumerator<TInput> source = inputs.GetEnumerator();
        List<TInput> waiting = [];
        while (true)
        {
            while (waiting.Count < roundSize && source.MoveNext())
            {
                waiting.Add(source.Current);
            }

            if (waiting.Count == 0)
            {
                return;
            }

            // A null result means that the input must be worked on alone: it cannot be repeated, or memory ran out.
            var round = new Round(waiting, input => CanRepeat(input) ? work(input) : null);
            int begun = round.Run(Math.Min(jobs, waiting.Count));
            for (int at = 0; at < begun; at++)
            {
                take(round.Remove(at) ?? Alone(waiting[at]));
            }

            waiting.RemoveRange(0, begun);
        }
    }

    /// <summary>Works on an input while no other thread does, so that it has all the memory.</summary>
    private TResult Alone(TInput input)
    {
        if (CanRepeat(input))
        {
            // Pooled buffers are given back by finalizers, and gaps between large arrays close only on request.
            GC.Collect();
            GC.WaitForPendingFinalizers();
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        try
        {
            return work(input);
        }
        catch (OutOfMemoryException)
        {
            return OutOfMemory(input);
        }
    }

    /// <summary>Some threads at work on a list of inputs. An input that is left without a result ends it.</summary>
    private sealed class Round(List<TInput> inputs, Func<TInput, TResult?> attempt)
    {
        private readonly TResult?[] _results = new TResult?[inputs.Count];
        private readonly long _start = Stopwatch.GetTimestamp();
        private int _begun;
        private volatile bool _ending;
        private Exception? _failure;

        /// <summary>Returns how many inputs were begun, from the first on. That is at least one.</summary>
        public int Run(int threads)
        {
            List<Thread> helpers = new(threads);
            try
            {
                while (helpers.Count < threads - 1)
                {
                    var helper = new Thread(Work, StackBytes) { IsBackground = true };
                    helper.Start();
                    helpers.Add(helper);
                }
            }
            catch (OutOfMemoryException)
            {
                // There is no room for another stack. The threads that did start will work through all the inputs.
            }

            Work();
            foreach (Thread helper in helpers)
            {
                helper.Join();
            }

            if (_failure is not null)
            {
                ExceptionDispatchInfo.Throw(_failure);
            }

            return Math.Min(_begun, inputs.Count);
        }

        public TResult? Remove(int at) => Interlocked.Exchange(ref _results[at], null);

        private void Work()
        {
            while (!_ending)
            {
                int at = Interlocked.Increment(ref _begun) - 1;
                if (at >= inputs.Count)
                {
                    return;
                }

                _results[at] = Attempt(inputs[at]);
                if (_results[at] is null || Stopwatch.GetElapsedTime(_start) > RoundTime)
                {
                    _ending = true;
                }
            }
        }

        private TResult? Attempt(TInput input)
        {
            try
            {
                return attempt(input);
            }
            catch (OutOfMemoryException)
            {
                return null;
            }
            catch (Exception problem)
            {
                _failure ??= problem;
                return null;
            }
        }
    }
}
