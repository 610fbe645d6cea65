using CmsRules.Rules.Subjects;

namespace CmsRules.Rules.Templates;

/// <summary>Reads one template.</summary>
internal sealed class TemplateReader(RuleReader rules, CmsSchema schema)
{
    public static readonly string[] DemandKeys = ["requires", "forbids", "values", "assert"];
    public static readonly string[] ShapeKeys = ["content", "contains", "members", "keys", "signers", .. DemandKeys];
    public static readonly string[] MemberKeys = ["count", "each", "in-order"];

    private YamlBinder Binder => rules.Binder;

    /// <summary>A template is claimed under the name of the attribute that has the role "template".</summary>
    public static string[] Keys(CmsSchema schema) =>
        ["id", "cite", "severity", "error", "shape", "on-demand", schema[AttributeRole.Template].Name];

    public Rule? Read(YamlValue entry, RuleFile file, int order)
    {
        int before = Binder.ErrorCount;
        if (Binder.Map(entry, Keys(schema)) is not { } map)
        {
            return null;
        }

        var header = RuleHeader.Read(map, Binder, schema);
        string? claim = schema.OidOf(map[schema[AttributeRole.Template].Name], Binder);
        Binder.Flag(map["on-demand"]);
        Shape? shape = ReadShape(Binder.Required(map, "shape"), "shape");
        if (shape is null || Binder.ErrorCount > before)
        {
            return null;
        }

        var template = new Template(header.Id, claim, shape);
        Target claims = rules.Language.Subjects["layer"] with
        {
            JudgeAll = (run, rule) => template.JudgeClaims((Evaluation)run, rule),
            ReportsOnce = true,
        };
        return new Rule(
            header.WithDefaultError(schema.DefaultErrors[DefaultError.Template], map, rules), map, file, claims)
        {
            Order = order,
            Check = template,
            Compiled = new(new RuleExpressions()),
            Annotation = new RuleAnnotation(Stage.Rules),
        };
    }

    private Shape? ReadShape(YamlValue? value, string path)
    {
        if (Binder.Map(value, ShapeKeys) is not { } map)
        {
            return null;
        }

        ContentType[] content =
        [
            .. Binder.List(Binder.Required(map, "content"))
                .Select(name => Binder.Find(name, "content type", schema.ContentTypes.ByName)).OfType<ContentType>(),
        ];
        Possible(map, "keys", content, type => Has(type, Role.Key));
        Possible(map, "signers", content, type => Has(type, Role.Signer));
        Possible(map, "members", content, type => type.Mechanism == Mechanism.Collection);
        Possible(map, "contains", content, type => type.Mechanism != Mechanism.Collection
            && (type.Mechanism == Mechanism.External || Has(type, Role.ContentType)));
        YamlMap? members = Filled(map["members"], MemberKeys);
        if (members?["in-order"] is not null && members.Entries.Count > 1)
        {
            Binder.Add(members.KeyMark("in-order"), "'in-order' fixes the count and each member, so it stands alone");
        }

        return new Shape(content, ReadDemands(map, path, "layer"))
        {
            Keys = Filled(map["keys"], ["count", .. DemandKeys]) is { } keys
                ? ReadDemands(keys, $"{path}.keys", "key")
                : null,
            Signers = Filled(map["signers"], ["count", .. DemandKeys]) is { } signers
                ? ReadDemands(signers, $"{path}.signers", "signer")
                : null,
            Contains = ReadShape(map["contains"], $"{path}.contains"),
            MemberCount = Binder.Range(members?["count"]),
            EachMember = ReadShapes(members?["each"], $"{path}.members.each"),
            MembersInOrder = ReadShapes(members?["in-order"], $"{path}.members.in-order"),
        };
    }

    private Shape[] ReadShapes(YamlValue? value, string path) =>
        [
            .. Binder.List(value).Select((shape, at) => ReadShape(shape, value is YamlList ? $"{path}[{at}]" : path))
                .OfType<Shape>(),
        ];

    private Demands ReadDemands(YamlMap map, string path, string subject)
    {
        var demands = new Demands(path)
        {
            Count = Binder.Range(map["count"]),
            Requires = AttributeTarget.ReadNames(map["requires"], schema, Binder),
            Forbids = AttributeTarget.ReadNames(map["forbids"], schema, Binder),
            Values =
            [
                .. (Filled(map["values"], null)?.Entries ?? []).SelectMany(entry => ReadValue(entry.Key, entry.Value)),
            ],
        };
        AttributeDefinition[] present = [.. demands.Present];
        if (present.Intersect(demands.Forbids).FirstOrDefault() is { } both)
        {
            Binder.Add(map.KeyMark("forbids"), $"'{both.Name}' is both required and forbidden");
        }

        // What the shape requires is present by the time its assertion runs.
        var known = new FlowState(Array.ConvertAll(present, it => AccessPath.Of(subject, "attributes", it.Name)), []);
        Context context = new Context(rules.Language.Subjects[subject].Variables).Given(known);
        Compiler compiler = rules.NewCompiler();
        return rules.Condition(map["assert"], compiler, context) is { } condition
            ? demands with { Assert = (condition, compiler.Needs, ((Scalar)map["assert"]!).Text.Trim()) }
            : demands;
    }

    private IEnumerable<(AttributeDefinition, Node)> ReadValue(Scalar name, YamlValue value)
    {
        int before = Binder.ErrorCount;
        if (Binder.Find(name, "attribute", schema.Attributes.ByName) is not AttributeDefinition attribute)
        {
            return [];
        }

        byte[] encoded = schema.NewEncoder(Binder).Encode(attribute.Field!, value);
        if (Binder.ErrorCount > before)
        {
            return [];
        }

        if (Decoder.TryDecode(encoded, attribute.Field!) is not { } node)
        {
            Binder.Add(value.At, $"expected a value that {attribute.Name} can have");
            return [];
        }

        return [(attribute, node)];
    }

    private YamlMap? Filled(YamlValue? value, string[]? keys) =>
        value is YamlMap { Entries: [] }
            ? Binder.Refuse<YamlMap>(value, "something to check here")
            : Binder.Map(value, keys);

    private void Possible(YamlMap map, string key, ContentType[] content, Func<ContentType, bool> canHave)
    {
        if (map[key] is not null && content.FirstOrDefault(type => !canHave(type)) is { } other)
        {
            Binder.Add(map.KeyMark(key), $"'{key}' does not apply to {other.Name}");
        }
    }

    /// <summary>Whether a content of this type can have a part with this role.</summary>
    public static bool Has(ContentType type, Role role) => type.Field!.Role == role
        || Schema.TypesWithin([type.Field!.Type], inner => inner.HasAnnotations)
            .Any(inner => inner.Children.Any(field => field.Role == role));
}
