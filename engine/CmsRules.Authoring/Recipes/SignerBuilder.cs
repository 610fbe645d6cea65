using CmsRules.Cryptography;
using CmsRules.Trust;
using CmsRules.Writing;

namespace CmsRules.Authoring.Recipes;

/// <summary>Builds the signers of a recipe, with real keys.</summary>
internal sealed class SignerBuilder(Composer composer)
{
    private static readonly string[] KeyWords = ["key", "certificate", "password-file", "password-env", "break"];
    private static readonly string[] Words = [.. KeyWords, "by", "carry", "countersigners"];

    private YamlBinder Binder => composer.Binder;

    /// <summary>A SignerInfo. Its certificates are added to those that the layer will carry.</summary>
    public YamlMap? Build(YamlValue value, string? contentType, byte[] covered, List<Certificate> carried)
    {
        AsnType syntax = composer.Schema.Types["SignerInfo"];
        YamlMap map = Fields.Read(
            value is Scalar ? new YamlMap { At = value.At, ["key"] = value } : value, syntax, Words, Binder);
        if (Load(map) is not var (key, chain))
        {
            return null;
        }

        var signing = new Signing(composer, key)
        {
            VerifyWith = CheckedKey(key),
            DigestAlgorithm = map["digestAlgorithm"],
            SignatureAlgorithm = map["signatureAlgorithm"],
            ByKeyIdentifier = ByKeyIdentifier(map, Binder),
            SignsContent = map["signedAttrs"]?.Tag == "omit",
        };
        HashSet<string> breaks = Fields.Breaks(map, ["signature", "digest"], Binder);
        YamlMap info = signing.SignerInfo(
            contentType, breaks.Contains("digest") ? [.. covered, 0] : covered, map["signedAttrs"]);
        info["signature"] = breaks.Contains("signature") ? Fields.Spoil(info["signature"]) : info["signature"];
        carried.AddRange(Binder.Flag(map["carry"]) == false ? [] : chain);
        byte[] signature = ((Binary)info["signature"]!).Bytes;
        List<YamlValue> counter =
        [
            .. Binder.List(map["countersigners"]).Select(signer => Build(signer, null, signature, carried))
                .OfType<YamlValue>(),
        ];
        info = Fields.Overlay(info, map, syntax, "signedAttrs", "digestAlgorithm", "signatureAlgorithm");
        if (counter.Count > 0)
        {
            var attribute = new YamlMap
            { [composer.Schema[AttributeRole.Countersignature].Name] = new YamlList(counter) { Tag = "values" } };
            info["unsignedAttrs"] = new YamlList([attribute, .. Binder.List(info["unsignedAttrs"])]);
        }

        return info;
    }

    /// <summary>
    /// Signs where a type that the table describes has a signer inside a recipient, and the recipe gives that signer a
    /// key. The roles of the fields say what is signed and where the results go.
    /// </summary>
    public YamlValue SignWithin(AsnType recipient, YamlMap given)
    {
        if (With(recipient, Role.Signer) is not { } field || given[field.Name] is not YamlMap signer
            || signer["key"] is null
            || (With(field.Type, Role.SignedPart), With(field.Type, Role.Algorithm), With(field.Type, Role.Check))
                is not ({ } part, { } algorithm, { } check)
            || Load(Fields.Read(signer, field.Type, KeyWords, Binder)) is not var (key, _)
            || Binder.Map(Binder.Required(signer, part.Name))?.Copy() is not { } signed)
        {
            return given;
        }

        var signing = new Signing(composer, key)
        {
            VerifyWith = CheckedKey(key),
            SignatureAlgorithm = signer[algorithm.Name] is { Tag: null } named ? named : null,
        };
        HashSet<string> breaks = Fields.Breaks(signer, ["signature", "digest"], Binder);
        byte[] covered = With(recipient, Role.SignedContent) is { } content && given[content.Name] is { } octets
            ? Decoder.TryDecode(composer.Encode("OCTET STRING", octets), composer.Schema.Root("OCTET STRING"))?.Bytes
                .ToArray() ?? []
            : [];
        foreach (Field attributes in part.Type.Fields.Where(inner => inner.Attributes is not null))
        {
            signed[attributes.Name] = signing.Attributes(
                Content.Data, breaks.Contains("digest") ? [.. covered, 0] : covered, signed[attributes.Name]);
        }

        byte[] encoded = composer.Encoder.Encode(new Field(part.Name, part.Type), signed);
        YamlValue signature = signing.Sign(encoded);
        var computed = new YamlMap
        {
            [algorithm.Name] = signing.Algorithm,
            [part.Name] = encoded,
            [check.Name] = breaks.Contains("signature") ? Fields.Spoil(signature) : signature,
        };
        YamlMap result = given.Copy();
        result[field.Name] = Fields.Overlay(computed, signer, field.Type, part.Name);
        return result;
    }

    public static bool ByKeyIdentifier(YamlMap map, YamlBinder binder) =>
        binder.OneOf(map["by"], "way to name a certificate", ["issuer-and-serial", "key-identifier"])
        == "key-identifier";

    private static Field? With(AsnType type, Role role) => Array.Find(type.Fields, field => field.Role == role);

    /// <summary>Only its signature shows that a key which is held elsewhere belongs to its certificate.</summary>
    private static PublicKey? CheckedKey(OwnKey own) => own.Key is SoftwareKey ? null : own.Certificate!.Key;

    private (OwnKey Key, List<Certificate> Chain)? Load(YamlMap map)
    {
        if (map["key"] is Scalar name && ((RecipeEncoder)composer.Encoder).Inputs?.Signer(name.Text) is { } given)
        {
            if (map["certificate"] is { } second)
            {
                Binder.Add(second.At, "this key was given with its certificate; leave 'certificate' out");
            }

            return given;
        }

        string? password = ReceiverFile.Password(map, Binder);
        List<Certificate>? named = Binder.File(map["certificate"], CertificateFile.Read);
        if (Binder.File(Binder.Required(map, "key"), bytes => KeyFile.Read(bytes, password)) is not { } file)
        {
            return null;
        }

        List<Certificate> chain = named ?? file.Certificates;
        OwnKey? key = chain.Count == 0
            ? Binder.Refuse<OwnKey>(map, "a 'certificate', as the key's file has none")
            : Binder.Try(map.At, () => Receiver.Pair(file.Keys, chain));
        return key is null ? null : (key, chain);
    }
}
