using System.Security.Cryptography;

namespace CmsRules.Tests.Interoperability;

/// <summary>The command <c>openssl cms</c>, with what every release since 3.0 has.</summary>
internal sealed class OpenSslPeer(Scratch scratch) : IPeer
{
    private static readonly Dictionary<string, string> Names = new()
    {
        ["aes128-cbc"] = "aes-128-cbc",
        ["aes192-cbc"] = "aes-192-cbc",
        ["aes256-cbc"] = "aes-256-cbc",
        ["aes256-gcm"] = "aes-256-gcm",
        ["triple-des-cbc"] = "des3",
        ["rc2-cbc"] = "rc2",
    };

    public byte[] Write(Feature feature, byte[] keyPackage)
    {
        if (!Has(feature))
        {
            return null;
        }

        string cipher = $"-{Names[feature.Cipher]}";
        string[] options = feature switch
        {
            { Layer: Feature.Signed } =>
            [
                "-sign", "-nodetach", "-econtent_type", IPeer.KeyPackageType, "-md", feature.Hash,
                "-signer", feature.KeyPath,
            ],
            { Layer: Feature.Encrypted } => ["-EncryptedData_encrypt", cipher, .. SecretOptions(feature)],
            _ => ["-encrypt", cipher, .. SecretOptions(feature) ?? ["-recip", feature.KeyPath]],
        };
        return Run(feature, keyPackage, ["-outform", "DER", .. options, .. KeyOptions(feature)]);
    }

    public byte[] Read(Feature feature, byte[] message)
    {
        if (!Has(feature))
        {
            return null;
        }

        string[] options = feature.Layer switch
        {
            Feature.Signed => ["-verify", "-noverify"],
            Feature.Encrypted => ["-EncryptedData_decrypt", .. SecretOptions(feature)],
            _ => ["-decrypt", .. SecretOptions(feature) ?? ["-inkey", feature.KeyPath, "-recip", feature.KeyPath]],
        };
        return Run(feature, message, ["-inform", "DER", .. options]);
    }

    // It has no AuthenticatedData, and 3.0 cannot parse the attributes of an AuthEnvelopedData.
    private static bool Has(Feature feature) =>
        feature.Layer == Feature.Signed ? feature.Algorithm is null or "rsa-pss" : !feature.HasAttributes;

    private static string[] SecretOptions(Feature feature) => feature switch
    {
        { Layer: Feature.Encrypted } => ["-secretkey", Convert.ToHexString(feature.Secret)],
        { Key: Feature.Kek } => ["-secretkey", Convert.ToHexString(feature.Secret), "-secretkeyid", "01"],
        { Key: Feature.PasswordFile } => ["-pwri_password", Feature.Password],
        _ => null,
    };

    private static string[] KeyOptions(Feature feature) => feature.Algorithm switch
    {
        "rsa-pss" => ["-keyopt", "rsa_padding_mode:pss"],
        "rsa-oaep" => ["-keyopt", "rsa_padding_mode:oaep", "-keyopt", "rsa_oaep_md:sha256"],
        "ecdh-sha256" => ["-keyopt", "ecdh_kdf_md:sha256"],
        _ => [],
    };

    private byte[] Run(Feature feature, byte[] input, string[] options)
    {
        string[] providers = feature.Cipher == "rc2-cbc" ? ["-provider", "legacy", "-provider", "default"] : [];
        Ran ran = scratch.OpenSsl(
            ["cms", .. providers, "-binary", "-in", scratch.Write("in", input), "-out", "out", .. options]);
        return ran.Code == 0 ? File.ReadAllBytes(scratch["out"]) : throw new CryptographicException(ran.Errors);
    }
}
