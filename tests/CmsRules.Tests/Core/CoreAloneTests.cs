using System.Text.RegularExpressions;

namespace CmsRules.Tests.Core;

/// <summary>The smallest host of the core: rules over a weather report, which has nothing to do with CMS.</summary>
internal sealed class CoreAloneTests
{
    private const string RuleText = """
        version: 1
        pack: weather
        errors: { implausible: { number: 1, means: It cannot be so. } }
        types:
          Sample: { sequence: { celsius: INTEGER, station: { type: IA5String, optional: true } } }
          Samples: { sequence-of: Sample, size: 1..MAX }
        rules:
          - id: weather.range
            cite: Handbook 1
            each: Sample
            assert: value.celsius < 60
            error: implausible
            message: "{value.?station.orValue('A station')} reports {value.celsius} degrees."
        """;

    [Test]
    public void The_core_validates_a_type_of_its_own()
    {
        var (binder, schema, store) = (new YamlBinder(), new Schema(), new NoFiles());
        var importer = new Importer(binder, store, sections: [], settings: []);
        importer.Add("weather.yaml", RuleText);
        new SchemaReader(schema, importer.Files.ConvertAll(file => file.Content), binder).Read();
        Rulebook book = new RuleSetReader(new Weather(schema), store, binder).Read(importer.Files);

        YamlValue samples = YamlParser.Parse("samples", "[{ celsius: 20 }, { celsius: 99, station: Nord }, 61]");
        byte[] encoded = schema.NewEncoder(binder).Encode(schema.Root("Samples"), samples);
        var run = new WeatherRun();
        Node root = new Decoder(new Budget(), run.Tree) { Watched = run.Values }
            .Decode(new Region(new Source(encoded)), schema.Root("Samples"));
        run.Run(book.Rules.For(run.Values.Keys));

        string Describe(RuleFailure failure)
        {
            run.Begin(failure.Subject);
            return $"{failure.Rule.Error}: {failure.Rule.Logic.Message.Value.Render(run)}";
        }

        Assert.That(root.Children.Count, Is.EqualTo(3));
        Assert.That(
            run.Failures.ConvertAll(Describe),
            Is.EqualTo(
                new[] { "implausible: Nord reports 99 degrees.", "implausible: A station reports 61 degrees." }));
    }

    [Test]
    public void The_core_refers_to_no_other_project_and_no_cryptography() => Assert.That(
        typeof(Schema).Assembly.GetReferencedAssemblies().Select(assembly => assembly.Name),
        Has.None.Match("CmsRules|Crypto|Bouncy"));

    [Test]
    public void The_core_never_speaks_of_CMS() => Assert.That(
        ArchitectureTests.Sources("engine/CmsRules.Core").SelectMany(File.ReadLines)
            .Where(line => Regex.IsMatch(line, @"(?i)signer|recipient|receiver|certificate|\bCMS\b")).ToList(),
        Is.Empty);

    [Test]
    public void The_core_has_at_most_7000_lines_of_code() => Assert.That(
        ArchitectureTests.Sources("engine/CmsRules.Core").SelectMany(ArchitectureTests.Code)
            .Count(line => line.Trim().Length > 0),
        Is.InRange(1000, 7000));

    private sealed class WeatherRun() : RuleRun(new Quota("steps", 1000, "steps"))
    {
        public Tree Tree { get; } = new();

        public Watchlist Values { get; } = [];
    }

    private sealed class Weather(Schema schema) : RuleLanguage(schema)
    {
        public override Target Document => ValuesOf(Vocabulary.Schema.Types["Samples"]);

        public override Target ValuesOf(AsnType type)
        {
            void JudgeAll(RuleRun run, Rule rule) => ((WeatherRun)run).Values[type]
                .ForEach(row => run.Judge(rule, new RuleSubject(new Node(((WeatherRun)run).Tree, row))));
            Vocabulary.Schema.Watch(type);
            var value = new Member("value", Asn.Of(type), (run, _) => ((RuleRun)run).Subject.Item);
            return new Target(DataType.Record("variables", () => [value]), JudgeAll) { IndexKeys = [type] };
        }
    }

    private sealed class NoFiles : RuleFileStore
    {
        public override List<string> Find(string path, RuleFile importer) => [];

        public override string IdentityOf(string name) => name;

        public override YamlValue Parse(string name) => throw new LoadException("there are no files");

        public override TextFile ReadText(string path, RuleFile importer) => throw new LoadException("there are none");
    }
}
