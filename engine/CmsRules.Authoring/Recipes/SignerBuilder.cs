using CmsRules.Cryptography;
using CmsRules.Trust;
using CmsRules.Writing;

namespace CmsRules.Authoring.Recipes;

/// <summary>Builds the signers of a recipe, with real keys.</summary>
internal sealed class SignerBuilder(Composer composer)
{
    public static readonly string[] FileWords = ["key", "certificate", "password-file", "password-env"];

    private static readonly string[] KeyWords = [.. FileWords, "break"];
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
            VerifyWith = KeyToVerifyWith(key),
            DigestAlgorithm = map["digestAlgorithm"],
            SignatureAlgorithm = map["signatureAlgorithm"],
            ByKeyIdentifier = ByKeyIdentifier(map, Binder),
            SignsContent = map["signedAttrs"]?.Tag == "omit",
        };
        HashSet<string> breaks = Fields.PartsToBreak(map, ["signature", "digest"], Binder);
        YamlMap info = signing.SignerInfo(
            contentType, breaks.Contains("digest") ? [.. covered, 0] : covered, map["signedAttrs"]);
        if (breaks.Contains("signature"))
        {
            info["signature"] = Fields.Corrupt(info["signature"]);
        }

        if (Binder.Flag(map["carry"]) != false)
        {
            carried.AddRange(chain);
        }

        byte[] signature = ((Binary)info["signature"]!).Bytes;
        List<YamlValue> counter =
        [
            .. Binder.List(map["countersigners"]).Select(signer => Build(signer, null, signature, carried))
                .OfType<YamlValue>(),
        ];
        info = Fields.Overlay(info, map, syntax, "signedAttrs", "digestAlgorithm", "signatureAlgorithm");
        if (counter.Count > 0)
        {
            string name = composer.Schema[AttributeRole.Countersignature].Name;
            var attribute = new YamlMap { [name] = new YamlList(counter) { Tag = "values" } };
            info["unsignedAttrs"] = new YamlList([attribute, .. Binder.List(info["unsignedAttrs"])]);
        }

        return info;
    }

    /// <summary>
    /// Some recipients, such as those of ITU-T X.894's signcryption, contain a signature. This computes it, if the
    /// recipe gives a key for it. The roles of the type's fields say what is signed and where the results go.
    /// </summary>
    public YamlValue SignWithin(AsnType recipient, YamlMap given)
    {
        Field? field = FieldWith(recipient, Role.Signer);
        if (field is null || given[field.Name] is not YamlMap signer || !NamesKey(signer))
        {
            return given;
        }

        Field? part = FieldWith(field.Type, Role.SignedPart);
        Field? algorithm = FieldWith(field.Type, Role.Algorithm);
        Field? check = FieldWith(field.Type, Role.Check);
        if (part is null || algorithm is null || check is null)
        {
            return given;
        }

        if (Load(Fields.Read(signer, field.Type, KeyWords, Binder)) is not var (key, _))
        {
            return given;
        }

        if (Binder.Map(Binder.Required(signer, part.Name))?.Copy() is not { } signed)
        {
            return given;
        }

        var signing = new Signing(composer, key)
        {
            VerifyWith = KeyToVerifyWith(key),
            SignatureAlgorithm = signer[algorithm.Name] is { Tag: null } named ? named : null,
        };
        HashSet<string> breaks = Fields.PartsToBreak(signer, ["signature", "digest"], Binder);
        byte[] covered = SignedContentOf(recipient, given);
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
            [check.Name] = breaks.Contains("signature") ? Fields.Corrupt(signature) : signature,
        };
        YamlMap result = given.Copy();
        result[field.Name] = Fields.Overlay(computed, signer, field.Type, part.Name);
        return result;
    }

    /// <summary>Reads the files that the words in <see cref="FileWords"/> name.</summary>
    public static CertifiedKey? LoadFiles(YamlMap map, YamlBinder binder)
    {
        string? password = ReceiverFile.Password(map, binder);
        List<Certificate>? named = binder.File(map["certificate"], CertificateFile.Read);
        if (binder.File(binder.Required(map, "key"), bytes => KeyFile.Read(bytes, password)) is not { } file)
        {
            return null;
        }

        List<Certificate> chain = named ?? file.Certificates;
        OwnKey? key = chain.Count == 0
            ? binder.Refuse<OwnKey>(map, "a 'certificate', as the key's file has none")
            : binder.Try(map.At, () => Receiver.Pair(file.Keys, chain));
        return key is null ? null : new CertifiedKey(key, chain);
    }

    public static bool ByKeyIdentifier(YamlMap map, YamlBinder binder) =>
        binder.OneOf(map["by"], "way to name a certificate", ["issuer-and-serial", "key-identifier"])
        == "key-identifier";

    /// <summary>The content octets of the recipient's field that its signature covers; none if it is absent.</summary>
    private byte[] SignedContentOf(AsnType recipient, YamlMap given)
    {
        if (FieldWith(recipient, Role.SignedContent) is not { } content || given[content.Name] is not { } octets)
        {
            return [];
        }

        byte[] encoded = composer.Encode("OCTET STRING", octets);
        return Decoder.TryDecode(encoded, composer.Schema.Root("OCTET STRING"))?.Bytes.ToArray() ?? [];
    }

    private static bool NamesKey(YamlMap signer) => signer["key"] is not null || signer["certificate"] is YamlMap;

    private static Field? FieldWith(AsnType type, Role role) => Array.Find(type.Fields, field => field.Role == role);

    /// <summary>
    /// A key in memory has been compared with its certificate. One that is held elsewhere, as in a hardware module,
    /// cannot be, so each signature that it makes is verified with the certificate's key.
    /// </summary>
    private static PublicKey? KeyToVerifyWith(OwnKey own) => own.Key is SoftwareKey ? null : own.Certificate!.Key;

    private CertifiedKey? Load(YamlMap map)
    {
        if (map["certificate"] is YamlMap description)
        {
            return Described(map, description);
        }

        if (map["key"] is Scalar name && ((RecipeEncoder)composer.Encoder).Inputs?.Signer(name.Text) is { } given)
        {
            if (map["certificate"] is { } second)
            {
                Binder.Add(second.At, "this key was given with its certificate; leave 'certificate' out");
            }

            return given;
        }

        return LoadFiles(map, Binder);
    }

    private CertifiedKey? Described(YamlMap signer, YamlMap description)
    {
        if (signer["key"] is { } second)
        {
            Binder.Add(second.At, "a described certificate has a key of its own; leave 'key' out");
        }

        CertifiedKey? built = new CertificateBuilder(Binder).Build(description);
        return built is null || Algorithms.CanSign(built.Key.Key.Family)
            ? built
            : Binder.Refuse<CertifiedKey>(description["key-type"]!, "a type of key that can sign");
    }
}
