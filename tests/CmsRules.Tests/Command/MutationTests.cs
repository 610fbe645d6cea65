using CmsRules.Authoring;
using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Workbench;

namespace CmsRules.Tests.Command;

internal sealed class MutationTests : IDisposable
{
    private const string Net = """
        types:
          Net: { sequence: { size: { type: PrintableString, size: 1..3 }, rank: { type: INTEGER, range: 0..9 } } }
          Spare: { type: INTEGER, range: 1..2 }
        attributes: { net: { oid: 2.999.40.1, type: Net } }
        """;

    private const string Lowered = "overrides: [{ rule: a, severity: notice, reason: R";
    private const string OnlyTek = "attribute: key-use, assert: value == 'tek'";

    private readonly Scratch _scratch = new();

    public static IEnumerable<TestCaseData> Changes()
    {
        static string Title(string title) => Packages.Keys($"tsec-nomenclature: {{ shortTitle: {title} }}");
        static string OfNet(string size, int rank) => Packages.Keys($"net: {{ size: '{size}', rank: {rank} }}");
        (string tek, string kek) = (Packages.Keys("key-use: tek"), Packages.Keys("key-use: kek"));
        string twoKeys = Packages.Keys("key-use: tek", "key-use: kek");
        string inherited = "{ symmetric-key-package: { sKeyPkgAttrs: { key-use: kek }, sKeys: [{ sKey: 00 }] } }";
        string pattern = Rule("each: ShortTitle, assert: value.matches('^AB|CD$')");
        string import = "imports: [{ path: inner.yaml, when: size(package.keys) == 1 }]";

        yield return new(
            Rule("attribute: key-duration, assert: 'value.?days.orValue(0) <= 30'"), "a: drop the default of",
            Packages.Keys("key-duration: { days: 31 }"), Packages.Keys("key-duration: { years: 3 }"));
        yield return new(
            Rule("each: package, assert: \"package.keys[0].own[?'key-use'].orValue('kek') == 'tek'\""),
            "a: use the last element in package.keys[0]", tek, twoKeys);
        yield return new(
            Rule("each: package, assert: \"has(package.keys[size(package.keys) - 1].own.`key-purpose`)\""),
            "a: use the first element in", kek, Packages.Keys("key-use: tek", "key-purpose: a"));
        yield return new(pattern, "a: drop the alternative CD$", Title("AB"), Title("CD"));
        yield return new(pattern, "a: drop ^ at ^AB", Title("AB"), Title("XAB"));
        yield return new(pattern, "a: add ^ at CD$", Title("CD"), Title("XCD"));
        yield return new(
            Rule("each: key, when: \"'key-use' in key.own\", assert: \"key.own['key-use'] == 'tek'\""),
            "a: use attributes for own to read key-use", kek, inherited);
        yield return new(
            Rule("each: key, assert: \"has(key.attributes['key-use'])\""),
            "a: use own for attributes to read key-use", kek, inherited);
        yield return new(import, "the import of inner.yaml: drop when", kek, twoKeys);
        yield return new(import, "the import of inner.yaml: flip", tek, kek);
        yield return new($"{Rule(OnlyTek)}\n{Lowered} }}]", "the override of a: drop the override", tek, kek);
        yield return new($"imports: [inner.yaml]\n{Lowered}, until: 2001-01-01 }}]", "drop until", tek, kek);
        yield return new($"{Rule(OnlyTek)}\n{Lowered}, files: old/* }}]", "drop files", tek, kek);
        yield return new($"{Rule(OnlyTek)}\n{Lowered}, paths: 'key[0]/*' }}]", "drop paths", kek, twoKeys);
        yield return new(
            $"{Rule(OnlyTek)}\n{Lowered}, paths: ['key[0]/*', 'key[1]/*'] }}]", "drop key[1]/* from", kek, twoKeys);
        yield return new(Net, "the type Net: allow 4 in the size of size", OfNet("ABCDE", 0), OfNet("ABCD", 0));
        yield return new(
            Net.Replace("1..3", "1 | 3"), "the type Net: allow 2 in the size of size", OfNet("", 0), OfNet("AB", 0));
        yield return new(
            Rule("each: package, assert: 'size(package.keys) <= (package.complete ? 1 : 2)'"),
            "a: always take the second value", tek, twoKeys);
        yield return new(Net, "the type Net: allow 0 in the size of size", OfNet("A", 0), OfNet("", 0));
        yield return new(Net, "the type Net: allow -1 in the range of rank", OfNet("A", 10), OfNet("A", -1));
    }

    public void Dispose() => _scratch.Dispose();

    [TestCaseSource(nameof(Changes))]
    public void A_mutant_is_noticed_only_by_a_package_that_tries_it(
        string policy, string name, string blind, string noticing)
    {
        _scratch.Write("inner.yaml", $"version: 1\npack: inner\n{Rule(OnlyTek)}");
        Write(policy, Packages.Keys());
        var corpus = Corpus.Load([_scratch["cases"]], [_scratch["policy.yaml"]]);
        var settings = new CheckSettings { Profile = "cms", Rules = corpus.Rules };
        RuleSet rules = corpus.Context.RulesFor(settings);
        PolicyMutant mutant = new PolicyMutants([rules.Book], corpus).All.Single(it => $"{it}".Contains(name));

        bool Notices(string package) =>
            mutant.IsNoticedBy(JudgedPackage.Of(Packages.Build(package, rules), settings, corpus, "new/a.der"));
        Assert.That((Notices(blind), Notices(noticing)), Is.EqualTo((false, true)));
    }

    [TestCase("^a$", "a$", "^a")]
    [TestCase("a", "^a", "a$")]
    [TestCase("^(a|b)", "(a|b)", "^(a|b)$", "^(b)", "^(a)")]
    [TestCase(@"^[^|$\]]\|\$\Q|^\E$", @"[^|$\]]\|\$\Q|^\E$", @"^[^|$\]]\|\$\Q|^\E")]
    [TestCase("(?i)^[[:alpha:]|].*$", "(?i)[[:alpha:]|].*$")]
    [TestCase("(?:^a$|)", "(?:)", "(?:a$|)", "(?:^a|)", "(?:^a$)")]
    public void The_anchors_and_alternatives_of_a_pattern_change(string pattern, params string[] mutants) =>
        Assert.That(PatternMutants.Of(pattern).Select(mutant => mutant.Pattern), Is.EquivalentTo(mutants));

    [TestCase("attribute: key-use", "location == 'signed' && has(attribute.signer)", "!attribute.signer.counter", 0)]
    [TestCase("attribute: key-use", "has(attribute.signer) && location == 'signed'", "!attribute.signer.counter", 0)]
    [TestCase("attribute: key-use", "location != 'signed' && has(attribute.signer)", "!attribute.signer.counter", 1)]
    [TestCase("attribute: key-use", "location in ['signed', 'content'] && has(attribute.signer)", "value == 'tek'", 1)]
    [TestCase("attribute: key-use", "value == 'tek'", "location != 'signed' || !has(attribute.signer)", 0)]
    [TestCase("attribute: key-use", "value == 'tek'", "location == 'signed' || !has(attribute.signer)", 1)]
    [TestCase("attribute: key-use", "value == 'tek'", "location == 'signed' || has(attribute.signer)", 1)]
    [TestCase("each: layer", "has(layer.cipher)", "layer.state != 'unknown-cipher'", 0)]
    [TestCase("each: layer", "has(layer.cipher)", "layer.state == 'unknown-cipher'", 1)]
    [TestCase("each: layer", "has(layer.parent.cipher)", "layer.state != 'unknown-cipher'", 1)]
    [TestCase("each: layer", "layer.mechanism == 'encryption'", "layer.inner.all(l, has(l.cipher) && l.covered)", 1)]
    [TestCase("each: signer", "signer.counter", "signer.path.all(c, has(c.fingerprint) && c.der)", 0)]
    [TestCase("each: signer", "signer.counter", "signer.path.all(c, has(c.curve) && c.der)", 1)]
    public void A_guard_is_dropped_only_if_a_package_can_fail_it(string subject, string when, string assert, int count)
    {
        string entry = Rule($"{subject}, when: \"{when}\", assert: \"{assert}\"");
        Rulebook book = RuleSet.Cms.WithText($"version: 1\npack: site\n{entry}").Book;
        bool DropsGuard(Mutant mutant) => mutant.Change.StartsWith("drop has") || mutant.Change.StartsWith("drop !has")
            || (mutant.Change == "drop when" && when.StartsWith("has") && !when.Contains("&&"));
        Rule rule = book.Rules.ById["a"];
        var needed = Mutant.Of(rule, book, Mutant.PartsOf(rule, book)).Where(mutant => !mutant.IsNeedless);
        Assert.That(needed.Count(DropsGuard), Is.EqualTo(count));
    }

    [Test]
    public void What_the_facts_guarantee_holds_in_every_well_formed_package_of_the_corpus()
    {
        static IEnumerable<string> Rules(Guarantee row)
        {
            string given = $"{row.Owner}.{row.Given}";
            return row.Values.Select(value => value is true ? given : $"{given} == '{value}'")
                .DefaultIfEmpty($"has({given})")
                .Select(when => $"each: {row.Owner}, when: \"{when}\", assert: has({row.Owner}.{row.Fact})");
        }

        var onPaths = NeedlessGuards.OnEveryPath
            .Select(fact => $"each: signer, assert: 'signer.path.all(c, has(c.{fact}))'");
        string[] entries = [.. NeedlessGuards.Guarantees.SelectMany(Rules), .. onPaths];
        var rules = entries.Select((it, at) => $"{{ id: g{at}, cite: C, {it}, severity: notice, message: M }}");
        string file = _scratch.Write("facts.yaml", $"{{ version: 1, pack: t, rules: [{string.Join(", ", rules)}] }}");

        HashSet<string> held = [];
        List<string> broken = [];
        var corpus = Corpus.Load([Repository.PathOf("corpus")], [file]);
        foreach (CorpusCase each in corpus.Cases)
        {
            CaseRun run = CaseRun.Of(each, corpus);
            using Report report = run.Report;
            var ours = run.Outcomes.Keys.Where(it => !it.Rule.File.IsBuiltIn).ToLookup(it => it.Outcome, it => it.Rule);
            held.UnionWith(ours[Outcome.Held].Select(rule => rule.Id));
            if (!run.Analysis.Package.HasFatalFault)
            {
                broken.AddRange(ours[Outcome.Failed].Select(rule => $"{each}: {entries[int.Parse(rule.Id[1..])]}"));
            }
        }

        Assert.That(broken, Is.Empty);
        Assert.That(entries.Where((_, at) => !held.Contains($"g{at}")), Is.Empty, "no case tries these");
    }

    [Test]
    public void A_stored_list_may_still_name_a_needless_guard()
    {
        Write(Rule("each: layer, when: has(layer.cipher), assert: layer.state != 'unknown-cipher'"), Packages.Keys());
        _scratch.Write("cases/equivalent-mutants.yaml", """
            version: 1
            equivalent-mutants:
              - { rule: a, change: drop when, reason: R }
              - { rule: a, change: drop nothing, reason: R }
            """);
        Assert.That(
            Mutate(),
            Does.Contain("not mutated  guards that no package can fail: a (drop when)")
                .And.Contain("does not exist: a: drop nothing").And.Not.Contain("does not exist: a: drop when"));
    }

    [Test]
    public void A_policy_with_no_rule_is_mutated_and_its_mutants_can_be_listed_as_equivalent()
    {
        Write("overrides: [{ rule: algorithms.weak, severity: notice, reason: R }]", Packages.Keys());
        Assert.That(Mutate(), Does.Contain("FAIL no case notices these changes to the override of algorithms.weak"));
        _scratch.Write("cases/equivalent-mutants.yaml", """
            version: 1
            equivalent-mutants: [{ rule: the override of algorithms.weak, change: drop the override, reason: R }]
            """);
        Assert.That(Mutate(), Does.Contain("1 more equivalent").And.Contain("1 passed, 0 failed"));
    }

    [TestCase("lists that are read from a file: titles")]
    [TestCase("the constants given to functions: value.startsWith('X')")]
    [TestCase("arithmetic: size(value) % 2")]
    [TestCase("types that no package holds and no rule is about: Spare")]
    [TestCase("the overrides and types of built-in policies: builtin:policies/algorithms.yaml")]
    public void The_run_says_what_it_did_not_mutate(string line)
    {
        _scratch.Write("titles.txt", "A\n");
        string rule =
            Rule("each: ShortTitle, assert: value in titles || value.startsWith('X') || size(value) % 2 > 0");
        string rest = "imports: [builtin:policies/algorithms.yaml]\nlists: { titles: { file: titles.txt } }";
        Write($"{Net}\n{rule}\n{rest}", Packages.Keys());
        Assert.That(Mutate(), Does.Contain($"not mutated  {line}"));
    }

    private static string Rule(string body) => $"rules: [{{ id: a, cite: C, {body}, error: other, message: M }}]";

    private void Write(string policy, string package)
    {
        _scratch.Write("policy.yaml", $"version: 1\npack: site\n{policy}\n");
        _scratch.Write("cases/case.yaml", $"version: 1\npackage: {package}\noptions: {{ profile: cms }}\n");
    }

    private string Mutate() =>
        Ran.Cmsrules("test", _scratch["cases"], "--rules", _scratch["policy.yaml"], "--update", "--mutate").Output;
}
