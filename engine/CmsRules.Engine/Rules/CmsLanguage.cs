using CmsRules.Rules.Facts;
using CmsRules.Rules.Forms;
using CmsRules.Rules.Subjects;
using CmsRules.Rules.Templates;

namespace CmsRules.Rules;

/// <summary>Everything that CMS registers with the core: subjects, forms of rule, templates and functions.</summary>
internal sealed class CmsLanguage : RuleLanguage
{
    private readonly SubjectTable _subjects;

    private CmsLanguage(CmsSchema schema)
        : base(schema)
    {
        Facts = new FactTypes(schema, Asn);
        _subjects = new SubjectTable(Facts);
        foreach ((string name, Target target) in _subjects.Each)
        {
            Subjects[name] = target;
        }

        SubjectKeys.Insert(0, "attribute", (rule, binder) => AttributeTarget.Read(rule, _subjects, binder));

        string misplaced = schema.DefaultErrors[DefaultError.Placement];
        Forms["allowed-in"] = new(Placement.Read, misplaced);
        Forms["same-in-scope"] = new(Consistency.Read, schema.DefaultErrors[DefaultError.Consistency]);
        Forms["requires"] = new((rule, target, binder) => Requirement.Read(rule, target, schema, binder));
        Forms["excludes"] = new((rule, target, binder) => Exclusion.Read(rule, target, schema, binder), misplaced);
        Sections["templates"] =
            (reader, entry, file, order) => new TemplateReader(reader, schema).Read(entry, file, order);

        OtherKeys.AddRange("within", "stops-at", "stage", "sets-aside", "on-demand", "hint", "spares-mail");
        Places.AddRange(Facts.Attribute, Facts.Layer, Facts.Key, Facts.Signer, Facts.Recipient);
        Vocabulary.Functions.AddRange(NameFunctions.All);

        // The variables of format version 1. A file may hide any later one by a name of its own.
        Reserved.UnionWith(
        [
            "value", "outer", "location", "now", "receiver", "package", "layer", "signer", "recipient", "key",
            "attribute", "authority", "constraint", "default", "fault",
        ]);
    }

    public FactTypes Facts { get; }

    public override Target Document => Subjects["package"];

    /// <summary>A fault may come without any layer, so a rule about one has few variables.</summary>
    public override DataType FaultVariables =>
        field ??= DataType.Record("variables", () => [Target.SubjectVariable(Facts.Fault), SubjectTable.Now]);

    public override IEnumerable<Rule> OwnRules => Remarks.Values;

    public override string ErrorCodeAdvice => "of RFC 7191, such as badAttributes";

    public Dictionary<MailRemark, Rule> Remarks { get; } = [];

    public static Importer NewImporter(RuleFileStore store, YamlBinder binder) =>
        new(binder, store, sections: [.. CmsSchemaReader.Sections, "templates", "mail-remarks"], settings: ["stage"]);

    /// <summary>Loads paths, and texts under a name.</summary>
    public static Rulebook Load(IEnumerable<(string Name, string? Text)> sources, RuleFileStore store)
    {
        var binder = new YamlBinder();
        (RuleLanguage language, List<RuleFile> files) = Declare(sources, store, binder);
        return new RuleSetReader(language, store, binder).Read(files);
    }

    /// <summary>The first half of a load: the files and their type table, whatever mistakes they have.</summary>
    public static (RuleLanguage Language, List<RuleFile> Files) Declare(
        IEnumerable<(string Name, string? Text)> sources, RuleFileStore store, YamlBinder binder)
    {
        Importer importer = NewImporter(store, binder);
        foreach ((string name, string? text) in sources)
        {
            importer.Add(name, text);
        }

        CmsSchema schema = CmsSchemaReader.Read(importer.Files.ConvertAll(file => file.Content), binder);
        CmsSchemaReader.RequireComplete(schema);
        var language = new CmsLanguage(schema);
        importer.Files.ForEach(file => MailRemarks.Read(file, language, binder));
        return (language, importer.Files);
    }

    public override DataType Variables(IEnumerable<Member> own) => _subjects.Variables(own);

    /// <summary>A value of any type can be checked alone, and <c>on-demand</c> says that this is meant.</summary>
    public override string? WhyNeverMet(AsnType type, YamlMap rule)
    {
        CmsSchema schema = Facts.Schema;
        if (new YamlBinder().Flag(rule["on-demand"]) == true || schema.Reachable.Any(used => used.ReadsAs(type)))
        {
            return null;
        }

        var inCertificates = Schema.TypesWithin([schema.Types["X509Certificate"]], _ => true);
        string advice = inCertificates.Any(used => used.ReadsAs(type))
            ? "; for a signer's certificates, or one that is checked with --as, write 'each: certificate' and ask "
                + "certificate.value"
            : "";
        return $"no attribute or content type has a {type.Name} that rules can see, so this rule would never apply "
            + $"to a package{advice}";
    }

    public override object Annotate(YamlMap rule, RuleFile file, YamlBinder binder)
    {
        AttributeTarget.CheckPairingKeys(rule, binder);
        binder.Flag(rule["on-demand"]); // Those who ask for its value report no mistake in it.
        YamlValue? stage = rule["stage"] ?? (rule["allowed-in"] is null ? file.Content["stage"] : "placement");
        return new RuleAnnotation(binder.Name<Stage>(stage, "stage") ?? Stage.Rules)
        {
            SetsAside = binder.Flag(rule["sets-aside"]) ?? false,
            SparesMail = binder.Flag(rule["spares-mail"]) ?? false,
            Hint = binder.Text(rule["hint"])?.Text.Trim(),
        };
    }

    /// <summary>Tells the type table what a rule needs from the decoder, from scope and from defaults.</summary>
    public override void Register(Rule rule)
    {
        base.Register(rule);
        switch (rule.Target, rule.Check)
        {
            case (AttributeTarget { Attributes: [var attribute] }, Consistency consistency):
                attribute.CompletedFromOutside.AddRange(consistency.FieldsLeftToOuter);
                break;
            case (AttributeTarget target, Placement placement) when !rule.IsConditional:
                Array.ForEach(target.Attributes, attribute => attribute.Placements.Add(placement.Allowed));
                break;
        }
    }
}
