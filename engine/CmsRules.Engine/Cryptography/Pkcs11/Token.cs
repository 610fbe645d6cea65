using System.Security.Cryptography;
using System.Text;

namespace CmsRules.Cryptography.Pkcs11;

/// <summary>A token, with the few sessions that all threads take turns on.</summary>
internal sealed class Token(Pkcs11Module module, Slot first)
{
    private const int MaxSessions = 8;

    private readonly int _maxSessions =
        first.MaxSessions is > 0 and < MaxSessions ? (int)first.MaxSessions : MaxSessions;
    private readonly object _gate = new();
    private readonly Stack<Session> _idle = [];
    private readonly List<byte[]> _wrongPins = [];
    private byte[]? _loggedInWith;
    private int _open;

    /// <summary>Does some work on a session that is logged in.</summary>
    /// <exception cref="IOException">The token is gone, or refuses.</exception>
    public T Use<T>(byte[]? pin, Func<Session, T> work)
    {
        for (int attempt = 0; ; attempt++)
        {
            Session session = Take(pin, out bool isNew);
            try
            {
                T result = work(session);
                Return(session);
                return result;
            }
            catch (IOException) when (!isNew && attempt < _maxSessions)
            {
                // The session may have timed out, or the token was taken out and put back. Each turn closes one.
                Close(session);
            }
            catch
            {
                Close(session);
                throw;
            }
        }
    }

    private Session Take(byte[]? pin, out bool isNew)
    {
        lock (_gate)
        {
            while (_idle.Count == 0 && _open == _maxSessions)
            {
                Monitor.Wait(_gate);
            }

            // A login holds for the whole process, so the token itself would not look at a second PIN.
            if (_loggedInWith is not null && !CryptographicOperations.FixedTimeEquals(_loggedInWith, pin))
            {
                throw Refusal("the PIN is not the one with which this process is logged in to the token", pin);
            }

            isNew = _idle.Count == 0;
            return isNew ? Open(pin) : _idle.Pop();
        }
    }

    private Session Open(byte[]? pin)
    {
        Slot slot = module.Slots().Find(slot => slot.Token == first.Token)
            ?? throw new IOException("the PKCS #11 token is no longer present");
        var session = new Session(module, slot.Id);
        _open++;
        try
        {
            if (pin is not null)
            {
                LogIn(session, pin);
            }

            return session;
        }
        catch
        {
            Close(session);
            throw;
        }
    }

    /// <summary>A few wrong tries lock a token, so a PIN that it has refused is never sent again.</summary>
    private void LogIn(Session session, byte[] pin)
    {
        bool isKnownWrong = _wrongPins.Exists(wrong => CryptographicOperations.FixedTimeEquals(wrong, pin));
        ReturnValue result = isKnownWrong ? ReturnValue.PinIncorrect : session.LogIn(pin);
        if (result is ReturnValue.PinIncorrect or ReturnValue.PinInvalid or ReturnValue.PinLenRange)
        {
            if (!isKnownWrong)
            {
                _wrongPins.Add(pin);
            }

            throw Refusal("the token refuses the PIN", pin);
        }

        if (result != ReturnValue.UserAlreadyLoggedIn)
        {
            Pkcs11Module.Check(Function.Login, result);
            _loggedInWith = pin;
        }
    }

    private static IOException Refusal(string problem, byte[]? pin) =>
        new(problem + StrayCharacters.Remark("PIN", Encoding.UTF8.GetString(pin ?? [])));

    private void Return(Session session)
    {
        lock (_gate)
        {
            _idle.Push(session);
            Monitor.PulseAll(_gate);
        }
    }

    private void Close(Session session)
    {
        lock (_gate)
        {
            session.Close();
            _open--;
            if (_open == 0)
            {
                // Closing the last session logs out.
                _loggedInWith = null;
            }

            Monitor.PulseAll(_gate);
        }
    }
}
