using System.Runtime.InteropServices;

namespace CmsRules.Cryptography.Pkcs11;

// The numbers and structures of PKCS #11 that are used here. CK_ULONG is C's unsigned long. Windows packs the
// structures, and elsewhere all of their fields are as wide as a pointer, so that no platform has padding.

/// <summary>Places in CK_FUNCTION_LIST.</summary>
internal enum Function
{
    Initialize = 0,
    GetSlotList = 4,
    GetTokenInfo = 6,
    OpenSession = 12,
    CloseSession = 13,
    Login = 18,
    DestroyObject = 22,
    GetAttributeValue = 24,
    FindObjectsInit = 26,
    FindObjects = 27,
    FindObjectsFinal = 28,
    DecryptInit = 33,
    Decrypt = 34,
    SignInit = 42,
    Sign = 43,
    GenerateKey = 58,
    DeriveKey = 62,
}

/// <summary>CK_RV.</summary>
internal enum ReturnValue : uint
{
    Ok = 0,
    HostMemory = 0x02,
    SlotIdInvalid = 0x03,
    GeneralError = 0x05,
    FunctionFailed = 0x06,
    ArgumentsBad = 0x07,
    CantLock = 0x0A,
    AttributeSensitive = 0x11,
    AttributeTypeInvalid = 0x12,
    AttributeValueInvalid = 0x13,
    DataLenRange = 0x21,
    DeviceError = 0x30,
    DeviceMemory = 0x31,
    DeviceRemoved = 0x32,
    EncryptedDataInvalid = 0x40,
    FunctionNotSupported = 0x54,
    KeyHandleInvalid = 0x60,
    KeySizeRange = 0x62,
    KeyTypeInconsistent = 0x63,
    KeyFunctionNotPermitted = 0x68,
    MechanismInvalid = 0x70,
    MechanismParamInvalid = 0x71,
    ObjectHandleInvalid = 0x82,
    OperationActive = 0x90,
    PinIncorrect = 0xA0,
    PinInvalid = 0xA1,
    PinLenRange = 0xA2,
    PinExpired = 0xA3,
    PinLocked = 0xA4,
    SessionClosed = 0xB0,
    SessionCount = 0xB1,
    SessionHandleInvalid = 0xB3,
    TemplateInconsistent = 0xD1,
    TokenNotPresent = 0xE0,
    TokenNotRecognized = 0xE1,
    UserAlreadyLoggedIn = 0x100,
    UserNotLoggedIn = 0x101,
    UserPinNotInitialized = 0x102,
    UserAnotherAlreadyLoggedIn = 0x104,
    DomainParamsInvalid = 0x130,
    CurveNotSupported = 0x140,
    BufferTooSmall = 0x150,
    CryptokiNotInitialized = 0x190,
    CryptokiAlreadyInitialized = 0x191,
}

/// <summary>CK_ATTRIBUTE_TYPE.</summary>
internal enum AttributeType : uint
{
    Class = 0,
    Token = 1,
    Private = 2,
    Label = 3,
    Value = 0x11,
    KeyType = 0x100,
    Id = 0x102,
    Sensitive = 0x103,
    Modulus = 0x120,
    ValueLen = 0x161,
    Extractable = 0x162,
}

/// <summary>CK_MECHANISM_TYPE.</summary>
internal enum MechanismType : uint
{
    RsaPkcs = 1,
    RsaX509 = 3,
    RsaPkcsOaep = 9,
    RsaPkcsPss = 0xD,
    Ecdsa = 0x1041,
    Ecdh1Derive = 0x1050,
    Eddsa = 0x1057,
    AesKeyGen = 0x1080,
}

/// <summary>CK_ATTRIBUTE and CK_MECHANISM, which have the same layout.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly unsafe struct TypedValue(uint type, void* value, int length)
{
    public readonly CULong Type = new(type);
    public readonly void* Value = value;
    public readonly CULong Length = new((uint)length);
}

/// <summary>CK_C_INITIALIZE_ARGS.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct InitializeArguments
{
    public nint CreateMutex, DestroyMutex, LockMutex, UnlockMutex;
    public CULong Flags;
    public nint Reserved;
}

/// <summary>CK_RSA_PKCS_PSS_PARAMS.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct PssParameters
{
    public CULong Hash, Mask, SaltLength;
}

/// <summary>CK_RSA_PKCS_OAEP_PARAMS.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal unsafe struct OaepParameters
{
    public CULong Hash, Mask, Source;
    public byte* Label;
    public CULong LabelLength;
}

/// <summary>CK_ECDH1_DERIVE_PARAMS.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal unsafe struct EcdhParameters
{
    public CULong Kdf, SharedDataLength;
    public byte* SharedData;
    public CULong PublicDataLength;
    public byte* PublicData;
}

/// <summary>The parts of CK_TOKEN_INFO that tell one token from another.</summary>
internal sealed record TokenInfo(string Label, string Manufacturer, string Model, string Serial);
