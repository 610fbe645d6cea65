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
    public static readonly string Rc2 = KnownAlgorithm.OidOf("rc2-cbc");

    public bool IsAead => Mode is CipherMode.Gcm or CipherMode.Ccm;

    public bool IsWrap => Mode is CipherMode.Wrap or CipherMode.WrapWithPadding or CipherMode.TripleDesWrap;

    public int TagLength { get; private init; }

    private byte[] Iv { get; init; } = [];

    private int? Rc2Bits { get; init; }

    /// <summary>The algorithm of an OID, as yet without parameters; null if it is not supported.</summary>
    public static Cipher? Find(string oid)
    {
        KnownAlgorithm? row = KnownAlgorithm.Find(oid);
        return row?.Family switch
        {
            AlgorithmFamily.AesCbc => new(CipherMode.Cbc, row.KeyBytes, AesUtilities.CreateEngine),
            AlgorithmFamily.AesGcm => new(CipherMode.Gcm, row.KeyBytes, AesUtilities.CreateEngine),
            AlgorithmFamily.AesCcm => new(CipherMode.Ccm, row.KeyBytes, AesUtilities.CreateEngine),
            AlgorithmFamily.AesWrap => new(CipherMode.Wrap, row.KeyBytes, AesUtilities.CreateEngine),
            AlgorithmFamily.AesWrapPad => new(CipherMode.WrapWithPadding, row.KeyBytes, AesUtilities.CreateEngine),
            AlgorithmFamily.TripleDesCbc => new(CipherMode.Cbc, row.KeyBytes, () => new DesEdeEngine()),
            AlgorithmFamily.TripleDesWrap => new(CipherMode.TripleDesWrap, row.KeyBytes, () => new DesEdeEngine()),
            AlgorithmFamily.Rc2Cbc => new(CipherMode.Cbc, row.KeyBytes, () => new RC2Engine()),
            _ => null,
        };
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
            IWrapper wrapper = Mode switch
            {
                CipherMode.Wrap => new Rfc3394WrapEngine(Engine()),
                CipherMode.WrapWithPadding => new Rfc5649WrapEngine(Engine()),
                _ => new DesEdeWrapEngine(),
            };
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
