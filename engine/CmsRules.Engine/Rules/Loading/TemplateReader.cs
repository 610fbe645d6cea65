using CmsRules.Expressions;
using CmsRules.Rules.Facts;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Rules.Loading;

/// <summary>Reads one template.</summary>
internal sealed class TemplateReader(
    FactTypes facts,
    Vocabulary vocabulary,
    Reading reading,
    Instruments? instruments = null)
{
    public static readonly string[] DemandKeys = ["requires", "forbids", "values", "assert"];
    public static readonly string[] ShapeKeys = ["content", "contains", "members", "keys", "signers", .. DemandKeys];
    public static readonly string[] MemberKeys = ["count", "each", "in-order"];

    private readonly RuleReader _rules = new(facts, vocabulary, reading, instruments);
    private readonly TargetReader _targets = new(vocabulary.Schema, reading);

    private Schema Schema => vocabulary.Schema;

    /// <summary>A template is claimed under the name of the attribute that has the role "template".</summary>
    public static string[] Keys(Schema schema) =>
        ["id", "cite", "severity", "error", "shape", schema[AttributeRole.Template].Name];

    public Rule? Read(Yaml entry, RuleFile file, int order)
    {
        int before = reading.Count;
        if (reading.Map(entry, Keys(Schema)) is not { } map)
        {
            return null;
        }

        var heading = Heading.Read(map, reading, Schema);
        string? claim = Schema.OidOf(map[Schema[AttributeRole.Template].Name], reading);
        Shape? shape = ReadShape(reading.Required(map, "shape"), "shape");
        return shape is null || reading.Count > before ? null : new Rule
        {
            Id = heading.Id,
            Cite = heading.Cite,
            Severity = heading.Severity,
            Error = heading.Error ?? "badKeyPackage",
            Source = map,
            File = file,
            Order = order,
            Subject = SubjectKind.Template,
            Compiled = new(new Logic(new Template(heading.Id, claim, shape))),
            Stage = Stage.Rules,
        };
    }

    private Shape? ReadShape(Yaml? value, string path)
    {
        if (reading.Map(value, ShapeKeys) is not { } map)
        {
            return null;
        }

        ContentType[] content =
        [
            .. reading.List(reading.Required(map, "content"))
                .Select(name => reading.Find(name, "content type", Schema.ContentTypes.ByName)).OfType<ContentType>(),
        ];
        Possible(map, "keys", content, type => Has(type, Role.Key));
        Possible(map, "signers", content, type => Has(type, Role.Signer));
        Possible(map, "members", content, type => type.Mechanism == Mechanism.Collection);
        Possible(map, "contains", content, type => type.Mechanism != Mechanism.Collection
            && (type.Mechanism == Mechanism.External || Has(type, Role.ContentType)));
        YamlMap? members = Filled(map["members"], MemberKeys);
        if (members?["in-order"] is not null && members.Entries.Count > 1)
        {
            reading.Add(members.KeyMark("in-order"), "'in-order' fixes the count and each member, so it stands alone");
        }

        return new Shape(content, ReadDemands(map, path, SubjectKind.Layer))
        {
            Keys = Filled(map["keys"], ["count", .. DemandKeys]) is { } keys
                ? ReadDemands(keys, $"{path}.keys", SubjectKind.Key)
                : null,
            Signers = Filled(map["signers"], ["count", .. DemandKeys]) is { } signers
                ? ReadDemands(signers, $"{path}.signers", SubjectKind.Signer)
                : null,
            Contains = ReadShape(map["contains"], $"{path}.contains"),
            MemberCount = reading.Range(members?["count"]),
            EachMember = ReadShapes(members?["each"], $"{path}.members.each"),
            MembersInOrder = ReadShapes(members?["in-order"], $"{path}.members.in-order"),
        };
    }

    private Shape[] ReadShapes(Yaml? value, string path) =>
        [
            .. reading.List(value).Select((shape, at) => ReadShape(shape, value is YamlList ? $"{path}[{at}]" : path))
                .OfType<Shape>(),
        ];

    private Demands ReadDemands(YamlMap map, string path, SubjectKind subject)
    {
        var demands = new Demands(path)
        {
            Count = reading.Range(map["count"]),
            Requires = _targets.Attributes(map["requires"]),
            Forbids = _targets.Attributes(map["forbids"]),
            Values =
            [
                .. (Filled(map["values"], null)?.Entries ?? []).SelectMany(entry => ReadValue(entry.Key, entry.Value)),
            ],
        };
        AttributeDefinition[] present = [.. demands.Present];
        if (present.Intersect(demands.Forbids).FirstOrDefault() is { } both)
        {
            reading.Add(map.KeyMark("forbids"), $"'{both.Name}' is both required and forbidden");
        }

        // What the shape requires is present by the time its assertion runs.
        var context = new Context(facts.Variables(subject), vocabulary)
        {
            Guards = Array.ConvertAll(present, attribute => $".{Spelling.Of(subject)}.attributes.{attribute.Name}"),
        };
        var compiler = new Compiler(instruments);
        return _rules.Condition(map["assert"], compiler, context) is { } condition
            ? demands with { Assert = (condition, compiler.Needs, ((Scalar)map["assert"]!).Text.Trim()) }
            : demands;
    }

    private IEnumerable<(AttributeDefinition, Node)> ReadValue(Scalar name, Yaml value)
    {
        int before = reading.Count;
        if (reading.Find(name, "attribute", Schema.Attributes.ByName) is AttributeDefinition attribute
            && new Encoder(Schema, reading).Encode(attribute.Field!, value) is var encoded && reading.Count == before)
        {
            if (Decoder.TryDecode(encoded, attribute.Field!) is { } node)
            {
                yield return (attribute, node);
            }
            else
            {
                reading.Add(value.At, $"expected a value that {attribute.Name} can have");
            }
        }
    }

    private YamlMap? Filled(Yaml? value, string[]? keys) =>
        value is YamlMap { Entries: [] }
            ? reading.Refuse<YamlMap>(value, "something to check here")
            : reading.Map(value, keys);

    private void Possible(YamlMap map, string key, ContentType[] content, Func<ContentType, bool> canHave)
    {
        if (map[key] is not null && content.FirstOrDefault(type => !canHave(type)) is { } other)
        {
            reading.Add(map.KeyMark(key), $"'{key}' does not apply to {other.Name}");
        }
    }

    private static bool Has(ContentType type, Role role) => type.Field!.Role == role
        || Schema.TypesWithin([type.Field.Type], inner => inner.HasParts)
            .Any(inner => inner.Children.Any(field => field.Role == role));
}
