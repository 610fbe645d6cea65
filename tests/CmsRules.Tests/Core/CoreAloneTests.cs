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
          - { id: weather.malformed, cite: X.690, fault: malformed, error: implausible }
        overrides:
          - { rule: weather.range, paths: ['Samples[2]'], severity: warning, reason: It stands in a desert. }
        """;

    [TestCase("[{ celsius: 20 }]", Verdict.Accepted)]
    [TestCase(
        "[20, { celsius: 99, station: Nord }, 61]", Verdict.Rejected,
        "error weather.range at Samples[1]: Nord reports 99 degrees.",
        "warning weather.range at Samples[2]: A station reports 61 degrees.")]
    [TestCase(
        "[20, 20, 61]", Verdict.Accepted, "warning weather.range at Samples[2]: A station reports 61 degrees.")]
    [TestCase(
        "[{ celsius: !raw '0500' }]", Verdict.Rejected,
        "error weather.malformed at Samples[0]/celsius: celsius should be INTEGER, but is NULL.")]
    public void The_core_gives_findings_and_a_verdict(string samples, Verdict verdict, params string[] expected)
    {
        var (binder, schema, store) = (new YamlBinder(), new Schema(), new NoFiles());
        var importer = new Importer(binder, store, sections: [], settings: []);
        importer.Add("weather.yaml", RuleText);
        new SchemaReader(schema, importer.Files.ConvertAll(file => file.Content), binder).Read();
        Rulebook book = new RuleSetReader(new RuleLanguage(schema), store, binder).Read(importer.Files);

        byte[] encoded = schema.NewEncoder(binder).Encode(schema.Root("Samples"), YamlParser.Parse("", samples));
        var input = new DecodedInput(new Source(encoded));
        Decoder decoder = input.NewDecoder(new Budget(), schema);
        decoder.Decode(new Region(input.Input), schema.Root("Samples"));
        input.Faults.AddRange(decoder.Faults);

        var run = new RuleRun(input, new Quota("steps", 1000, "steps"));
        run.Run(book.Rules.For(run.IndexKeys()));
        var fallbacks = new FallbackErrors("implausible", "implausible", "implausible");
        List<Finding> findings = new FindingsBuilder(run, book.Overrides, fallbacks).Findings(run.Failures);

        Assert.That(findings.Select(finding => $"{finding}"), Is.EqualTo(expected));
        Assert.That(FindingsBuilder.VerdictOf(findings, allWasChecked: true), Is.EqualTo(verdict));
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

    private sealed class NoFiles : RuleFileStore
    {
        public override List<string> Find(string path, RuleFile importer) => [];

        public override string IdentityOf(string name) => name;

        public override YamlValue Parse(string name) => throw new LoadException("there are no files");

        public override TextFile ReadText(string path, RuleFile importer) => throw new LoadException("there are none");
    }
}
