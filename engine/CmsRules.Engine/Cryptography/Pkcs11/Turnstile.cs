namespace CmsRules.Cryptography.Pkcs11;

/// <summary>
/// Lets threads into a module one at a time. Unlike a lock, it can be waited for with cancellation, so that a call
/// that hangs in the module holds up no thread but its own.
/// </summary>
internal sealed class Turnstile
{
    private readonly object _gate = new();
    private Turn? _current;
    private int _inside;

    public Turn Enter(CancellationToken cancellation)
    {
        var turn = new Turn(this, cancellation);
        using CancellationTokenRegistration waking = cancellation.Register(WakeAll);
        lock (_gate)
        {
            Wait(() => _current is null, cancellation);
            _current = turn;
            _inside++;
        }

        return turn;
    }

    private void Wait(Func<bool> isOver, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        while (!isOver())
        {
            Monitor.Wait(_gate);
            cancellation.ThrowIfCancellationRequested();
        }
    }

    private void WakeAll()
    {
        lock (_gate)
        {
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>One thread's stay in the module. No other thread enters until it ends, or admits the next.</summary>
    internal sealed class Turn(Turnstile turnstile, CancellationToken cancellation) : IDisposable
    {
        /// <summary>Waits for what threads that entered earlier bring about. It is asked as each leaves.</summary>
        public void WaitUntil(Func<bool> condition)
        {
            using CancellationTokenRegistration waking = cancellation.Register(turnstile.WakeAll);
            lock (turnstile._gate)
            {
                turnstile.Wait(condition, cancellation);
            }
        }

        public void WaitUntilAlone() => WaitUntil(() => turnstile._inside == 1);

        public void AdmitNext()
        {
            lock (turnstile._gate)
            {
                if (turnstile._current == this)
                {
                    turnstile._current = null;
                }

                Monitor.PulseAll(turnstile._gate);
            }
        }

        public void Dispose()
        {
            lock (turnstile._gate)
            {
                turnstile._inside--;
                AdmitNext();
            }
        }
    }
}
