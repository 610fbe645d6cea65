using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Rules.Loading;

/// <summary>Reads the forms of rule that have no expression.</summary>
internal sealed class FormReader(TargetReader targets, Reading reading)
{
    private static readonly string[] LocationNames = Spelling.All<Location>()[..(int)Location.Default];

    public Check? Read(YamlMap map, string form, Target target)
    {
        Yaml body = map[form]!;
        bool fits = form switch
        {
            "requires" => target.Kind is SubjectKind.Key or SubjectKind.Signer or SubjectKind.Layer,
            "allowed-in" or "excludes" => target.Attributes.Length > 0,
            _ => form == "fault" || target.Attributes.Length == 1,
        };
        if (!fits)
        {
            string subjects = form == "requires" ? "'each' key, signer or layer" : "'attribute' and a name";
            reading.Add(map.KeyMark(form), $"'{form}' goes with {subjects}");
            return null;
        }

        return form switch
        {
            "allowed-in" => ReadPlacement(body),
            "same-in-scope" => ReadConsistency(body, target.Attributes[0]),
            "requires" => new Requirement(targets.Attributes(body)),
            "excludes" => targets.Attributes(body) is var others && others.Intersect(target.Attributes).Any()
                ? reading.Refuse<Check>(body, "other attributes than the rule's own")
                : new Exclusion(others),
            _ => new NoFault(),
        };
    }

    private Placement ReadPlacement(Yaml body)
    {
        Location[] allowed = body is YamlList { Items: [] } ? [] : ReadLocations(body);
        if (allowed.Length == LocationNames.Length)
        {
            reading.Add(body.At, "every location is allowed, so this checks nothing");
        }

        return new Placement(allowed);
    }

    private Consistency ReadConsistency(Yaml body, AttributeDefinition attribute)
    {
        if (body is not YamlMap { Entries.Count: > 0 } byField)
        {
            reading.OneOf(body, "agreement for a whole value", ["always"]);
            return new Consistency([]);
        }

        List<ComparedField> fields = [];
        Dictionary<string, Field> known = attribute.Type.Fields.ToDictionary(field => field.Name);
        foreach ((Scalar name, Yaml value) in byField.Entries)
        {
            Field? field = reading.Find(name, "field", known);
            Agreement? agreement = value is YamlMap ? Agreement.Always : reading.Name<Agreement>(value, "agreement");
            Location[] mayOmitIn = value is YamlMap && reading.Map(value, ["may-omit-in"]) is { } map
                ? ReadLocations(reading.Required(map, "may-omit-in"))
                : [];
            if (field is null || agreement is null)
            {
                continue;
            }

            fields.Add(new ComparedField(field, agreement.Value, mayOmitIn));
            bool mayOmit = agreement != Agreement.Always || mayOmitIn.Length > 0;
            if (mayOmit && field is not { Optional: true, Default: null })
            {
                reading.Add(value.At, $"'{field.Name}' is never absent, so it cannot be omitted; use 'always'");
            }
        }

        return new Consistency([.. fields]);
    }

    private Location[] ReadLocations(Yaml? names) =>
    [
        .. reading.List(names).Select(name => reading.OneOf(name, "location", LocationNames))
            .OfType<string>().Select(name => Spelling.Parse<Location>(name)!.Value).Distinct(),
    ];
}
