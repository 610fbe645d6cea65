using System.Runtime.InteropServices;
using System.Text;

namespace CmsRules.Tests.Support;

/// <summary>The functions of Cryptoki, by their places in CK_FUNCTION_LIST.</summary>
internal enum Ck
{
    Initialize = 0,
    Finalize = 1,
    OpenSession = 12,
    CloseSession = 13,
    CloseAllSessions = 14,
    Login = 18,
    Logout = 19,
    GetAttributeValue = 24,
    FindObjectsInit = 26,
    FindObjectsFinal = 28,
    DecryptInit = 33,
    Decrypt = 34,
    SignInit = 42,
    GenerateKey = 58,
}

/// <summary>
/// One test's own copy of wrapping-module.c and of the SoftHSM behind it, which the test may finalise or break.
/// </summary>
internal sealed class WrappingModule
{
    public const long None = -1;

    private readonly nint _library;

    public WrappingModule(Scratch scratch)
    {
        string folder = Directory.CreateDirectory(scratch[Guid.NewGuid().ToString("N")]).FullName;
        if (!File.Exists(scratch["wrapper.so"]))
        {
            Compile(scratch, scratch["wrapper.so"], SoftHsm.Library);
        }

        Path = $"{folder}/wrapper.so";
        File.Copy(scratch["wrapper.so"], Path);
        _library = NativeLibrary.Load(Path);

        // The loader would take a copy that kept the name inside it for the original, in tests that come later.
        byte[] backend = File.ReadAllBytes(SoftHsm.Library);
        "libsofthsmX.so"u8.CopyTo(backend.AsSpan(backend.AsSpan().IndexOf("libsofthsm2.so\0"u8)));
        byte[] backendPath = Encoding.UTF8.GetBytes(scratch.Write($"{folder}/backend.so", backend) + '\0');
        Marshal.Copy(backendPath, 0, Export("backend_path"), backendPath.Length);
    }

    private delegate long CallFunction(long place, long a, long b, long c, long d, long e);

    private delegate void ReleaseFunction();

    public string Path { get; }

    /// <summary>A variable of the C file.</summary>
    public long this[string name]
    {
        get => Marshal.ReadInt64(Export(name));
        set => Marshal.WriteInt64(Export(name), value);
    }

    public static void Compile(Scratch scratch, string output, string backend, string parameters = null)
    {
        string[] defined = parameters is null ? [] : [$"-DPARAMETERS=\"{parameters}\""];
        string source = Repository.PathOf("tests/CmsRules.Tests/Support/wrapping-module.c");
        string[] options = ["-shared", "-fPIC", "-pthread", $"-DBACKEND=\"{backend}\"", .. defined];
        Ran ran = scratch.Run("gcc", [.. options, "-o", output, source, "-ldl"]);
        Assert.That(ran.Code, Is.Zero, ran.Errors);
    }

    public long Count(Ck call) => Marshal.ReadInt64(Export("calls"), (int)call * sizeof(long));

    /// <summary>Has a function fail so many times, or only in a decryption with some mechanism.</summary>
    public void Fail(Ck call, long result, long times = long.MaxValue, long mechanism = None)
    {
        (this["failing_function"], this["failing_mechanism"]) = ((long)call, mechanism);
        (this["failure"], this["failures_left"]) = (result, times);
    }

    public void Release() => Marshal.GetDelegateForFunctionPointer<ReleaseFunction>(Export("release"))();

    /// <summary>Calls the module as the rest of the process would, and expects CKR_OK.</summary>
    public void AsHost(Ck call, long a = 0, long b = 0, long c = 0, long d = 0, long e = 0)
    {
        var function = Marshal.GetDelegateForFunctionPointer<CallFunction>(Export("call"));
        Assert.That(function((long)call, a, b, c, d, e), Is.Zero, $"the host's C_{call}");
    }

    public long OpenAsHost(long slot)
    {
        const long SerialSession = 4;
        long[] handle = GC.AllocateArray<long>(1, pinned: true);
        AsHost(Ck.OpenSession, slot, SerialSession, 0, 0, Marshal.UnsafeAddrOfPinnedArrayElement(handle, 0));
        return handle[0];
    }

    private nint Export(string name) => NativeLibrary.GetExport(_library, name);
}
