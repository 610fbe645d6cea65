using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>Something that a recipient needs and we lack, in words, with the state that it gives its layer.</summary>
internal sealed record Lack(string What, OpeningState State = OpeningState.UnknownKeyManagement);

/// <summary>Decides whether the algorithms of a recipient are supported, whoever it is for.</summary>
internal static class RecipientSupport
{
    /// <summary>What keeps every key from opening a recipient; null if the right key would.</summary>
    public static Lack? LackOf(Recipient recipient, CmsSchema schema)
    {
        if (recipient.Node.ContainsMalformed)
        {
            return null;
        }

        if (recipient.Node.First is not { } info)
        {
            return new("an unknown kind of recipient");
        }

        if (info.Field.Name == "ori")
        {
            string type = info.Part("oriType").Oid;
            return type == RecipientMatcher.Kem
                ? OfKem(info.Part("oriValue").First!.Value, schema)
                : new($"the recipient type {schema.NameOf(type)}");
        }

        if (AlgorithmIdentifier.Of(info["keyEncryptionAlgorithm"]) is not { } algorithm)
        {
            return null;
        }

        return info.Field.Name switch
        {
            "ktri" when Algorithms.TransportScheme(algorithm, 0) is not null => null,
            "ktri" => new(AlgorithmNames.Describe(algorithm, schema)),
            "kari" => OfAgreement(info, algorithm, schema),
            "pwri" => OfPassword(info, algorithm, schema),
            _ => OfWrap(algorithm, schema),
        };
    }

    private static Lack? OfAgreement(Node info, AlgorithmIdentifier scheme, CmsSchema schema)
    {
        if (!KeyDerivation.IsAgreement(scheme.Oid))
        {
            return new(schema.NameOf(scheme.Oid));
        }

        if (info.Part("originator")["originatorKey"] is null)
        {
            return new($"{schema.NameOf(scheme.Oid)} with a static originator key");
        }

        return AlgorithmIdentifier.Of(scheme.Parameters) is { } wrap
            ? OfWrap(wrap, schema)
            : new($"{schema.NameOf(scheme.Oid)} with no key wrap");
    }

    private static Lack? OfPassword(Node info, AlgorithmIdentifier wrap, CmsSchema schema)
    {
        if (AlgorithmIdentifier.Of(info["keyDerivationAlgorithm"]) is not { } kdf)
        {
            return new("a password with no key derivation");
        }

        if (KeyDerivation.Pbkdf2Digest(kdf) is null)
        {
            return new(AlgorithmNames.Describe(kdf, schema));
        }

        if (wrap.Oid != KeyDerivation.PasswordKek)
        {
            return OfWrap(wrap, schema);
        }

        bool isCbc = AlgorithmIdentifier.Of(wrap.Parameters) is { } inner
            && Cipher.Of(inner) is { Mode: CipherMode.Cbc };
        return isCbc ? null : new(AlgorithmNames.Describe(wrap, schema), OpeningState.UnknownKeyWrap);
    }

    private static Lack? OfKem(Node info, CmsSchema schema)
    {
        var kem = new AlgorithmIdentifier(info.Part("kem"));
        var kdf = new AlgorithmIdentifier(info.Part("kdf"));
        var wrap = new AlgorithmIdentifier(info.Part("wrap"));
        if (Algorithms.KeyFamilyOf(kem.Oid) != KeyFamily.MlKem)
        {
            return new(AlgorithmNames.Describe(kem, schema));
        }

        if (!KeyDerivation.IsKemDerivation(kdf))
        {
            return new(AlgorithmNames.Describe(kdf, schema));
        }

        if (Cipher.Find(wrap.Oid) is { IsWrap: true } cipher && info.Part("kekLength").Integer != cipher.KeyLength)
        {
            return new($"{schema.NameOf(wrap.Oid)} with a kekLength other than {cipher.KeyLength}");
        }

        return OfWrap(wrap, schema);
    }

    private static Lack? OfWrap(AlgorithmIdentifier wrap, CmsSchema schema) =>
        Cipher.Find(wrap.Oid) is { IsWrap: true } ? null : new(schema.NameOf(wrap.Oid), OpeningState.UnknownKeyWrap);
}
