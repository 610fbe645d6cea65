using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Rules.Loading;

/// <summary>What a rule is about, and the type of its <c>value</c> if it has one.</summary>
internal sealed record Target(SubjectKind Kind)
{
    public AttributeDefinition[] Attributes { get; init; } = [];

    public AsnType? Value { get; init; }

    public AsnType? Type => Kind == SubjectKind.Type ? Value : null;

    public FaultKind? Fault { get; init; }

    public Checks Needs => Kind is SubjectKind.Authority or SubjectKind.Constraint or SubjectKind.Default
        ? Checks.Trust
        : Checks.None;
}

/// <summary>Reads the subject of a rule, and what it is compared with.</summary>
internal sealed class TargetReader(Schema schema, Reading reading)
{
    public AttributeDefinition[] Attributes(Yaml? names) =>
    [
        .. reading.List(names).Select(name => reading.Find(name, "attribute", schema.Attributes.ByName))
            .OfType<AttributeDefinition>().Distinct(),
    ];

    public Target? Read(YamlMap map, string key)
    {
        int before = reading.Count;
        Target? target = key switch
        {
            "attribute" => OfAttributes(Attributes(map[key])),
            "fault" => new Target(SubjectKind.Fault) { Fault = reading.Name<FaultKind>(map[key], "kind of fault") },
            _ => ReadEach(map[key]!),
        };
        return reading.Count == before ? target : null;
    }

    /// <summary>Several attributes have a <c>value</c> if they are all of one type.</summary>
    private static Target OfAttributes(AttributeDefinition[] attributes) => new(SubjectKind.Attribute)
    {
        Attributes = attributes,
        Value = attributes.Length == 1 ? attributes[0].Type
            : attributes.Select(a => a.Type.Base ?? a.Type).Distinct().ToArray() is [var shared]
            && attributes.All(a => a.Type.Secret == shared.Secret && a.Type.Meaning == shared.Meaning) ? shared : null,
    };

    private Target? ReadEach(Yaml value)
    {
        string[] kinds = Spelling.All<SubjectKind>()[..(int)SubjectKind.Fault];
        if (value is Scalar { Tag: null } kind && kinds.Contains(kind.Text)
            && !(kind.Text == "certificate" && schema.TypesAt(kind.At).ContainsKey(kind.Text)))
        {
            return new Target(Spelling.Parse<SubjectKind>(kind.Text)!.Value);
        }

        // Tests have checked that the built-in rules are about types that a package can hold.
        if (value is Scalar { At.IsBuiltIn: true } named)
        {
            return new Target(SubjectKind.Type) { Value = schema.Types[named.Text] };
        }

        if (reading.OneOf(value, "subject or type", [.. kinds, .. schema.UserTypes.Keys]) is not { } name)
        {
            return null;
        }

        AsnType type = schema.UserTypes[name];
        if (!schema.Reachable.Any(used => used.ReadsAs(type)))
        {
            reading.Add(
                value.At,
                $"no attribute or content type has a {name} that rules can see, so this rule would never apply");
        }

        return new Target(SubjectKind.Type) { Value = type };
    }

    public Pairing? ReadPairing(YamlMap map, string form, Target target)
    {
        bool stops = reading.OneOf(map["stops-at"], "place to stop", ["encryption"]) is not null;
        if (map["within"] is not null && (form != "assert" || target.Attributes.Length == 0))
        {
            reading.Add(map.KeyMark("within"), "'within' goes with 'attribute' and 'assert'");
        }
        else if (stops && map["within"] is null && form != "same-in-scope")
        {
            reading.Add(map.KeyMark("stops-at"), "'stops-at' goes with 'within' or 'same-in-scope'");
        }

        var outer = (AttributeDefinition?)reading.Find(map["within"], "attribute", schema.Attributes.ByName);
        AttributeDefinition[] compared = form == "same-in-scope" ? target.Attributes : outer is null ? [] : [outer];
        if (Array.Find(compared, attribute => attribute.MultiValued) is { } many)
        {
            reading.Add(map.At, $"'{many.Name}' may have several values, so there is no one value to compare with");
        }

        return form == "same-in-scope" || map["within"] is not null ? new Pairing(outer, stops) : null;
    }
}
