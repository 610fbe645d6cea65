using CmsRules.Expressions;
using CmsRules.Layers;
using CmsRules.Syntax;
using CmsRules.Trust;

namespace CmsRules.Rules.Facts;

/// <summary>The types of the engine's facts under one schema, and the variables that each kind of rule has.</summary>
internal sealed class FactTypes
{
    private readonly Dictionary<(SubjectKind, AsnType?, AsnType?), DataType> _variables = [];

    public FactTypes(Schema schema)
    {
        Schema = schema;
        Package = Record("package", StructureFacts.OfPackage);
        Layer = Record("layer", StructureFacts.OfLayer);
        Key = Record("key", StructureFacts.OfKey);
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
    }

    public Schema Schema { get; }

    public AsnDataTypes Asn { get; } = new();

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

    public DataType AttributeName => field ??= NamesOf(Schema.Attributes, "attribute", "unknown");

    public DataType ContentName => field ??= NamesOf(Schema.ContentTypes, "content type", "unknown-content");

    /// <summary>The traits, by the <see cref="Bound.Key"/> of an expression that reads one from a variable.</summary>
    public Dictionary<string, Trait> Traits => field ??= ((Trait[])
    [
        .. TraitsOf(SubjectKind.Layer, Layer, "type", "mechanism", "state"),
        .. TraitsOf(SubjectKind.Signer, Signer, "signature", "digest", "trust", "counter", "signingCertificate"),
        .. TraitsOf(SubjectKind.Attribute, Attribute, "name", "location", "repeated"),

        // It is a variable of its own too.
        new(".location", SubjectKind.Attribute, Attribute.Members["location"].Value(TheSubject.Instance)),
    ]).ToDictionary(trait => trait.Key);

    public static DataType Record(string name, Func<IEnumerable<Member>> members) =>
        new(Sort.Record, name) { ListMembers = members };

    public static DataType Nameless(string name, Func<IEnumerable<Member>> members) =>
        new(Sort.Record, name) { ListMembers = members, IsNameless = true };

    /// <summary>
    /// The variables of a rule about a subject, with the types of <c>value</c> and <c>outer</c> if it has them.
    /// </summary>
    public DataType Variables(SubjectKind subject, AsnType? value = null, AsnType? outer = null)
    {
        lock (_variables)
        {
            return _variables.GetValueOrDefault((subject, value, outer))
                ?? (_variables[(subject, value, outer)] = Record(
                    "variables", () => ListVariables(subject, value, outer)));
        }
    }

    /// <summary>A map from attribute names to values, each of which may be absent.</summary>
    public DataType AttributeMap<T>(
        string name,
        Func<T, AttributeDefinition, Occurrence?> find,
        Func<Occurrence, Node?>? read = null,
        Func<AttributeDefinition, bool>? canHave = null)
        where T : class =>
        Map(name, canHave, attribute => Fact<T>.Maybe(attribute.Name, TypeOf(attribute), "", (run, holder) =>
            find(holder, attribute) is { } found ? ValueOf(run, found, read) : null));

    public DataType Map(
        string name, Func<AttributeDefinition, bool>? canHave, Func<AttributeDefinition, Member> member) =>
        new(Sort.Record, name)
        {
            IsNameless = true,
            MemberNoun = canHave is null ? "attribute" : "attribute of a key",
            MakeMember = wanted => Schema.Attributes.ByName.GetValueOrDefault(wanted) is AttributeDefinition attribute
                && (canHave?.Invoke(attribute) ?? true)
                    ? member(attribute)
                    : null,
            ListMembers = () => Schema.Attributes.ByName
                .GroupBy(entry => (AttributeDefinition)entry.Value, entry => entry.Key)
                .Where(names => canHave?.Invoke(names.Key) ?? true)
                .Select(names => member(names.Key) with { Aliases = names.Skip(1) }),
        };

    private static IEnumerable<Trait> TraitsOf(SubjectKind subject, DataType type, params string[] names) =>
        names.Select(name => new Trait($".{type.Name}.{name}", subject, type.Members[name].Value(TheSubject.Instance)));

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
        Record(name, () => members(this));

    private static DataType NamesOf(Table table, string name, string unknown) => new(Sort.Symbol, name)
    {
        Symbols = table.ByName.Select(entry => (entry.Key, entry.Value.Name)).Append((unknown, unknown))
            .DistinctBy(entry => entry.Item1).ToDictionary(),
    };

    private IEnumerable<Member> ListVariables(SubjectKind subject, AsnType? value, AsnType? outer)
    {
        DataType? own = subject switch
        {
            SubjectKind.Signer => Signer,
            SubjectKind.Recipient => Recipient,
            SubjectKind.Key => Key,
            SubjectKind.Attribute => Attribute,
            SubjectKind.Authority => Authority,
            SubjectKind.Constraint => Constraint,
            SubjectKind.Default => Default,
            SubjectKind.Fault => Fault,
            _ => null,
        };
        if (value is not null)
        {
            yield return new Variable("value", Asn.Of(value), new OwnValue());
        }

        if (outer is not null)
        {
            yield return Variable(
                "outer", Asn.Of(outer), run => AsnDataTypes.Value(run, ((Evaluation)run).Outer!.Value!.Value));
        }

        if (own is not null)
        {
            yield return new Variable(own.Name, own, TheSubject.Instance);
        }

        if (subject == SubjectKind.Certificate)
        {
            yield return Variable("certificate", Certificate, run => ((CertificateUse)run.Subject).Certificate);
        }

        if (subject == SubjectKind.Attribute)
        {
            yield return Variable(
                "location", Symbols<Location>.Type, run => Text.Spelling.Of(((Occurrence)run.Subject).Location));
        }

        // A fault may come without any layer that could be read.
        if (subject != SubjectKind.Fault)
        {
            yield return Variable("package", Package, run => ((Evaluation)run).Analysis);
            Variable receiver = Variable("receiver", Receiver, run => ((Evaluation)run).Analysis.Receiver);
            yield return receiver with { Needs = Checks.Receiver };
        }

        if (subject is not (SubjectKind.Package or SubjectKind.Fault))
        {
            yield return subject == SubjectKind.Layer
                ? new Variable("layer", Layer, TheSubject.Instance)
                : Variable("layer", Layer, run => ((Evaluation)run).Layer!);
        }

        yield return Variable("now", DataType.Timestamp, run => ((Evaluation)run).Analysis.Instant);
    }

    private static Variable Variable(string name, DataType type, Func<Frame, object> read) =>
        new(name, type, Code.Of(read));

    private sealed class OwnValue : Decoded
    {
        protected override Node? Find(Frame frame) => ((Evaluation)frame).Value;
    }
}
