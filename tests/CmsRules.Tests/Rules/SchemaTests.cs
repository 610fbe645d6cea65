using System.Text.Json;
using System.Text.Json.Nodes;
using CmsRules.Authoring;
using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Import;
using CmsRules.Rules;
using CmsRules.Rules.Forms;
using CmsRules.Rules.Templates;
using CmsRules.Trust;
using Json.Schema;

namespace CmsRules.Tests.Rules;

/// <summary>Holds the JSON schemas against the shipped files and against the loader.</summary>
internal sealed class SchemaTests
{
    private static readonly JsonNode Source = JsonNode.Parse(File.ReadAllText(Repository.PathOf("rules.schema.json")));
    private static readonly JsonSchema ForRules = JsonSchema.FromFile(Repository.PathOf("rules.schema.json"));
    private static readonly JsonSchema ForReceivers = JsonSchema.FromFile(Repository.PathOf("receiver.schema.json"));
    private static readonly JsonSchema ForCases = JsonSchema.FromFile(Repository.PathOf("case.schema.json"));

    public static IEnumerable<string> KeysOfFiles => Vocabularies.SelectMany(it => (string[])it.Arguments[1]);

    private static CmsSchema BuiltIn => RuleSet.Rfc7906.Book.Schema;

    private static RuleLanguage Language => RuleSet.Rfc7906.Book.Language;

    private static IEnumerable<string> RuleFiles =>
        FolderWalk.Files(Repository.PathOf("rules")).Where(FolderWalk.IsYaml)
            .Select(path => Path.GetRelativePath(Repository.Root, path));

    private static IEnumerable<TestCaseData> Vocabularies =>
    [
        new("rule", new RuleReader(Language, new YamlBinder()).Keys), new("template", TemplateReader.Keys(BuiltIn)),
        new("shape", TemplateReader.ShapeKeys),
        new("members", TemplateReader.MemberKeys), new("override", OverrideReader.Keys),
        new("import", Importer.ImportKeys),
        new("typeDefinition", TypeReader.TypeKeys),
        new("fieldDefinition", CmsSchemaReader.FieldKeys),
        new("attribute", CmsSchemaReader.AttributeKeys), new("contentType", CmsSchemaReader.ContentTypeKeys),
        new("entry", SchemaReader.EntryKeys), new("error", SchemaReader.ErrorKeys),
        new("severity", Spelling.All<Severity>()), new("stage", Spelling.All<Stage>()),
        new("agreement", Spelling.All<Agreement>()),
        new("location", LocationDefinition.InPackage), new("rule/fault", Spelling.All<FaultKind>()),
        new("rule/each", Language.Subjects.Keys.ToArray()),
        new("fieldDefinition/role", Spelling.All<Role>()), new("attribute/role", Spelling.All<AttributeRole>()),
        new("contentType/mechanism", Spelling.All<Mechanism>()),
        new("errorCode", BuiltIn.Errors.Keys.Append(Rule.ByPlace).ToArray()),
        new("attributeName", BuiltIn.Attributes.Entries.Select(entry => entry.Name).ToArray()),
        new("contentName", BuiltIn.ContentTypes.ByName.Keys.ToArray()),
    ];

    [TestCaseSource(nameof(RuleFiles))]
    public void A_shipped_rule_file_is_valid(string path) =>
        Assert.That(IsValid(ForRules, YamlParser.Load(Repository.PathOf(path))));

    [TestCase("tests/CmsRules.Tests/Import/notations.asn1")]
    public void What_import_writes_is_valid(string path)
    {
        string yaml = ModuleImport.Run([(path, File.ReadAllBytes(Repository.PathOf(path)))], "m").Yaml;
        Assert.That(yaml, Does.Contain(": NULL"));
        Assert.That(IsValid(ForRules, YamlParser.Parse("m.yaml", yaml)));
    }

    [TestCase("corpus/context/receiver.yaml")]
    [TestCase("corpus/context/lenient-receiver.yaml")]
    [TestCase("corpus/context/template-receiver.yaml")]
    [TestCase("corpus/context/unnamed-secrets.yaml")]
    [TestCase("samples/receiver.yaml")]
    public void A_shipped_receiver_file_is_valid(string path) =>
        Assert.That(IsValid(ForReceivers, YamlParser.Load(Repository.PathOf(path))));

    [Test]
    public void The_cases_of_the_corpus_are_valid() => Assert.That(
        CorpusTests.All.Cases.Where(each => !IsValid(ForCases, YamlParser.Load(each.Path)))
            .Select(each => each.Name).ToList(),
        Is.Empty);

    [TestCase("about: Nothing")]
    [TestCase("file: a.der\npackage: { data: ab }")]
    [TestCase("package: { data: ab, signed-data: {} }")]
    [TestCase("package: { signed-data: { signers: [{ break: key }] } }")]
    [TestCase("file: a.der\noptions: { trusts: a.pem }")]
    [TestCase("file: a.der\nexpect: { verdict: good }")]
    public void A_wrong_case_is_not_valid(string body) =>
        Assert.That(IsValid(ForCases, YamlParser.Parse("case.yaml", $"version: 1\n{body}")), Is.False);

    [Test]
    public void The_schema_of_cases_has_the_words_of_the_loader()
    {
        JsonNode cases = JsonNode.Parse(File.ReadAllText(Repository.PathOf("case.schema.json")));
        static IEnumerable<string> Keys(JsonNode node) => node["properties"].AsObject().Select(it => it.Key);
        JsonNode options = cases["$defs"]["options"];
        Assert.That(Keys(cases), Is.EquivalentTo(CorpusCase.Keys));
        Assert.That(Keys(options), Is.EquivalentTo(CaseOptions.Keys));
        Assert.That(Keys(cases["$defs"]["expect"]), Is.EquivalentTo(Expectation.Keys));
        Assert.That(
            options["properties"]["limits"]["propertyNames"]["enum"].AsArray().Select(name => (string)name),
            Is.EquivalentTo(CheckSettings.LimitNames));
    }

    [TestCase("pin-env: PIN, certificate: a.cer", true)]
    [TestCase("pin-env: PIN", false)]
    [TestCase("pin: '1234', certificate: a.cer", false)]
    [TestCase("pin-env: PIN, pin-file: pin.txt, certificate: a.cer", false)]
    public void A_key_in_a_module_has_a_certificate_and_at_most_one_PIN(string fields, bool isValid)
    {
        string key = $"{{ pkcs11: 'pkcs11:token=device?module-path=module.so', {fields} }}";
        YamlValue file = YamlParser.Parse("receiver.yaml", $"{{ version: 1, keys: [{key}], signing: {key} }}");
        Assert.That(IsValid(ForReceivers, file), Is.EqualTo(isValid));
    }

    [TestCaseSource(nameof(Vocabularies))]
    public void The_schema_has_the_words_of_the_loader(string definition, string[] words)
    {
        string[] path = definition.Split('/');
        JsonNode node = path.Length == 1 ? Source["$defs"][path[0]] : Source["$defs"][path[0]]["properties"][path[1]];
        var listed = node["properties"]?.AsObject().Select(property => property.Key)
            ?? (node["enum"] ?? node["anyOf"][0]["enum"]).AsArray().Select(value => (string)value);
        Assert.That(listed, Is.EquivalentTo(words));
    }

    [Test]
    public void The_top_levels_agree_with_the_loaders()
    {
        Assert.That(
            Source["properties"].AsObject().Select(property => property.Key),
            Is.EquivalentTo(CmsLanguage.NewImporter(new LocalRuleFiles(), new YamlBinder()).FileKeys));
        JsonNode receiver = JsonNode.Parse(File.ReadAllText(Repository.PathOf("receiver.schema.json")));
        Assert.That(
            receiver["properties"].AsObject().Select(property => property.Key), Is.EquivalentTo(ReceiverFile.Keys));
    }

    [Test]
    public void Every_key_has_a_description()
    {
        var properties = Source["$defs"].AsObject().Select(definition => definition.Value).Append(Source)
            .SelectMany(definition => definition["properties"]?.AsObject() ?? []);
        bool Described(JsonNode node) => node["description"] is not null
            || Described(Source["$defs"][((string)node["$ref"]).Split('/')[^1]]);
        Assert.That(
            properties.Where(property => !Described(property.Value)).Select(property => property.Key), Is.Empty);
    }

    [TestCase("rules: [{ id: a, cite: C, attribute: key-use, wen: x, same-in-scope: always }]")]
    [TestCase("rules: [{ id: a, attribute: key-use, same-in-scope: always }]")]
    [TestCase("rules: [{ id: a, cite: C, attribute: key-use }]")]
    [TestCase("rules: [{ id: a, cite: C, attribute: key-use, allowed-in: [signd] }]")]
    [TestCase("rules: [{ id: a, cite: C, each: package, assert: package.complete, error: other }]")]
    [TestCase("types: { A: { type: INTEGER, set-of: INTEGER } }")]
    [TestCase("types: { A: { type: INTEGER, range: 1-9 } }")]
    [TestCase("overrides: [{ rule: encoding.der, severity: warning }]")]
    public void Both_refuse(string body)
    {
        string text = $"version: 1\npack: test\n{body}";
        Assert.That(IsValid(ForRules, YamlParser.Parse("rules.yaml", text)), Is.False);
        Assert.That(() => RuleSet.Cms.WithText(text), Throws.TypeOf<LoadException>());
    }

    [TestCase("types: { A: { type: OCTET STRING, size: 16 | 24 | 32..MAX } }")]
    [TestCase("types: { A: { sequence: { a: { type: INTEGER, implied: 1 } } } }")]
    public void Both_accept(string body)
    {
        string text = $"version: 1\npack: test\n{body}";
        Assert.That(IsValid(ForRules, YamlParser.Parse("rules.yaml", text)));
        Assert.That(() => RuleSet.Cms.WithText(text), Throws.Nothing);
    }

    private static bool IsValid(JsonSchema schema, YamlValue document) =>
        schema.Evaluate(JsonSerializer.SerializeToElement(AsJson(document))).IsValid;

    /// <summary>Types the scalars as an editor would.</summary>
    private static JsonNode AsJson(YamlValue value) => value switch
    {
        YamlMap map => new JsonObject(
            map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, AsJson(entry.Value)))),
        YamlList list => new JsonArray([.. list.Items.Select(AsJson)]),
        Scalar quoted when value.At.File.Text[value.At.Index] is '"' or '\'' or '>' or '|' => quoted.Text,
        Scalar { Text: "true" or "false" } truth => truth.Text == "true",
        Scalar { Text: "null" or "NULL" } => null,
        Scalar number when long.TryParse(number.Text, out long parsed) => parsed,
        _ => ((Scalar)value).Text,
    };
}
