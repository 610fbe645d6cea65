using System.Security.Cryptography;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Engines;
using Org.BouncyCastle.Crypto.Modes;
using Org.BouncyCastle.Crypto.Paddings;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;

namespace CmsRules.Cryptography;

internal enum CipherMode
{
    Cbc,
    Gcm,
    Ccm,
    Wrap,
    WrapWithPadding,
    TripleDesWrap,
}

/// <summary>A symmetric algorithm with its parameters, for content and for wrapping keys.</summary>
internal sealed record Cipher(CipherMode Mode, int KeyLength, Func<IBlockCipher> Engine)
{
    public const string TripleDes = "1.2.840.113549.3.7";
    public const string Rc2 = "1.2.840.113549.3.2";
    private const string Aes = "2.16.840.1.101.3.4.1.";

    public bool IsAead => Mode is CipherMode.Gcm or CipherMode.Ccm;

    public bool IsWrap => Mode is CipherMode.Wrap or CipherMode.WrapWithPadding or CipherMode.TripleDesWrap;

    public int TagLength { get; private init; }

    private byte[] Iv { get; init; } = [];

    private int? Rc2Bits { get; init; }

    /// <summary>The algorithm of an OID, as yet without parameters; null if it is not supported.</summary>
    public static Cipher? Find(string oid)
    {
        if (!oid.StartsWith(Aes, StringComparison.Ordinal) || !int.TryParse(oid.AsSpan(Aes.Length), out int arc)
            || arc >= 60)
        {
            return oid switch
            {
                TripleDes => new(CipherMode.Cbc, 24, () => new DesEdeEngine()),
                Rc2 => new(CipherMode.Cbc, 16, () => new RC2Engine()),
                "1.2.840.113549.1.9.16.3.6" => new(CipherMode.TripleDesWrap, 24, () => new DesEdeEngine()),
                _ => null,
            };
        }

        // NIST numbers the modes alike for each key size, twenty apart.
        CipherMode? mode = (arc % 20) switch
        {
            2 => CipherMode.Cbc,
            5 => CipherMode.Wrap,
            6 => CipherMode.Gcm,
            7 => CipherMode.Ccm,
            8 => CipherMode.WrapWithPadding,
            _ => null,
        };
        return mode is null ? null : new Cipher(mode.Value, 16 + (arc / 20 * 8), AesUtilities.CreateEngine);
    }

    /// <summary>The algorithm with its parameters; null if it is not supported or they do not fit it.</summary>
    public static Cipher? Of(AlgorithmIdentifier algorithm)
    {
        Cipher? cipher = Find(algorithm.Oid);
        if (cipher is null or { IsWrap: true })
        {
            return cipher;
        }

        if (algorithm.Parameters is not { } parameters)
        {
            return null;
        }

        if (cipher.IsAead)
        {
            return cipher with
            {
                Iv = parameters.Part("aes-nonce").Bytes.ToArray(),
                TagLength = algorithm.Count("aes-ICVlen")!.Value
            };
        }

        if (algorithm.Oid != Rc2)
        {
            return cipher with { Iv = parameters.Bytes.ToArray() };
        }

        // RFC 3370 §5.2
        int? bits = algorithm.Count("rc2ParameterVersion") switch { 160 => 40, 120 => 64, 58 => 128, _ => null };
        return bits is null
            ? null
            : cipher with { Iv = parameters.Part("iv").Bytes.ToArray(), Rc2Bits = bits, KeyLength = bits.Value / 8 };
    }

    /// <summary>The plaintext, or null if the key, the padding or the tag is wrong.</summary>
    public byte[]? Decrypt(byte[] key, ReadOnlyMemory<byte> ciphertext, byte[]? associated = null, byte[]? tag = null)
    {
        bool fits = (key.Length == KeyLength || Rc2Bits is not null) && (tag?.Length ?? 0) == TagLength;
        return fits ? CryptoErrors.Try(() => Run(false, key, ciphertext.Span, associated, tag, null)) : null;
    }

    /// <summary>The ciphertext, followed by the tag if the mode has one.</summary>
    public byte[] Encrypt(byte[] key, byte[] plaintext, byte[]? associated = null, SecureRandom? random = null) =>
        Run(true, key, plaintext, associated, null, random);

    /// <summary>The key wrap of RFC 3211 §2.3, which is built on this cipher in CBC mode.</summary>
    public byte[] PasswordWrap(bool wrap, byte[] kek, byte[] input, SecureRandom? random = null)
    {
        var engine = new Rfc3211WrapEngine(Engine());
        var parameters = new ParametersWithIV(new KeyParameter(kek), Iv);
        engine.Init(wrap, random is null ? parameters : new ParametersWithRandom(parameters, random));
        return wrap ? engine.Wrap(input, 0, input.Length) : engine.Unwrap(input, 0, input.Length);
    }

    private byte[] Run(
        bool encrypt, byte[] key, ReadOnlySpan<byte> input, byte[]? associated, byte[]? tag, SecureRandom? random)
    {
        KeyParameter secret = Rc2Bits is { } bits ? new RC2Parameters(key, bits) : new KeyParameter(key);
        if (IsWrap)
        {
            IWrapper wrapper = Mode == CipherMode.Wrap ? new Rfc3394WrapEngine(Engine())
                : Mode == CipherMode.WrapWithPadding ? new Rfc5649WrapEngine(Engine())
                : new DesEdeWrapEngine();
            wrapper.Init(encrypt, random is null ? secret : new ParametersWithRandom(secret, random));
            return encrypt
                ? wrapper.Wrap(input.ToArray(), 0, input.Length)
                : wrapper.Unwrap(input.ToArray(), 0, input.Length);
        }

        IBufferedCipher cipher = Mode switch
        {
            CipherMode.Gcm => new BufferedAeadBlockCipher(new GcmBlockCipher(Engine())),
            CipherMode.Ccm => new BufferedAeadBlockCipher(new CcmBlockCipher(Engine())),
            _ => new PaddedBufferedBlockCipher(new CbcBlockCipher(Engine())),
        };
        cipher.Init(
            encrypt,
            IsAead ? new AeadParameters(secret, TagLength * 8, Iv, associated) : new ParametersWithIV(secret, Iv));
        byte[] output = new byte[cipher.GetOutputSize(input.Length + (tag?.Length ?? 0))];
        try
        {
            int length = cipher.ProcessBytes(input, output);
            length += cipher.DoFinal(tag, output.AsSpan(length));
            return output[..length];
        }
        finally
        {
            CryptographicOperations.ZeroMemory(output);
        }
    }
}
