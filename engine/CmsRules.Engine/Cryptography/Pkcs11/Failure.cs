namespace CmsRules.Cryptography.Pkcs11;

/// <summary>Puts a module's return value into words, with what to do about it.</summary>
internal static class Failure
{
    public static void ThrowIfAny(Function function, ReturnValue result)
    {
        if (result != ReturnValue.Ok)
        {
            throw new IOException(Describe(function, result));
        }
    }

    public static string Describe(Function function, ReturnValue result) =>
        $"{Name(function, result)}; {Advice(function, result)}";

    public static string Name(Function function, ReturnValue result)
    {
        string name = Enum.IsDefined(result)
            ? $"CKR_{Spelling.Kebab(result.ToString()).Replace('-', '_').ToUpperInvariant()}"
            : $"0x{(uint)result:X}";
        return $"the PKCS #11 module failed in C_{function} with {name}";
    }

    /// <summary>Whether the token or the session is at fault, whatever was asked of it.</summary>
    public static bool IsOutage(ReturnValue result) => EndsSession(result)
        || result is ReturnValue.DeviceError or ReturnValue.DeviceRemoved or ReturnValue.TokenNotPresent
            or ReturnValue.UserNotLoggedIn or ReturnValue.OperationActive;

    /// <summary>Whether the session is gone, so that the module may give its handle to another.</summary>
    public static bool EndsSession(ReturnValue result) =>
        result is ReturnValue.SessionClosed or ReturnValue.SessionHandleInvalid or ReturnValue.CryptokiNotInitialized;

    private static string Advice(Function function, ReturnValue result) => result switch
    {
        _ when function == Function.Initialize =>
            "check the module's configuration, and that this process may read it; "
            + "a module that needs parameters, as NSS does, must be initialised by your program first",
        ReturnValue.KeyFunctionNotPermitted =>
            $"set {PermissionFor(function)} on the private key, or import the key again with it",
        ReturnValue.MechanismInvalid or ReturnValue.MechanismParamInvalid or ReturnValue.FunctionNotSupported =>
            $"allow {MechanismsFor(function)} on the token, and in the key's CKA_ALLOWED_MECHANISMS if it has any",
        ReturnValue.KeyTypeInconsistent => "name the certificate's key by object= or id=, as this is of another kind",
        ReturnValue.KeySizeRange or ReturnValue.DomainParamsInvalid or ReturnValue.CurveNotSupported =>
            "use a key of a size or curve that the token supports",
        ReturnValue.AttributeSensitive or ReturnValue.AttributeValueInvalid or ReturnValue.TemplateInconsistent =>
            "let the token show an RSA key's CKA_MODULUS, or derive an ECDH secret that is extractable, not sensitive",
        ReturnValue.UserNotLoggedIn =>
            "give 'pin-env' or 'pin-file', and use a key that does not have CKA_ALWAYS_AUTHENTICATE",
        ReturnValue.PinLocked => "have the token's security officer unlock the PIN",
        ReturnValue.PinExpired or ReturnValue.UserPinNotInitialized =>
            "set a new user PIN with the token's own tool, and give that",
        ReturnValue.UserAnotherAlreadyLoggedIn => "log the security officer out of the token",
        ReturnValue.SessionCount => "close sessions of other programs, or raise the token's limit on them",
        ReturnValue.HostMemory or ReturnValue.DeviceMemory => "free some memory there, and try again",
        ReturnValue.CryptokiNotInitialized => "try again, and restart the process if it goes on",
        ReturnValue.DeviceError or ReturnValue.DeviceRemoved or ReturnValue.TokenNotPresent
            or ReturnValue.TokenNotRecognized or ReturnValue.SlotIdInvalid
            or ReturnValue.SessionClosed or ReturnValue.SessionHandleInvalid =>
            "check that the token is connected and working, and try again",
        _ => "look for the cause in the module's log, and for that value in its manual",
    };

    private static string PermissionFor(Function function) => function switch
    {
        Function.DeriveKey => "CKA_DERIVE",
        Function.SignInit or Function.Sign => "CKA_SIGN",
        _ => "CKA_DECRYPT",
    };

    private static string MechanismsFor(Function function) => function switch
    {
        Function.DeriveKey => "CKM_ECDH1_DERIVE",
        Function.SignInit or Function.Sign => "the key's CKM_RSA_PKCS, CKM_RSA_PKCS_PSS, CKM_ECDSA or CKM_EDDSA",
        Function.DecryptInit or Function.Decrypt => "CKM_RSA_X_509 or CKM_RSA_PKCS",
        _ => $"C_{function}",
    };
}
