using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace CmsRules.Cryptography.Pkcs11;

/// <summary>One session, for one thread at a time. A call that the module refuses throws an IOException.</summary>
internal sealed unsafe class Session
{
    private const uint SerialSession = 4, User = 1, PrivateKeyClass = 3, SecretKeyClass = 4, GenericSecret = 0x10;
    private const uint NoKdf = 1, DataSpecified = 1;

    // It holds a signature, a plaintext or a modulus of RSA with 32,768 bits.
    private const int MaxOutput = 4096;

    private const int MarkKeyBytes = 32;

    private readonly Pkcs11Module _module;
    private readonly CULong _handle;
    private (CULong Object, byte[] Label)? _mark;
    private bool _isGone;

    private Session(Pkcs11Module module, CULong handle) => (_module, _handle) = (module, handle);

    public bool IsMarked => _mark is not null;

    /// <summary>A new session, or null if the token has too many.</summary>
    public static Session? TryOpen(Pkcs11Module module, CULong slot)
    {
        var open = (delegate* unmanaged[Cdecl]<CULong, CULong, void*, void*, CULong*, CULong>)
            module[Function.OpenSession];
        CULong handle = default;
        ReturnValue result = module.Outcome(open(slot, new CULong(SerialSession), null, null, &handle));
        if (result == ReturnValue.SessionCount)
        {
            return null;
        }

        Failure.ThrowIfAny(Function.OpenSession, result);
        return new Session(module, handle);
    }

    /// <summary>
    /// Once a session has ended, the module may give its handle to the host. A session object ends with its session,
    /// so one with a random label shows that the handle is still ours. It is a generated key, which is never used, as
    /// tokens that import nothing still make those. A token that refuses leaves the session unmarked.
    /// </summary>
    public void Mark()
    {
        var generate = (delegate* unmanaged[Cdecl]<CULong, TypedValue*, TypedValue*, CULong, CULong*, CULong>)
            _module[Function.GenerateKey];
        byte[] label = Encoding.ASCII.GetBytes($"cmsrules-{Guid.NewGuid():N}"[..32]);
        var how = new TypedValue((uint)MechanismType.AesKeyGen, null, 0);
        CULong key = default, valueLength = Number(MarkKeyBytes);
        byte no = 0;
        fixed (byte* text = label)
        {
            // It is not private, so that it outlasts a logout, as the session does.
            const int Length = 4;
            TypedValue* template = stackalloc TypedValue[Length]
            {
                Attribute(AttributeType.Token, &no, 1),
                Attribute(AttributeType.Private, &no, 1),
                Attribute(AttributeType.Label, text, label.Length),
                Attribute(AttributeType.ValueLen, &valueLength, sizeof(CULong)),
            };
            if (Outcome(generate(_handle, &how, template, Number(Length), &key)) != ReturnValue.Ok)
            {
                return;
            }
        }

        // A token may have cut the label short, or dropped it.
        if (TryRead(key, AttributeType.Label, out byte[] kept) == ReturnValue.Ok && kept.SequenceEqual(label))
        {
            _mark = (key, label);
        }
    }

    /// <summary>This only reads, so it changes nothing in a session that has become the host's.</summary>
    public bool IsStillOurs()
    {
        if (_isGone || _mark is not { } mark)
        {
            return !_isGone;
        }

        ReturnValue result = TryRead(mark.Object, AttributeType.Label, out byte[] label);
        if (result == ReturnValue.Ok && label.AsSpan().SequenceEqual(mark.Label))
        {
            return true;
        }

        // Any other result may be a passing fault, after which the mark can be read again.
        _isGone |= result is ReturnValue.Ok or ReturnValue.ObjectHandleInvalid;
        return false;
    }

    /// <summary>Whether it has ended. It has not if the token cannot say now whose it is.</summary>
    public bool TryClose()
    {
        if (IsStillOurs())
        {
            // The result is of no use: a session that cannot be closed is gone already.
            _ = ((delegate* unmanaged[Cdecl]<CULong, CULong>)_module[Function.CloseSession])(_handle);
            _isGone = true;
        }

        return _isGone;
    }

    public ReturnValue LogIn(byte[] pin)
    {
        var login = (delegate* unmanaged[Cdecl]<CULong, CULong, byte*, CULong, CULong>)_module[Function.Login];
        fixed (byte* bytes = pin)
        {
            return Outcome(login(_handle, new CULong(User), bytes, Number(pin.Length)));
        }
    }

    /// <summary>The one private key that a URI names.</summary>
    public CULong FindKey(Pkcs11Uri uri)
    {
        var start = (delegate* unmanaged[Cdecl]<CULong, TypedValue*, CULong, CULong>)_module[Function.FindObjectsInit];
        var find = (delegate* unmanaged[Cdecl]<CULong, CULong*, CULong, CULong*, CULong>)_module[Function.FindObjects];
        var finish = (delegate* unmanaged[Cdecl]<CULong, CULong>)_module[Function.FindObjectsFinal];
        var keyClass = new CULong(PrivateKeyClass);
        fixed (byte* label = uri.Label, id = uri.Id)
        {
            TypedValue* template = stackalloc TypedValue[3];
            int length = 0;
            template[length++] = Attribute(AttributeType.Class, &keyClass, sizeof(CULong));
            if (uri.Label is not null)
            {
                template[length++] = Attribute(AttributeType.Label, label, uri.Label.Length);
            }

            if (uri.Id is not null)
            {
                template[length++] = Attribute(AttributeType.Id, id, uri.Id.Length);
            }

            Check(Function.FindObjectsInit, start(_handle, template, Number(length)));
        }

        CULong* found = stackalloc CULong[2];
        CULong count = default;
        Check(Function.FindObjects, find(_handle, found, Number(2), &count));
        Check(Function.FindObjectsFinal, finish(_handle));
        return count.Value switch
        {
            0 => throw new IOException("the token has no private key that fits the URI, or shows it only with a PIN"),
            1 => found[0],
            _ => throw new IOException("several private keys fit the URI; name one by object= or id="),
        };
    }

    public byte[] Read(CULong item, AttributeType type)
    {
        Failure.ThrowIfAny(Function.GetAttributeValue, TryRead(item, type, out byte[] value));
        return value;
    }

    public byte[] Sign(CULong key, MechanismType mechanism, ReadOnlySpan<byte> data, PssParameters? pss = null)
    {
        PssParameters parameters = pss.GetValueOrDefault();
        TypedValue how = pss is null
            ? new((uint)mechanism, null, 0)
            : new((uint)mechanism, &parameters, sizeof(PssParameters));
        Failure.ThrowIfAny(Function.SignInit, Start(Function.SignInit, how, key));
        Failure.ThrowIfAny(Function.Sign, Run(Function.Sign, data, out byte[] signature));
        return signature;
    }

    /// <summary>Decrypts with a mechanism that has no parameters.</summary>
    public Decryption Decrypt(CULong key, MechanismType mechanism, ReadOnlySpan<byte> ciphertext) =>
        Decrypt(key, new TypedValue((uint)mechanism, null, 0), ciphertext);

    public Decryption DecryptOaep(
        CULong key, (uint Hash, uint Mask) digests, ReadOnlySpan<byte> label, ReadOnlySpan<byte> ciphertext)
    {
        fixed (byte* bytes = label)
        {
            var parameters = new OaepParameters
            {
                Hash = new CULong(digests.Hash),
                Mask = new CULong(digests.Mask),
                Source = new CULong(DataSpecified),
                Label = bytes,
                LabelLength = Number(label.Length),
            };
            var how = new TypedValue((uint)MechanismType.RsaPkcsOaep, &parameters, sizeof(OaepParameters));
            return Decrypt(key, how, ciphertext);
        }
    }

    /// <summary>The raw secret of ECDH. The module makes an object of it, which lasts only for this call.</summary>
    public byte[] Agree(CULong key, ReadOnlySpan<byte> point, int length)
    {
        var derive = (delegate* unmanaged[Cdecl]<CULong, TypedValue*, CULong, TypedValue*, CULong, CULong*, CULong>)
            _module[Function.DeriveKey];
        var destroy = (delegate* unmanaged[Cdecl]<CULong, CULong, CULong>)_module[Function.DestroyObject];
        CULong keyClass = new(SecretKeyClass), keyType = new(GenericSecret), valueLength = Number(length);
        byte no = 0, yes = 1;
        ReadOnlySpan<TypedValue> template =
        [
            Attribute(AttributeType.Class, &keyClass, sizeof(CULong)),
            Attribute(AttributeType.KeyType, &keyType, sizeof(CULong)),
            Attribute(AttributeType.ValueLen, &valueLength, sizeof(CULong)),
            Attribute(AttributeType.Token, &no, 1),
            Attribute(AttributeType.Sensitive, &no, 1),
            Attribute(AttributeType.Extractable, &yes, 1),
        ];
        CULong secret = default;
        fixed (TypedValue* attributes = template)
        fixed (byte* other = point)
        {
            var parameters = new EcdhParameters
            {
                Kdf = new CULong(NoKdf),
                PublicData = other,
                PublicDataLength = Number(point.Length),
            };
            var how = new TypedValue((uint)MechanismType.Ecdh1Derive, &parameters, sizeof(EcdhParameters));
            Check(Function.DeriveKey, derive(_handle, &how, key, attributes, Number(template.Length), &secret));
        }

        // After a failure the session is closed, which destroys the object too.
        byte[] value = Read(secret, AttributeType.Value);
        Check(Function.DestroyObject, destroy(_handle, secret));
        return value;
    }

    private Decryption Decrypt(CULong key, TypedValue mechanism, ReadOnlySpan<byte> ciphertext)
    {
        ReturnValue result = Start(Function.DecryptInit, mechanism, key);
        if (result != ReturnValue.Ok)
        {
            return Decrypted(Function.DecryptInit, result, []);
        }

        result = Run(Function.Decrypt, ciphertext, out byte[] plaintext);
        return Decrypted(Function.Decrypt, result, plaintext);
    }

    /// <summary>A caller may try another decryption after a failure, but not with a handle that has ended.</summary>
    private Decryption Decrypted(Function function, ReturnValue result, byte[] plaintext) =>
        _isGone ? throw new IOException(Failure.Describe(function, result)) : new(function, result, plaintext);

    private ReturnValue TryRead(CULong item, AttributeType type, out byte[] value)
    {
        var get = (delegate* unmanaged[Cdecl]<CULong, CULong, TypedValue*, CULong, CULong>)
            _module[Function.GetAttributeValue];
        byte* output = stackalloc byte[MaxOutput];
        TypedValue attribute = Attribute(type, output, MaxOutput);
        ReturnValue result = Outcome(get(_handle, item, &attribute, Number(1)));
        value = TakeOut(output, result == ReturnValue.Ok ? attribute.Length : default);
        return result;
    }

    private ReturnValue Start(Function function, TypedValue mechanism, CULong key)
    {
        var start = (delegate* unmanaged[Cdecl]<CULong, TypedValue*, CULong, CULong>)_module[function];
        return Outcome(start(_handle, &mechanism, key));
    }

    private ReturnValue Run(Function function, ReadOnlySpan<byte> input, out byte[] result)
    {
        var run = (delegate* unmanaged[Cdecl]<CULong, byte*, CULong, byte*, CULong*, CULong>)_module[function];
        byte* output = stackalloc byte[MaxOutput];
        CULong length = Number(MaxOutput);
        fixed (byte* bytes = input)
        {
            ReturnValue outcome = Outcome(run(_handle, bytes, Number(input.Length), output, &length));
            result = TakeOut(output, outcome == ReturnValue.Ok ? length : default);
            return outcome;
        }
    }

    private void Check(Function function, CULong returned) => Failure.ThrowIfAny(function, Outcome(returned));

    private ReturnValue Outcome(CULong returned)
    {
        ReturnValue result = _module.Outcome(returned);
        _isGone |= Failure.EndsSession(result);
        return result;
    }

    /// <summary>Copies a result out of its buffer, and wipes that.</summary>
    private static byte[] TakeOut(byte* output, CULong length)
    {
        var buffer = new Span<byte>(output, MaxOutput);
        byte[] result = buffer[..(int)Math.Min(length.Value, MaxOutput)].ToArray();
        CryptographicOperations.ZeroMemory(buffer);
        return result;
    }

    private static TypedValue Attribute(AttributeType type, void* value, int length) => new((uint)type, value, length);

    private static CULong Number(int value) => new((uint)value);
}

/// <summary>How a decryption ended: the last function that was called, what it returned, and any plaintext.</summary>
internal sealed record Decryption(Function Function, ReturnValue Result, byte[] Plaintext);
