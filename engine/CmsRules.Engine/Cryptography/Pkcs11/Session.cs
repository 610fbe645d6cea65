using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace CmsRules.Cryptography.Pkcs11;

/// <summary>One session, for one thread at a time. A call that the module refuses throws an IOException.</summary>
internal sealed unsafe class Session
{
    private const uint SerialSession = 4, User = 1, PrivateKeyClass = 3, SecretKeyClass = 4, GenericSecret = 0x10;
    private const uint NoKdf = 1, DataSpecified = 1;

    // It holds a signature, a plaintext or a modulus of RSA with 32,768 bits.
    private const int MaxOutput = 4096;

    private readonly Pkcs11Module _module;
    private readonly CULong _handle;

    public Session(Pkcs11Module module, CULong slot)
    {
        var open = (delegate* unmanaged[Cdecl]<CULong, CULong, void*, void*, CULong*, CULong>)
            module[Function.OpenSession];
        CULong handle = default;
        Pkcs11Module.Check(Function.OpenSession, open(slot, new CULong(SerialSession), null, null, &handle));
        (_module, _handle) = (module, handle);
    }

    /// <summary>Its result is of no use: a session that cannot be closed is gone already.</summary>
    public void Close() => _ = ((delegate* unmanaged[Cdecl]<CULong, CULong>)_module[Function.CloseSession])(_handle);

    public ReturnValue LogIn(byte[] pin)
    {
        var login = (delegate* unmanaged[Cdecl]<CULong, CULong, byte*, CULong, CULong>)_module[Function.Login];
        fixed (byte* bytes = pin)
        {
            return (ReturnValue)login(_handle, new CULong(User), bytes, Number(pin.Length)).Value;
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

            Pkcs11Module.Check(Function.FindObjectsInit, start(_handle, template, Number(length)));
        }

        CULong* found = stackalloc CULong[2];
        CULong count = default;
        Pkcs11Module.Check(Function.FindObjects, find(_handle, found, Number(2), &count));
        Pkcs11Module.Check(Function.FindObjectsFinal, finish(_handle));
        return count.Value switch
        {
            0 => throw new IOException("the token has no private key that fits the URI, or shows it only with a PIN"),
            1 => found[0],
            _ => throw new IOException("several private keys fit the URI; name one by object= or id="),
        };
    }

    public byte[] Read(CULong item, AttributeType type)
    {
        var get = (delegate* unmanaged[Cdecl]<CULong, CULong, TypedValue*, CULong, CULong>)
            _module[Function.GetAttributeValue];
        byte* output = stackalloc byte[MaxOutput];
        TypedValue attribute = Attribute(type, output, MaxOutput);
        Pkcs11Module.Check(Function.GetAttributeValue, get(_handle, item, &attribute, Number(1)));
        return TakeOut(output, attribute.Length);
    }

    public byte[] Sign(CULong key, MechanismType mechanism, ReadOnlySpan<byte> data, PssParameters? pss = null)
    {
        PssParameters parameters = pss.GetValueOrDefault();
        TypedValue how = pss is null
            ? new((uint)mechanism, null, 0)
            : new((uint)mechanism, &parameters, sizeof(PssParameters));
        Pkcs11Module.Check(Function.SignInit, Start(Function.SignInit, how, key));
        Pkcs11Module.Check(Function.Sign, Run(Function.Sign, data, out byte[] signature));
        return signature;
    }

    public ReturnValue StartDecrypting(CULong key, MechanismType mechanism) =>
        Start(Function.DecryptInit, new TypedValue((uint)mechanism, null, 0), key);

    public ReturnValue Decrypt(ReadOnlySpan<byte> ciphertext, out byte[] plaintext) =>
        Run(Function.Decrypt, ciphertext, out plaintext);

    /// <summary>Decrypts with OAEP. The label must stay in place until the end, so both steps are here.</summary>
    public ReturnValue DecryptOaep(
        CULong key, (uint Hash, uint Mask) digests, ReadOnlySpan<byte> label, ReadOnlySpan<byte> ciphertext,
        out byte[] plaintext)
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
            Pkcs11Module.Check(Function.DecryptInit, Start(Function.DecryptInit, how, key));
            return Decrypt(ciphertext, out plaintext);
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
            Pkcs11Module.Check(
                Function.DeriveKey, derive(_handle, &how, key, attributes, Number(template.Length), &secret));
        }

        // After a failure the session is closed, which destroys the object too.
        byte[] value = Read(secret, AttributeType.Value);
        Pkcs11Module.Check(Function.DestroyObject, destroy(_handle, secret));
        return value;
    }

    private ReturnValue Start(Function function, TypedValue mechanism, CULong key)
    {
        var start = (delegate* unmanaged[Cdecl]<CULong, TypedValue*, CULong, CULong>)_module[function];
        return (ReturnValue)start(_handle, &mechanism, key).Value;
    }

    private ReturnValue Run(Function function, ReadOnlySpan<byte> input, out byte[] result)
    {
        var run = (delegate* unmanaged[Cdecl]<CULong, byte*, CULong, byte*, CULong*, CULong>)_module[function];
        byte* output = stackalloc byte[MaxOutput];
        CULong length = Number(MaxOutput);
        fixed (byte* bytes = input)
        {
            var outcome = (ReturnValue)run(_handle, bytes, Number(input.Length), output, &length).Value;
            result = TakeOut(output, outcome == ReturnValue.Ok ? length : default);
            return outcome;
        }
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
