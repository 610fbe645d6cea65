using CmsRules.Authoring.Workbench;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Rules;

/// <summary>Optional values, maps, text, time, bits, lists from files, and what is sealed.</summary>
internal sealed class LanguageTests : IDisposable
{
    private const string Attributes =
        "key-use: tek, tsec-nomenclature: { shortTitle: A1, editionID: { num: { numEdition: 7 } } }";

    private static readonly byte[] Package = Build(Signed(Keys(Attributes)));

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [TestCase("has(key.attributes['tsec-nomenclature'].editionID.num.numEdition)", "true")]
    [TestCase("has(key.attributes['tsec-nomenclature'].segmentID.segmentNumber)", "false")]
    [TestCase("key.attributes[?'tsec-nomenclature'].editionID.num.numEdition.orValue(0)", "7")]
    [TestCase("[key.attributes[?'key-duration'].?days.hasValue(), layer.?parent.hasValue()]", "[false, true]")]
    [TestCase("key.attributes[?'key-purpose']", "(absent)")]
    [TestCase("{'kek': 32, 'tek': 16}[key.attributes['key-use']]", "16")]
    [TestCase("{'kek': 32}[key.attributes['key-use']]",
        "error: the map in '{'kek': 32}[key.attributes['key-use']]' has no such key")]
    [TestCase("[{'a': 1}[?'b'].orValue(2), size({1: 'a'}), [5][?3].orValue(6)]", "[2, 1, 6]")]
    [TestCase("{'a': [1]} == {'a': [1]} && 'a' in {'a': 1} && {'b': 1}.all(k, k == 'b')", "true")]
    [TestCase(@"[b'\xff' + b'é', bytes('''a'b''')]", "[ffc3a9, 612762]")]
    [TestCase("'\\U0001F600' > '\\uFFFD' && '😀a'.substring(1) == 'a' && '😀a'.indexOf('a') == 1", "true")]
    [TestCase("' A-É '.trim().lowerAscii().replace('-', '+').split('+').join('/')", "a/É")]
    [TestCase("[[3, 1, 2].sort()[0], math.greatest(1, 5), math.least([4, 2])]", "[1, 5, 2]")]
    [TestCase("duration('1.5d') + duration('250ms')", "129600.25s")]
    [TestCase("timestamp('2027-01-31T23:30:00Z').getMonth('+01:00')", "1")]
    [TestCase("timestamp(0).getHours('Europe/Paris')",
        "error: there are no named time zones; write UTC, or an offset such as +01:00")]
    [TestCase("'a'.contains('') && [1].all(x, true) && 1 == 1", "true", Description = "eval refuses nothing constant")]
    public void Evaluates(string expression, string value) => Assert.That(Evaluate(expression), Is.EqualTo(value));

    [TestCase("^[[:upper:]]+$", "AZ", true)]
    [TestCase("^[[:upper:]]+$", "Ä", false)]
    [TestCase("^[[:^digit:]x]+$", "a😀", true)]
    [TestCase("^.$", "😀", true)]
    [TestCase("^[^a]$", "😀", true)]
    [TestCase("^😀{2}$", "😀😀", true)]
    [TestCase("^[😀-😂]$", "😁", true)]
    [TestCase("^[😀-😂]$", "😃", false)]
    [TestCase(@"^\x{1F600}$", "😀", true)]
    [TestCase(@"\s", "\u00A0", false)]
    [TestCase(@"^\D\W$", "٣é", true)]
    [TestCase(@"^\Qa.b\E$", "axb", false)]
    [TestCase(@"^(?P<first>\pL)[]]$", "é]", true)]
    [TestCase("(?m)^a$", "a\\nb", true)]
    public void A_pattern_has_the_meaning_of_RE2(string pattern, string text, bool matches) =>
        Assert.That(Evaluate($"'{text}'.matches(r'{pattern}')"), Is.EqualTo(matches ? "true" : "false"));

    [TestCase("attribute: key-use, assert: \"{'kekk': 32}[?value].hasValue()\"", "did you mean 'kek'")]
    [TestCase("attribute: key-duration, assert: \"value.?days < 5\"", "orValue()")]
    [TestCase("attribute: key-duration, assert: \"value.days < 5\"", "has(value.days) && ...")]
    [TestCase("each: key, assert: \"has(key.layer.type)\"", "always present")]
    [TestCase("each: key, assert: \"size(layer.keys) in [1, 'a']\"", "values of one type")]
    [TestCase("each: key, assert: \"layer == null\"", "there is no null")]
    [TestCase("each: ShortTitle, assert: \"value.matches('[[:uper:]]')\"", "unknown class")]
    [TestCase("attribute: flags, assert: \"'exprot' in value\"", "did you mean 'export'")]
    public void Refuses(string rule, string words) =>
        Assert.That(() => With(rule), Throws.TypeOf<LoadException>().With.Message.Contains(words));

    [TestCase(
        "each: package, assert: \"package.keys.filter(k, 'key-use' in k.own).all(k, k.own['key-use'] != 'tek')\"")]
    [TestCase("each: EditionID, assert: \"has(value.char) || value.num.?numEdition.orValue(0) < 7\"")]
    [TestCase("attribute: flags, assert: \"!('export' in value) || bitLength(value) > 3\"")]
    public void Finds(string rule)
    {
        RuleSet rules = With(rule);
        byte[] package = Build(Signed(Keys($"{Attributes}, flags: [export]")), rules);
        Assert.That(new Validator(rules, Device).Validate(package).Findings.Single().Message, Is.EqualTo("M"));
    }

    [TestCase("", 0)]
    [TestCase("\uFEFFB2\r\n\r\n  A1  \r\n", 1)]
    [TestCase("many", 1)]
    public void A_list_may_come_from_a_file(string text, int findings)
    {
        _scratch.Write(
            "titles.txt", text == "many" ? string.Concat(Enumerable.Range(0, 50_000).Select(at => $"A{at}\n")) : text);
        RuleSet rules = RuleSet.Rfc7906.With(_scratch.Write("policy.yaml", """
            version: 1
            pack: t
            lists: { withdrawn: { file: titles.txt } }
            rules: [{ id: a, cite: C, each: ShortTitle, assert: "!(value in withdrawn)", error: other, message: M }]
            """));
        Assert.That(new Validator(rules, Device).Validate(Package).Findings, Has.Count.EqualTo(findings));
        Rule listing = rules.Book.Rules.ById["a"];
        List<Mutant> mutants = Mutant.Of(listing, rules.Book, Mutant.PartsOf(listing, rules.Book));
        Assert.That(mutants, Has.Count.EqualTo(1), "data is not mutated");
    }

    // Two keys are in view, and one member is sealed.
    [TestCase("size(package.keys) >= 3", Verdict.Incomplete)]
    [TestCase("size(package.keys) == 2", Verdict.Incomplete)]
    [TestCase("size(package.keys) <= 1", Verdict.Rejected)]
    [TestCase("package.keys.exists(k, 'key-purpose' in k.attributes)", Verdict.Incomplete)]
    [TestCase("package.keys.all(k, 'key-purpose' in k.attributes)", Verdict.Rejected)]
    [TestCase("size(package.keys.filter(k, 'key-purpose' in k.attributes)) > 0", Verdict.Incomplete)]
    [TestCase("'kek' in package.layers[0].enclosed['key-use']", Verdict.Incomplete)]
    [TestCase("package.payloads.exists(p, p.type == 'data') || size(package.signers) > 1", Verdict.Incomplete)]
    [TestCase("package.layers.all(l, !l.encrypts || size(l.inner) == 1)", Verdict.Incomplete)]
    [TestCase("package.layers.all(l, l.recipients.all(r, r.used))", Verdict.Incomplete)]
    [TestCase("package.complete", Verdict.Rejected)]
    public void What_is_sealed_is_unknown(string assert, Verdict verdict)
    {
        RuleSet rules = With($"each: package, assert: \"{assert}\"");
        Receiver keyless = Receiver.Empty.WithAnchors(Repository.ContextBytes("root.cer"));
        Assert.That(new Validator(rules, keyless).Validate(PartlySealed()).Verdict, Is.EqualTo(verdict));
    }

    [Test]
    public void A_sealed_member_frees_no_key_in_view_from_a_rule_where_decryption_is_skipped()
    {
        RuleSet rules = With("each: package, assert: \"package.keys.exists(k, 'key-purpose' in k.attributes)\"");
        var validator = new Validator(rules, Device, new ValidatorOptions { Skip = Checks.Decryption });
        Assert.That(validator.Validate(PartlySealed()).Rules(), Does.Contain("a"));
    }

    [Test]
    public void The_files_of_an_override_do_not_depend_on_the_working_folder()
    {
        string folder = Path.GetFileName(Environment.CurrentDirectory);
        var change = new Override(Severity.Notice, "R") { Files = [new Glob($"{folder}/*.der")] };
        Assert.That(change.Applies(default, "a.der", () => ""), Is.True);
    }

    private static byte[] PartlySealed() =>
        Build(Signed($"{{ content-collection: [{Keys("", "")}, {Enveloped(Keys())}] }}"));

    private static string Evaluate(string expression) =>
        new Query(expression, "each", "key", RuleSet.Rfc7906.Book).Run(Standard.Analyse([.. Package], null))[0].Value;

    private static RuleSet With(string rule) => RuleSet.Rfc7906.WithText($$"""
        version: 1
        pack: t
        attributes: { flags: { oid: 2.999.70.1, type: { type: BIT STRING, names: { read: 0, export: 2 } } } }
        rules: [{ id: a, cite: C, error: other, message: M, {{rule}} }]
        """);
}
