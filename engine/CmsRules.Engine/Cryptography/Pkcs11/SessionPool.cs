using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;

namespace CmsRules.Cryptography.Pkcs11;

/// <summary>
/// Our sessions with the token in one slot, which all of its keys share. Only the thread whose turn it is may take or
/// open one, but any may give one back.
/// </summary>
internal sealed class SessionPool(Pkcs11Module module, Slot slot)
{
    public const int MaxSessions = 8;

    private readonly ConcurrentStack<Session> _idle = [];
    private readonly ConcurrentQueue<Session> _unclosed = [];
    private byte[]? _loggedInWith;
    private int _count;

    public Slot Slot => slot;

    /// <summary>How many are open, whether idle or in use.</summary>
    public int Count => Volatile.Read(ref _count);

    public bool IsFull => Count >= (slot.MaxSessions is > 0 and < MaxSessions ? (int)slot.MaxSessions : MaxSessions);

    public bool HasIdle => !_idle.IsEmpty;

    /// <summary>Whether a session is in use, or is idle and still ours.</summary>
    public bool IsAlive()
    {
        if (PopLiving() is { } session)
        {
            _idle.Push(session);
        }

        return Count > 0;
    }

    public Session? TakeIdle(byte[]? pin)
    {
        Session? session = PopLiving();

        // A login holds for the whole process, so the token itself would not look at a second PIN.
        if (Count > 0 && _loggedInWith is not null && !CryptographicOperations.FixedTimeEquals(_loggedInWith, pin))
        {
            if (session is not null)
            {
                _idle.Push(session);
            }

            throw Refusal("the PIN is not the one with which this process is logged in to the token", pin);
        }

        return session;
    }

    /// <summary>A new session that is logged in, or null if the token has none to spare.</summary>
    public Session? TryOpen(byte[]? pin)
    {
        CloseLeftovers();
        if (IsFull || Session.TryOpen(module, slot.Id) is not { } session)
        {
            return null;
        }

        if (Interlocked.Increment(ref _count) == 1)
        {
            // The end of the last session was a logout.
            _loggedInWith = null;
        }

        try
        {
            if (pin is not null)
            {
                LogIn(session, pin);
            }

            session.Mark();
            return session;
        }
        catch
        {
            Close(session);
            throw;
        }
    }

    /// <summary>Keeps a session for later, if it can then be told from one of the host's.</summary>
    public void Return(Session session)
    {
        if (session.IsMarked)
        {
            _idle.Push(session);
        }
        else
        {
            Close(session);
        }
    }

    public void Close(Session session)
    {
        if (!session.TryClose())
        {
            _unclosed.Enqueue(session);
        }

        Interlocked.Decrement(ref _count);
    }

    /// <summary>Sessions that could not be closed during a fault would otherwise use up the token's.</summary>
    private void CloseLeftovers()
    {
        for (int left = _unclosed.Count; left > 0 && _unclosed.TryDequeue(out Session? session); left--)
        {
            if (!session.TryClose() && left <= MaxSessions)
            {
                _unclosed.Enqueue(session);
            }
        }
    }

    private Session? PopLiving()
    {
        while (_idle.TryPop(out Session? session))
        {
            if (session.IsStillOurs())
            {
                return session;
            }

            Close(session);
        }

        return null;
    }

    private void LogIn(Session session, byte[] pin)
    {
        const string Refused = "the token refuses the PIN";
        if (module.RefusedPins.Has(slot, pin, module.Slots()))
        {
            throw Refusal(Refused, pin);
        }

        ReturnValue result = session.LogIn(pin);
        if (result is ReturnValue.PinIncorrect or ReturnValue.PinInvalid or ReturnValue.PinLenRange)
        {
            module.RefusedPins.Add(slot, pin);
            throw Refusal(Refused, pin);
        }

        if (result != ReturnValue.UserAlreadyLoggedIn)
        {
            Failure.ThrowIfAny(Function.Login, result);
            _loggedInWith = pin;
        }
    }

    private static IOException Refusal(string problem, byte[]? pin) =>
        new(problem + StrayCharacters.Remark("PIN", Encoding.UTF8.GetString(pin ?? [])));
}
