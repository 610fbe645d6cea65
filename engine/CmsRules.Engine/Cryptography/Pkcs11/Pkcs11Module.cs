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

    private readonly Dictionary<TokenInfo, Token> _tokens = [];
    private readonly byte* _functions;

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
        var arguments = new InitializeArguments { Flags = new CULong(OsLockingOk) };
        CULong result = ((delegate* unmanaged[Cdecl]<void*, CULong>)this[Function.Initialize])(&arguments);
        if ((ReturnValue)result.Value != ReturnValue.CryptokiAlreadyInitialized)
        {
            Check(Function.Initialize, result);
        }
    }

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

    public static void Check(Function function, CULong result) => Check(function, (ReturnValue)result.Value);

    public static void Check(Function function, ReturnValue result)
    {
        if (result != ReturnValue.Ok)
        {
            string name = Enum.IsDefined(result)
                ? $"CKR_{Spelling.Kebab(result.ToString()).Replace('-', '_').ToUpperInvariant()}"
                : $"0x{(uint)result:X}";
            throw new IOException($"the PKCS #11 module failed in C_{function} with {name}");
        }
    }

    /// <summary>The one token that a URI names. All keys on a token share it, and so its sessions.</summary>
    public Token TokenOf(Pkcs11Uri uri)
    {
        List<Slot> named = Slots().FindAll(slot => uri.Names(slot.Id.Value, slot.Token));
        if (named is not [var only])
        {
            throw new IOException(named.Count == 0
                ? "the module has no token that fits the URI"
                : $"{named.Count} tokens fit the URI; name one by token= or serial=");
        }

        lock (_tokens)
        {
            return _tokens.GetValueOrDefault(only.Token) ?? (_tokens[only.Token] = new Token(this, only));
        }
    }

    /// <summary>The slots that hold an initialised token now.</summary>
    public List<Slot> Slots()
    {
        var list = (delegate* unmanaged[Cdecl]<byte, CULong*, CULong*, CULong>)this[Function.GetSlotList];
        CULong count = default;
        Check(Function.GetSlotList, list(1, null, &count));

        // There is room for a token that is put in between the two calls.
        var ids = new CULong[(int)count.Value + 1];
        count = new CULong((uint)ids.Length);
        fixed (CULong* first = ids)
        {
            Check(Function.GetSlotList, list(1, first, &count));
        }

        return [.. ids.Take((int)count.Value).Select(Describe).OfType<Slot>()];
    }

    private Slot? Describe(CULong id)
    {
        byte* info = stackalloc byte[TokenInfoBytes];
        CULong result = ((delegate* unmanaged[Cdecl]<CULong, byte*, CULong>)this[Function.GetTokenInfo])(id, info);
        var numbers = (CULong*)(info + FlagsAt);
        if (result.Value != 0 || (numbers[0].Value & TokenInitialized) == 0)
        {
            return null;
        }

        string Text(int at, int length) => Encoding.UTF8.GetString(info + at, length).TrimEnd(' ', '\0');
        return new Slot(id, new TokenInfo(Text(0, 32), Text(32, 32), Text(64, 16), Text(80, 16)), numbers[1].Value);
    }
}

/// <summary>A slot and its token, which allows so many sessions; 0 stands for any number.</summary>
internal sealed record Slot(CULong Id, TokenInfo Token, nuint MaxSessions);
