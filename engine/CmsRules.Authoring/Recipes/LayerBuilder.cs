using System.IO.Compression;
using CmsRules.Cryptography;
using CmsRules.Trust;
using CmsRules.Writing;

namespace CmsRules.Authoring.Recipes;

/// <summary>Builds the layers of a recipe. A content type with no mechanism is just a value of its type.</summary>
internal sealed class LayerBuilder
{
    // Stands in for a layer that has a mistake, so that the layers around it are still checked.
    private static readonly Content Nothing = new(Content.Data, []);

    private readonly Composer _composer;
    private readonly SignerBuilder _signers;

    public LayerBuilder(Composer composer)
    {
        (_composer, _signers) = (composer, new SignerBuilder(composer));
        ((RecipeEncoder)composer.Encoder).Replace = BuildNested;
    }

    private CmsSchema Schema => _composer.Schema;

    private YamlBinder Binder => _composer.Binder;

    public byte[] ContentInfo(YamlValue layer)
    {
        Content content = Build(layer);
        if (content.Oid is not { Length: > 0 })
        {
            Binder.Refuse<byte[]>(layer, "a content type that has an identifier; this one needs 'bare: true'");
            return [];
        }

        return _composer.ContentInfo(content);
    }

    /// <summary>Builds <c>content-type: body</c>. The type may be a dotted OID, with a raw body.</summary>
    public Content Build(YamlValue? layer)
    {
        // The binder has already reported a missing layer.
        if (layer is null)
        {
            return Nothing;
        }

        if (layer is not YamlMap { Entries: [var (name, body)], Tag: null })
        {
            Binder.Refuse<Content>(layer, "one content type and its value, as in signed-data: ...");
            return Nothing;
        }

        if (Oids.IsValid(name.Text))
        {
            return new Content(name.Text, _composer.Encode("ANY", body));
        }

        if (Schema.BareType(name.Text) is not { } type)
        {
            Binder.Add(name.At, Schema.NoBareType(name.Text));
            return Nothing;
        }

        try
        {
            Content built = _composer.Encode(type, body.Tag is "raw" or "file" ? body : Compose(type, body));
            return type.Mechanism == Mechanism.Octets && body.Tag != "raw"
                ? built with { Bytes = OctetsOf(built.Bytes, type) }
                : built;
        }
        catch (Exception problem) when (problem.IsRefusal() || problem is LoadException)
        {
            Binder.Add(name.At, $"this layer cannot be built as written: {problem.Message.TrimEnd('.')}");
            return Nothing;
        }
    }

    /// <summary>The content type that an alternative of an encrypted key package counts as.</summary>
    public static ContentType? FormOf(Field? alternative, CmsSchema schema) =>
        schema.ContentTypes.Entries.Cast<ContentType>()
            .FirstOrDefault(form => form.Field!.Type.Fields == alternative?.Type.Fields);

    /// <summary>
    /// The encoder calls this for each value. A plain value may have a whole layer inside it, as a content collection
    /// has, or a recipient with a signature. Those need keys, so they are built here.
    /// </summary>
    private YamlValue BuildNested(Field field, YamlValue value)
    {
        if (field.Type.Is(Schema.Types["ContentInfo"]) && value is YamlMap { Entries.Count: 1 })
        {
            return ContentInfo(value);
        }

        if (field.Role == Role.Recipient && value is YamlMap recipient)
        {
            return _signers.SignWithin(field.Type, recipient);
        }

        return value;
    }

    private static byte[] OctetsOf(byte[] encoded, ContentType type) =>
        Decoder.TryDecode(encoded, type.Field!)?.Bytes.ToArray() ?? [];

    private YamlValue Compose(ContentType type, YamlValue body)
    {
        AsnType syntax = type.Field!.Type;
        return type.Mechanism switch
        {
            Mechanism.Choice when body is YamlMap { Entries: [var (name, chosen)] }
                && FormOf(syntax.Field(name.Text), Schema) is { } form =>
                new YamlMap { [name.Text] = chosen.Tag == "raw" ? chosen : Compose(form, chosen) },
            Mechanism.Signature => Signed(Fields.Read(body, syntax, ["content", "signers"], Binder), syntax),
            Mechanism.Digest => Digested(Fields.Read(body, syntax, ["content", "break"], Binder), syntax),
            Mechanism.Compression => Compressed(Fields.Read(body, syntax, ["content", "break"], Binder), syntax),
            Mechanism.Mac or Mechanism.Encryption or Mechanism.AuthenticatedEncryption =>
                new SealedLayerBuilder(_composer, syntax, body).Build(type.Mechanism, Build),
            _ => body,
        };
    }

    private YamlMap Signed(YamlMap map, AsnType syntax)
    {
        Content content = Build(Binder.Required(map, "content"));
        List<Certificate> certificates = [];
        List<YamlMap> signers = [];
        foreach (YamlValue signer in Binder.ListOrEmpty(Binder.Required(map, "signers")))
        {
            if (_signers.Build(signer, content.Oid, content.Bytes, certificates) is { } info)
            {
                signers.Add(info);
            }
        }

        YamlMap computed = Signing.SignedData(content, signers, certificates);
        YamlMap result = Fields.Overlay(computed, map, syntax);
        if (map["crls"] is YamlList crls)
        {
            var carried = new YamlList(crls.Items.Select(AsRevocationInfo)) { At = crls.At, Tag = crls.Tag };
            result["crls"] = carried;

            // RFC 5652 §5.1: revocation information in another format than a CRL demands version 5.
            if (map["version"] is null && carried.Items.Any(item => (item as YamlMap)?["other"] is not null))
            {
                result["version"] = 5;
            }
        }

        // Certificates that the recipe lists stand beside the signers' own.
        if (map["certificates"] is YamlList { Tag: null } listed && computed["certificates"] is YamlList own)
        {
            result["certificates"] = new YamlList([.. own.Items, .. listed.Items]);
        }

        return result;
    }

    /// <summary>An OCSP response that is given as a file or as bytes is carried as RFC 5940 §3 says.</summary>
    private YamlValue AsRevocationInfo(YamlValue item)
    {
        if (item.Tag is not ("file" or "raw"))
        {
            return item;
        }

        byte[] encoded = _composer.Encode("ANY", item);
        YamlValue bytes = new Binary(encoded);
        return PkixTypes.TryDecode(encoded, "OCSPResponse") is null ? bytes : new YamlMap
        {
            ["other"] = new YamlMap { ["otherRevInfoFormat"] = OcspResponse.FormatOid, ["otherRevInfo"] = bytes },
        };
    }

    private YamlMap Digested(YamlMap map, AsnType syntax)
    {
        Content content = Build(Binder.Required(map, "content"));
        YamlValue algorithm = map["digestAlgorithm"] ?? Digest.Sha256.Oid;
        YamlValue digest = (Digest.Find(_composer.Algorithm(algorithm)?.Oid) ?? Digest.Sha256).Hash(content.Bytes);
        bool isBroken = Fields.PartsToBreak(map, ["digest"], Binder).Count > 0;
        var computed = new YamlMap
        {
            ["version"] = content.IsData ? 0 : 2,
            ["digestAlgorithm"] = algorithm,
            ["encapContentInfo"] = Composer.Encapsulate(content),
            ["digest"] = isBroken ? Fields.Corrupt(digest) : digest,
        };
        return Fields.Overlay(computed, map, syntax);
    }

    private YamlMap Compressed(YamlMap map, AsnType syntax)
    {
        Content content = Build(Binder.Required(map, "content"));
        var output = new MemoryStream();

        // Deflate's choices differ between versions of zlib. Stored blocks do not, so committed bytes stay as built.
        var level = content.Bytes.Length < 4096 ? CompressionLevel.NoCompression : CompressionLevel.Optimal;
        using (var zlib = new ZLibStream(output, level))
        {
            zlib.Write(content.Bytes);
        }

        byte[] stream = output.ToArray();
        if (Fields.PartsToBreak(map, ["stream"], Binder).Count > 0)
        {
            stream = stream[..^2];
        }

        var computed = new YamlMap
        {
            ["version"] = 0,
            ["compressionAlgorithm"] = Inflater.Zlib,
            ["encapContentInfo"] = Composer.Encapsulate(content with { Bytes = stream }),
        };
        return Fields.Overlay(computed, map, syntax);
    }
}
