using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace CmsRules;

/// <summary>
/// Gives a <see cref="Receiver"/> .NET's certificates and keys. <see cref="PrivateKey"/> says how a key is used.
/// </summary>
public static class ReceiverExtensions
{
    /// <summary>Adds a trust anchor.</summary>
    public static Receiver WithAnchors(this Receiver receiver, X509Certificate2 certificate) =>
        Argument.NotNull(receiver).WithAnchors(Argument.NotNull(certificate).RawData);

    /// <summary>Adds a certificate that helps to find signers and build paths.</summary>
    public static Receiver WithCertificates(this Receiver receiver, X509Certificate2 certificate) =>
        Argument.NotNull(receiver).WithCertificates(Argument.NotNull(certificate).RawData);

    /// <summary>Adds a certificate with its RSA or elliptic-curve private key.</summary>
    public static Receiver WithPrivateKey(this Receiver receiver, X509Certificate2 certificate) =>
        Argument.NotNull(certificate).GetRSAPrivateKey() is { } rsa
            ? receiver.WithPrivateKey(rsa, certificate)
            : receiver.WithPrivateKey(
                certificate.GetECDiffieHellmanPrivateKey() ?? throw NoKey("decrypt", nameof(certificate)), certificate);

    /// <summary>Adds a private key, with its certificate if it has one.</summary>
    public static Receiver WithPrivateKey(this Receiver receiver, RSA key, X509Certificate2? certificate) =>
        Argument.NotNull(receiver).WithPrivateKey(PrivateKey.From(key), certificate?.RawData);

    /// <summary>Adds a private key, with its certificate if it has one.</summary>
    public static Receiver WithPrivateKey(this Receiver receiver, ECDiffieHellman key, X509Certificate2? certificate) =>
        Argument.NotNull(receiver).WithPrivateKey(PrivateKey.From(key), certificate?.RawData);

    /// <summary>Sets the certificate, with its RSA or ECDSA private key, that signs receipts and errors.</summary>
    public static Receiver WithSigningKey(this Receiver receiver, X509Certificate2 certificate) =>
        Argument.NotNull(certificate).GetRSAPrivateKey() is { } rsa
            ? receiver.WithSigningKey(rsa, certificate)
            : receiver.WithSigningKey(
                certificate.GetECDsaPrivateKey() ?? throw NoKey("sign", nameof(certificate)), certificate);

    /// <summary>Sets the key that signs receipts and errors.</summary>
    public static Receiver WithSigningKey(this Receiver receiver, RSA key, X509Certificate2 certificate) =>
        Argument.NotNull(receiver).WithSigningKey(PrivateKey.From(key), Argument.NotNull(certificate).RawData);

    /// <summary>Sets the key that signs receipts and errors.</summary>
    public static Receiver WithSigningKey(this Receiver receiver, ECDsa key, X509Certificate2 certificate) =>
        Argument.NotNull(receiver).WithSigningKey(PrivateKey.From(key), Argument.NotNull(certificate).RawData);

    private static ArgumentException NoKey(string use, string name) =>
        new($"The certificate has no RSA or elliptic-curve private key that may {use}.", name);
}
