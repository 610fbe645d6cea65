namespace CmsRules.Cryptography.Pkcs11;

/// <summary>The token that a URI names. It finds the token, waits for a session, and retries after a loss.</summary>
internal sealed class Token(Pkcs11Module module, Pkcs11Uri uri, byte[]? pin)
{
    // Nothing tells us when another program closes a session, so the token is asked again for three seconds.
    private const int MaxPauses = 30, PauseMilliseconds = 100;

    // Where the token was last found.
    private SessionPool? _pool;

    /// <summary>Does some work on a session that is logged in.</summary>
    /// <exception cref="IOException">The token is gone, or refuses.</exception>
    public T Use<T>(Func<Session, T> work, CancellationToken cancellation)
    {
        int retries = 0, pauses = 0;
        while (true)
        {
            using (Turnstile.Turn turn = module.Turnstile.Enter(cancellation))
            {
                bool wasIdle = false;
                try
                {
                    if (Take(turn, out wasIdle) is { } session)
                    {
                        return Run(work, session, turn);
                    }
                }
                catch (IOException) when ((wasIdle || module.IsUninitialized) && retries <= SessionPool.MaxSessions)
                {
                    // The login may have timed out, or the token was taken out and put back. Each try drops a session.
                    retries++;
                    continue;
                }
            }

            if (pauses++ == MaxPauses)
            {
                throw new IOException(Failure.Describe(Function.OpenSession, ReturnValue.SessionCount));
            }

            using var never = new ManualResetEventSlim();
            never.Wait(PauseMilliseconds, cancellation);
        }
    }

    private T Run<T>(Func<Session, T> work, Session session, Turnstile.Turn turn)
    {
        SessionPool pool = _pool!;
        if (module.IsThreadSafe)
        {
            turn.AdmitNext();
        }

        try
        {
            T result = work(session);
            pool.Return(session);
            return result;
        }
        catch (NotSupportedException)
        {
            // The package asked for something that the token lacks. Nothing is wrong with the session.
            pool.Return(session);
            throw;
        }
        catch
        {
            pool.Close(session);
            throw;
        }
    }

    /// <summary>A session, or null if others have all of them and none is ours to wait for.</summary>
    private Session? Take(Turnstile.Turn turn, out bool wasIdle)
    {
        while (true)
        {
            turn.WaitUntil(() => _pool is not { IsFull: true, HasIdle: false });
            Session? session = _pool?.TakeIdle(pin);
            if (session is null)
            {
                module.EnsureInitialized(turn);
                _pool = module.PoolOf(FindSlot());
                session = _pool.TakeIdle(pin);
            }

            wasIdle = session is not null;
            if (wasIdle)
            {
                return session;
            }

            SessionPool pool = _pool!;
            int count = pool.Count;
            session = pool.TryOpen(pin);
            if (session is not null || count == 0)
            {
                return session;
            }

            turn.WaitUntil(() => pool.HasIdle || pool.Count < count);
        }
    }

    /// <summary>
    /// The PIN goes to this slot. So the whole URI must fit each time, no second token may fit, and the token must
    /// look like the one that was found before.
    /// </summary>
    private Slot FindSlot()
    {
        TokenInfo? known = _pool?.Slot.Token;
        List<Slot> fitting = module.Slots().FindAll(
            slot => uri.Names(slot.Id.Value, slot.Token) && (known is null || slot.Token == known));
        return fitting switch
        {
            [var only] => only,
            [] when known is null => throw new IOException("the module has no token that fits the URI"),
            [] => throw new IOException("the PKCS #11 token is no longer present; put it back, or reconnect it"),
            _ => throw new IOException($"{fitting.Count} tokens fit the URI; name one by token=, serial= or slot-id="),
        };
    }
}
