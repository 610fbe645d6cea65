using CmsRules.Cryptography;
using CmsRules.Rules.Facts;
using CmsRules.Rules.Templates;

namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>All the variants of each kind of subject, from the tables of content types and algorithms.</summary>
internal sealed class Variants(CmsSchema schema, AttributePlaces places)
{
    /// <summary>The members of a layer that are absent or empty unless its type has a field with a role.</summary>
    private static readonly (string Member, Role Role)[] PartsOfLayer =
    [
        ("keys", Role.Key), ("signers", Role.Signer), ("recipients", Role.Recipient), ("cipher", Role.Cipher),
        ("tagLength", Role.Cipher), ("algorithm", Role.Algorithm), ("digestAlgorithm", Role.DigestAlgorithm),
    ];

    private static readonly string[] OfPrivateKeysOnly =
    [
        "keyAlgorithm", "curve", "algorithms", "keyBits", "strength", "wellFormed", "matchesPublicKey",
        "matchesCertificate",
    ];

    private readonly Dictionary<string, Variant[]> _known = [];

    /// <summary>The variants of a type of the facts; none if it is not divided into any.</summary>
    public Variant[] Of(DataType type)
    {
        if (type is not { Kind: ValueKind.Record, Asn: null })
        {
            return [];
        }

        if (!_known.TryGetValue(type.Name, out Variant[]? variants))
        {
            variants = _known[type.Name] = [.. List(type.Name)];
        }

        return variants;
    }

    private IEnumerable<Variant> List(string type) => type switch
    {
        "layer" => schema.ContentTypes.Entries.Cast<ContentType>().Select(Layer),
        "key" => Keys(),
        "certificate" => PublicKeys(),
        "signer" => [new Variant { Maps = { ["attributes"] = [Location.Signed] } }],
        "recipient" => Enum.GetValues<RecipientKind>().Select(Recipient),
        "attribute" => Occurrences(),
        _ => [],
    };

    private Variant Layer(ContentType type)
    {
        Location[] own = [.. places.OwnOf(type)];
        var layer = new Variant
        {
            Values = { ["type"] = type.Name },
            Lacks = [.. PartsOfLayer.Where(part => !HasOwn(type, part.Role)).Select(part => part.Member)],
            Maps = { ["attributes"] = own, ["origins"] = own },
            Locations = places.In(type),
            Wraps = !TemplateReader.Has(type, Role.Key),
            IsLeaf = type.Mechanism is Mechanism.None or Mechanism.Octets or Mechanism.Receipt or Mechanism.Error,
        };

        // A CHOICE of content types behaves as the one that was chosen.
        if (type.Mechanism != Mechanism.Choice)
        {
            layer.Values["form"] = type.Name;
            layer.Values["mechanism"] = Spelling.Of(type.Mechanism);
            layer.Values["encrypts"] =
                type.Mechanism is Mechanism.Encryption or Mechanism.AuthenticatedEncryption or Mechanism.External;
        }

        if (type.Mechanism is not (Mechanism.Choice or Mechanism.Signature or Mechanism.External))
        {
            layer.Values["authenticates"] = type.Mechanism is Mechanism.Mac or Mechanism.AuthenticatedEncryption;
        }

        return layer;
    }

    /// <summary>The algorithms inside a signer, recipient or key are not those of its layer.</summary>
    private static bool HasOwn(ContentType type, Role role)
    {
        if (role is Role.Key or Role.Signer or Role.Recipient)
        {
            return TemplateReader.Has(type, role);
        }

        HashSet<AsnType> seen = [];
        bool Holds(Field field) => field.Role == role
            || (field.Role is not (Role.Key or Role.Signer or Role.Recipient)
                && field.Type.HasAnnotations && seen.Add(field.Type) && TypePlaces.FieldsOf(field.Type).Any(Holds));
        return Holds(type.Field!);
    }

    private IEnumerable<Variant> Keys()
    {
        Variant At(Location own, Variant key)
        {
            Location[] inForce = [.. places.InForceAt(own)];
            return key with
            {
                Locations = [own],
                Maps = new() { ["own"] = [own], ["attributes"] = inForce, ["origins"] = inForce },
            };
        }

        return PublicKeys().Select(key => At(Location.AsymmetricKey, key))
            .Append(At(Location.SymmetricKey, new Variant { Lacks = OfPrivateKeysOnly }));
    }

    private static IEnumerable<Variant> PublicKeys()
    {
        foreach (KnownAlgorithm algorithm in KnownAlgorithm.All.Where(known => known.KeyFamily != KeyFamily.Other))
        {
            yield return new Variant
            {
                Values = { ["keyAlgorithm"] = algorithm.Oid },
                Lacks = algorithm.KeyFamily switch
                {
                    KeyFamily.Rsa => ["curve"],
                    KeyFamily.Dsa or KeyFamily.Dh => ["curve", "exponent"],
                    KeyFamily.Ec => ["keyBits", "exponent"],
                    _ => ["curve", "keyBits", "exponent"],
                },
            };
        }

        yield return new Variant { Values = { ["keyAlgorithm"] = "unknown" }, Lacks = ["keyBits", "exponent"] };
    }

    private static Variant Recipient(RecipientKind kind) => new()
    {
        Values = { ["kind"] = Spelling.Of(kind) },
        Lacks = kind switch
        {
            RecipientKind.KeyTransport => ["wrap"],
            RecipientKind.PreSharedKey or RecipientKind.Password => ["certificate"],
            _ => [],
        },
    };

    private IEnumerable<Variant> Occurrences()
    {
        var known = schema.Attributes.Entries.Cast<AttributeDefinition>()
            .SelectMany(places.Of, (attribute, location) => (attribute.Name, location));
        var unknown = Enum.GetValues<Location>().Except([Location.Default]).Select(location => ("unknown", location));
        foreach ((string name, Location location) in known.Concat(unknown))
        {
            yield return Occurrence(name, location, location);
            yield return Occurrence(name, Location.Default, location);
        }
    }

    private static Variant Occurrence(string name, Location location, Location countsAs) => new()
    {
        Values = { ["name"] = name, ["location"] = Spelling.Of(location), ["countsAs"] = Spelling.Of(countsAs) },
        Lacks = countsAs switch
        {
            Location.Signed or Location.Unsigned => ["key"],
            Location.SymmetricKey or Location.AsymmetricKey => ["signer"],
            _ => ["key", "signer"],
        },
        Locations = [countsAs],
    };
}
