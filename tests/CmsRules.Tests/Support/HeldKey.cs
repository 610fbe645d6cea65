using CmsRules.Cryptography;

namespace CmsRules.Tests.Support;

/// <summary>A key of the corpus, behind the interface as a hardware module's would be.</summary>
internal sealed class HeldKey(string file) : IPrivateKey
{
    private readonly KeyFile _file = KeyFile.Read(Repository.ContextBytes(file), null);

    /// <summary>Runs before each operation.</summary>
    public Action Before { get; init; } = () => { };

    /// <summary>Changes the result of each operation.</summary>
    public Func<byte[], byte[]> After { get; init; } = result => result;

    public byte[] Certificate => _file.Certificates[0].Encoded;

    public KeyFamily Family => _file.Keys[0].Family;

    public static Receiver Named { get; } = Receiver.Empty.WithName("CN=Device 1,O=Example")
        .WithAnchors(Repository.ContextBytes("root.cer"))
        .WithSigningKey(Repository.ContextBytes("device-signing.pem"));

    public Validator Validator(Receiver others = null) => new(
        RuleSet.Rfc7906, (others ?? Named).WithPrivateKey(this, Certificate), Packages.At(Party.Day(2027)));

    public byte[] Sign(SignatureScheme scheme, ReadOnlySpan<byte> message) => After(Key().Sign(scheme, message));

    public byte[] Decrypt(KeyTransportScheme scheme, ReadOnlySpan<byte> ciphertext) =>
        After(Key().Decrypt(scheme, ciphertext));

    public byte[] Agree(ReadOnlySpan<byte> originatorKey) => After(Key().Agree(originatorKey));

    public byte[] Decapsulate(ReadOnlySpan<byte> ciphertext) => After(Key().Decapsulate(ciphertext));

    private SoftwareKey Key()
    {
        Before();
        return _file.Keys[0];
    }
}
