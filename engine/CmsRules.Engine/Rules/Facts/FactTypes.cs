using CmsRules.Layers;

namespace CmsRules.Rules.Facts;

/// <summary>The types of the engine's facts under one schema.</summary>
internal sealed class FactTypes
{
    public FactTypes(CmsSchema schema, AsnDataTypes asn)
    {
        (Schema, Asn) = (schema, asn);
        Package = Record("package", StructureFacts.OfPackage);
        Layer = Record("layer", StructureFacts.OfLayer);
        Key = Record("key", KeyFacts.OfKey);
        Attribute = Record("attribute", StructureFacts.OfAttribute);
        Fault = Nameless("fault", () => StructureFacts.OfFault(this));
        Signer = Record("signer", ProtectionFacts.OfSigner);
        Recipient = Record("recipient", ProtectionFacts.OfRecipient);
        Certificate = Record("certificate", CertificateFacts.OfCertificate);
        Crl = Record("crl", CertificateFacts.OfCrl);
        Authority = Nameless("authority", () => ProtectionFacts.OfAuthority(this));
        Constraint = Nameless("constraint", () => ProtectionFacts.OfConstraint(this));
        Default = Nameless("default", () => ProtectionFacts.OfDefault(this));
        Receiver = Nameless("receiver", ReceiverFacts.OfReceiver);
        Misfit = Nameless("misfit", MistakeFacts.OfMisfit);
    }

    public CmsSchema Schema { get; }

    public AsnDataTypes Asn { get; }

    public DataType Package { get; }

    public DataType Layer { get; }

    public DataType Key { get; }

    public DataType Attribute { get; }

    public DataType Fault { get; }

    public DataType Signer { get; }

    public DataType Recipient { get; }

    public DataType Certificate { get; }

    public DataType Crl { get; }

    public DataType Authority { get; }

    public DataType Constraint { get; }

    public DataType Default { get; }

    public DataType Receiver { get; }

    public DataType Misfit { get; }

    /// <summary>Text that compares as a distinguished name.</summary>
    public DataType Name => Asn.Of(Schema.Types["Name"]);

    public DataType AttributeName => field ??= NamesOf(Schema.Attributes, "attribute", "unknown");

    public DataType ContentName => field ??= NamesOf(Schema.ContentTypes, "content type", "unknown-content");

    /// <summary>A record that has no name or path to be shown by, and is shown by its members.</summary>
    public static DataType Nameless(string name, Func<IEnumerable<Member>> members) =>
        DataType.Record(name, members, isNameless: true);

    /// <summary>A map from attribute names to values, each of which may be absent.</summary>
    public DataType AttributeMap<T>(
        string name,
        Func<T, AttributeDefinition, Occurrence?> find,
        Func<Occurrence, Node?>? read = null,
        Func<AttributeDefinition, bool>? canHave = null)
        where T : class => Map(name, canHave, attribute =>
        {
            Member member = Fact<T>.Maybe(attribute.Name, TypeOf(attribute), "", (run, owner) =>
                find(owner, attribute) is { } found ? ValueOf(run, found, read) : null);
            return member with { IndexKey = attribute };
        });

    public DataType Map(
        string name, Func<AttributeDefinition, bool>? canHave, Func<AttributeDefinition, Member> member) =>
        new(ValueKind.Record, name)
        {
            IsNameless = true,
            MemberNoun = canHave is null ? "attribute" : "attribute of a key",
            ListMembers = () => Schema.Attributes.ByName
                .GroupBy(entry => (AttributeDefinition)entry.Value, entry => entry.Key)
                .Where(names => canHave?.Invoke(names.Key) ?? true)
                .Select(names => member(names.Key) with { Aliases = names.Skip(1) }),
        };

    private DataType TypeOf(AttributeDefinition attribute) =>
        attribute.MultiValued ? DataType.ListOf(Asn.Of(attribute.Type)) : Asn.Of(attribute.Type);

    private static object? ValueOf(Evaluation run, Occurrence found, Func<Occurrence, Node?>? read) => found switch
    {
        { Node.IsMalformed: true, Location: not Location.Default } or { Values.IsMalformed: true } =>
            throw new UnreadableException(),
        { Definition.MultiValued: true } => AllOf(run, found),
        _ => (read is null ? found.Value : read(found)) is { } value ? AsnDataTypes.Value(run, value) : null,
    };

    private static object[] AllOf(Evaluation run, Occurrence occurrence) =>
        [.. occurrence.AllValues.Select(value => AsnDataTypes.Value(run, value))];

    private DataType Record(string name, Func<FactTypes, IEnumerable<Member>> members) =>
        DataType.Record(name, () => members(this));

    private static DataType NamesOf(Table table, string name, string unknown) => new(ValueKind.Symbol, name)
    {
        Symbols = table.ByName.Select(entry => (entry.Key, entry.Value.Name)).Append((unknown, unknown))
            .DistinctBy(entry => entry.Item1).ToDictionary(),
    };
}
