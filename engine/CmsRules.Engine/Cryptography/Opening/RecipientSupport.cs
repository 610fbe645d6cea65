using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>
/// Puts into words what a recipient needs and we lack. It decides nothing: <see cref="RecipientMatcher"/> does that.
/// </summary>
internal static class RecipientSupport
{
    /// <summary>What keeps every key from opening a recipient; null if the right key would.</summary>
    public static string? Lack(Recipient recipient, CmsSchema schema)
    {
        if (recipient.Node.ContainsMalformed)
        {
            return null;
        }

        if (recipient.Node.First is not { } info)
        {
            return "an unknown kind of recipient";
        }

        if (info.Field.Name == "ori")
        {
            string type = info.Part("oriType").Oid;
            return type == RecipientMatcher.Kem
                ? OfKem(info.Part("oriValue").First!.Value, schema)
                : $"the recipient type {schema.NameOf(type)}";
        }

        if (AlgorithmIdentifier.Of(info["keyEncryptionAlgorithm"]) is not { } algorithm)
        {
            return null;
        }

        return info.Field.Name switch
        {
            "ktri" when Algorithms.TransportScheme(algorithm, 0) is not null => null,
            "ktri" => AlgorithmNames.Describe(algorithm, schema),
            "kari" => OfAgreement(info, algorithm, schema),
            "pwri" => OfPassword(info, algorithm, schema),
            _ => OfWrap(algorithm, schema),
        };
    }

    private static string? OfAgreement(Node info, AlgorithmIdentifier scheme, CmsSchema schema)
    {
        if (!KeyDerivation.IsAgreement(scheme.Oid))
        {
            return schema.NameOf(scheme.Oid);
        }

        if (info.Part("originator")["originatorKey"] is null)
        {
            return $"{schema.NameOf(scheme.Oid)} with a static originator key";
        }

        return AlgorithmIdentifier.Of(scheme.Parameters) is { } wrap
            ? OfWrap(wrap, schema)
            : $"{schema.NameOf(scheme.Oid)} with no key wrap";
    }

    private static string? OfPassword(Node info, AlgorithmIdentifier wrap, CmsSchema schema)
    {
        if (AlgorithmIdentifier.Of(info["keyDerivationAlgorithm"]) is not { } kdf)
        {
            return "a password with no key derivation";
        }

        if (KeyDerivation.Pbkdf2Digest(kdf) is null)
        {
            return AlgorithmNames.Describe(kdf, schema);
        }

        if (wrap.Oid != KeyDerivation.PasswordKek)
        {
            return OfWrap(wrap, schema);
        }

        bool isCbc = AlgorithmIdentifier.Of(wrap.Parameters) is { } inner
            && Cipher.Of(inner) is { Mode: CipherMode.Cbc };
        return isCbc ? null : AlgorithmNames.Describe(wrap, schema);
    }

    private static string? OfKem(Node info, CmsSchema schema)
    {
        var kem = new AlgorithmIdentifier(info.Part("kem"));
        var kdf = new AlgorithmIdentifier(info.Part("kdf"));
        var wrap = new AlgorithmIdentifier(info.Part("wrap"));
        if (Algorithms.KeyFamilyOf(kem.Oid) != KeyFamily.MlKem)
        {
            return AlgorithmNames.Describe(kem, schema);
        }

        if (!KeyDerivation.IsKemDerivation(kdf))
        {
            return AlgorithmNames.Describe(kdf, schema);
        }

        if (Cipher.Find(wrap.Oid) is { IsWrap: true } cipher && info.Part("kekLength").Integer != cipher.KeyLength)
        {
            return $"{schema.NameOf(wrap.Oid)} with a kekLength other than {cipher.KeyLength}";
        }

        return OfWrap(wrap, schema);
    }

    private static string? OfWrap(AlgorithmIdentifier wrap, CmsSchema schema) =>
        Cipher.Find(wrap.Oid) is { IsWrap: true } ? null : schema.NameOf(wrap.Oid);
}
