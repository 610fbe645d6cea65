using System.Runtime.InteropServices;
using System.Text;

namespace CmsRules.Cryptography.Pkcs11;

/// <summary>
/// A PKCS #11 library, called through function pointers, as those need no code to be made at run time. It stays loaded
/// and is never finalised, since other parts of the process may use it too.
/// </summary>
internal sealed unsafe class Pkcs11Module
{
    private const uint OsLockingOk = 2, TokenInitialized = 0x400;

    // CK_TOKEN_INFO has at most 208 bytes: four texts, and then the flags and the most sessions.
    private const int TokenInfoBytes = 256, FlagsAt = 96;

    // Systems keep modules apart from the libraries that their loader finds.
    private static readonly string[] UnixFolders =
    [
        "/usr/lib/pkcs11", "/usr/lib64/pkcs11", "/usr/lib/x86_64-linux-gnu/pkcs11", "/usr/lib/aarch64-linux-gnu/pkcs11",
        "/usr/lib/softhsm",
    ];

    private static readonly Dictionary<nint, Pkcs11Module> Loaded = [];

    private readonly Dictionary<Slot, SessionPool> _pools = [];
    private readonly byte* _functions;
    private volatile bool _isUninitialized;

    private Pkcs11Module(nint library)
    {
        byte* list = null;
        if (!NativeLibrary.TryGetExport(library, "C_GetFunctionList", out nint export)
            || ((delegate* unmanaged[Cdecl]<byte**, CULong>)export)(&list).Value != 0 || list is null)
        {
            throw new IOException("the file of module-path is not a PKCS #11 module");
        }

        // The list starts with a version of two bytes, which only Windows does not pad.
        _functions = list + (OperatingSystem.IsWindows() ? 2 : sizeof(nint));
    }

    /// <summary>Every call to the module, and every use of what is known about it, needs a turn.</summary>
    public Turnstile Turnstile { get; } = new();

    public RefusedPins RefusedPins { get; } = new();

    /// <summary>Whether it is known to lock. No call tells how someone else has initialised a module.</summary>
    public bool IsThreadSafe { get; private set; }

    /// <summary>Whether it has said so since it was last initialised.</summary>
    public bool IsUninitialized => _isUninitialized;

    public nint this[Function function] =>
        System.Runtime.CompilerServices.Unsafe.ReadUnaligned<nint>(_functions + ((int)function * sizeof(nint)));

    /// <summary>Loads a module by its full path, or by a bare name from where the system keeps them.</summary>
    public static Pkcs11Module Load(string path)
    {
        bool isSearched = !Path.IsPathRooted(path) && !OperatingSystem.IsWindows();
        string[] places = [path, .. isSearched ? UnixFolders.Select(folder => Path.Combine(folder, path)) : []];
        foreach (string place in places)
        {
            if (NativeLibrary.TryLoad(place, out nint library))
            {
                lock (Loaded)
                {
                    return Loaded.GetValueOrDefault(library) ?? (Loaded[library] = new Pkcs11Module(library));
                }
            }
        }

        throw new IOException("the file of module-path is missing, or is no library that this system can load");
    }

    /// <summary>Reads what a function has returned, and notes if the module must be initialised again.</summary>
    public ReturnValue Outcome(CULong returned)
    {
        var result = (ReturnValue)returned.Value;
        if (result == ReturnValue.CryptokiNotInitialized)
        {
            _isUninitialized = true;
        }

        return result;
    }

    /// <summary>
    /// The host may finalise the module between our uses of it, and initialise it again without locking. Only a
    /// session that has lasted shows that it has not.
    /// </summary>
    public void EnsureInitialized(Turnstile.Turn turn)
    {
        if (_pools.Values.Any(pool => pool.IsAlive()) && !_isUninitialized)
        {
            return;
        }

        turn.WaitUntilAlone();
        var initialize = (delegate* unmanaged[Cdecl]<void*, CULong>)this[Function.Initialize];
        var arguments = new InitializeArguments { Flags = new CULong(OsLockingOk) };
        var result = (ReturnValue)initialize(&arguments).Value;
        (IsThreadSafe, _isUninitialized) = (result == ReturnValue.Ok, false);
        if (result == ReturnValue.CantLock)
        {
            result = (ReturnValue)initialize(null).Value;
        }

        if (result != ReturnValue.CryptokiAlreadyInitialized)
        {
            Failure.ThrowIfAny(Function.Initialize, result);
        }
    }

    public SessionPool PoolOf(Slot slot) => _pools.GetValueOrDefault(slot) ?? (_pools[slot] = new(this, slot));

    /// <summary>The slots that hold an initialised token now.</summary>
    public List<Slot> Slots()
    {
        var list = (delegate* unmanaged[Cdecl]<byte, CULong*, CULong*, CULong>)this[Function.GetSlotList];
        CULong count = default;
        Failure.ThrowIfAny(Function.GetSlotList, Outcome(list(1, null, &count)));

        // There is room for a token that is put in between the two calls.
        var ids = new CULong[(int)count.Value + 1];
        count = new CULong((uint)ids.Length);
        fixed (CULong* first = ids)
        {
            Failure.ThrowIfAny(Function.GetSlotList, Outcome(list(1, first, &count)));
        }

        return [.. ids.Take((int)count.Value).Select(Describe).OfType<Slot>()];
    }

    private Slot? Describe(CULong id)
    {
        byte* info = stackalloc byte[TokenInfoBytes];
        CULong result = ((delegate* unmanaged[Cdecl]<CULong, byte*, CULong>)this[Function.GetTokenInfo])(id, info);
        var numbers = (CULong*)(info + FlagsAt);
        if (Outcome(result) != ReturnValue.Ok || (numbers[0].Value & TokenInitialized) == 0)
        {
            return null;
        }

        string Text(int at, int length) => Encoding.UTF8.GetString(info + at, length).TrimEnd(' ', '\0');
        return new Slot(id, new TokenInfo(Text(0, 32), Text(32, 32), Text(64, 16), Text(80, 16)), numbers[1].Value);
    }
}

/// <summary>A slot and its token, which allows so many sessions; 0 stands for any number.</summary>
internal sealed record Slot(CULong Id, TokenInfo Token, nuint MaxSessions);
