using CmsRules.Authoring.Workbench;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Rules;

internal sealed class PolicyTests
{
    private const string NeedsUse =
        "rules: [{ id: use, cite: C, each: key, requires: key-use, error: missingKeyType }]\n";

    [TestCase("until: 2027-06-30", "2027-06-30T23:59:59Z", "a.der", 0)]
    [TestCase("until: 2027-06-30", "2027-07-01T00:00:00Z", "a.der", 2)]
    [TestCase("files: old/*.der", "2027-01-01", "/data/old/a.der", 0)]
    [TestCase("files: ./old/*.der", "2027-01-01", "old/a.der", 0)]
    [TestCase("files: old/*.der", "2027-01-01", "/data/bold/a.der", 2)]
    [TestCase("files: old/*.der", "2027-01-01", "old/new/a.der", 2)]
    [TestCase("files: old/**", "2027-01-01", "old/../new/a.der", 2)]
    [TestCase("files: old/**", "2027-01-01", null, 2)]
    [TestCase("paths: \"key[1]\"", "2027-01-01", "a.der", 1)]
    public void An_override_holds_only_where_it_says(string condition, string time, string file, int errors)
    {
        RuleSet rules = With(
            $"{NeedsUse}overrides: [{{ rule: use, severity: warning, reason: Old radios., {condition} }}]");
        Report report = new Validator(rules, Device, At(Instant.TryParse(time).Value.UtcDateTime))
            .Validate(Build(Signed(Keys("", ""))), new PackageOptions { Name = file });
        Assert.That(report.Findings.Count(finding => finding.Severity == Severity.Error), Is.EqualTo(errors));
        Assert.That(report.Findings.Count(finding => finding.OverrideReason == "Old radios."), Is.EqualTo(2 - errors));
    }

    [Test]
    public void A_rule_that_fails_to_run_is_an_error_that_no_override_lowers()
    {
        Report report = Validate("""
            rules: [{ id: a, cite: C, each: key, assert: "size(layer.keys[5].occurrences) > 0",
                      severity: notice, message: M }]
            overrides: [{ rule: a, severity: notice, reason: R }]
            """, Signed(Keys()));
        Assert.That((report.Verdict, report.Error), Is.EqualTo((Verdict.Rejected, "other")));
        Assert.That(report.Findings[0].Message, Does.Contain("could not be evaluated"));
    }

    [Test]
    public void Testing_for_a_list_that_cannot_be_read_adds_no_finding()
    {
        Report report = Validate(
            "rules: [{ id: a, cite: C, each: OneSymmetricKey, assert: \"!has(value.sKeyAttrs)\", error: other, "
            + "message: M }]",
            Signed($"{{ symmetric-key-package: {{ sKeys: [{{ sKeyAttrs: !raw 30023005, sKey: {KeyHex} }}] }} }}"));
        Assert.That(report.Rules(), Is.EqualTo(new[] { "encoding.malformed" }));
    }

    [Test]
    public void A_repeated_attribute_is_found_in_a_set_of_any_size([Values(1, 15, 16, 40)] int others)
    {
        var entries = Enumerable.Range(0, others).Append(0).Select(at => $"{{ 2.999.9.{at}: !raw 020101 }}");
        Report report = Standard.Validate(Build(Signed(
            $"{{ symmetric-key-package: {{ sKeys: [{{ sKeyAttrs: [{string.Join(", ", entries)}] }}] }} }}")));
        Assert.That(report.Rules().Count(rule => rule == "rfc5652.attribute.once"), Is.EqualTo(1));
    }

    [Test]
    public void The_cost_of_one_rule_is_limited()
    {
        RuleSet rules = With("""
            rules: [{ id: a, cite: C, each: key, error: other, message: M,
                      assert: "layer.keys.all(a, layer.keys.all(b, layer.keys.exists(c, c == key)))" }]
            """);
        var options = new ValidatorOptions { Limits = new Limits { RuleSteps = 1000 } };
        Report report =
            new Validator(rules, Device, options).Validate(Build(Signed(Keys([.. Enumerable.Repeat("", 50)]))));
        Assert.That((report.Error, report.Findings.Count), Is.EqualTo(("insufficientMemory", 1)));
        Assert.That(report.Findings[0].Message, Does.Contain("'rule-steps'"));
        var explained = Explanation.Of(rules.Book.Rules.ById["a"], rules.Book, report.Analysis);
        Assert.That(explained.Select(subject => subject.Outcome), Is.EqualTo(new[] { Outcome.Crashed }));
    }

    [TestCase("rfc5652/signature-broken")]
    [TestCase("rfc5652/content-changed")]
    [TestCase("rfc5652/no-message-digest")]
    [TestCase("rfc5652/countersignature-broken")]
    [TestCase("rfc5652/mac-broken")]
    [TestCase("rfc5652/ciphertext-broken")]
    [TestCase("rfc5652/other-recipient")]
    [TestCase("rfc5652/digested-broken")]
    [TestCase("encoding/every-fault")]
    public void With_no_rules_at_all_a_failed_check_still_rejects(string name)
    {
        Report report = Standard.Judge(Standard.Analyse(Repository.CaseBytes(name), null), new RuleIndex([]));
        Assert.That((report.Verdict, report.Findings.Single().Rule), Is.EqualTo((Verdict.Rejected, "engine.unjudged")));
    }

    [Test]
    public void A_new_content_type_with_keys_needs_no_code()
    {
        const string Rules = """
            types:
              Bundle:
                sequence-of:
                  role: key
                  sequence:
                    value: { type: OCTET STRING, role: material, secret: true }
                    attributes: { set-of: Attribute, attributes: symmetric-key }
            content-types: { bundle: { oid: 2.999.30, type: Bundle } }
            """;
        string Bundle(string use) => Signed(
            $"{{ bundle: [{{ value: c0ffee, attributes: {{ key-use: {use} }} }}] }}", "key-use: kek");
        Assert.That(
            Validate(Rules, Bundle("kek")).Keys.Single().Material.ToArray(),
            Is.EqualTo(new byte[] { 0xC0, 0xFF, 0xEE }));
        Assert.That(Validate(Rules, Bundle("tek")).Findings[0].Rule, Is.EqualTo("rfc7906.key-use.consistent"));
    }

    [Test]
    public void Fields_that_each_side_may_omit_are_all_in_force()
    {
        Report report = Validate("""
            types:
              Both:
                tags: automatic
                sequence: { a: { type: INTEGER, optional: true }, b: { type: INTEGER, optional: true } }
            attributes: { both: { oid: 2.999.31, type: Both } }
            rules: [{ id: a, cite: C, attribute: both, same-in-scope: { a: inner-may-omit, b: outer-may-omit } }]
            """, Signed(Keys("both: { b: 2 }"), "both: { a: 1 }"));
        Assert.That($"{report.Keys[0].Attributes["both"]}", Is.EqualTo("{a: 1, b: 2}"));
    }

    [Test]
    public void A_rule_that_needs_the_receiver_is_unchecked_without_one()
    {
        RuleSet rules = With(
            "rules: [{ id: a, cite: C, each: key, assert: has(receiver.hardware), error: other, message: M }]");
        Report report =
            new Validator(rules, null, new ValidatorOptions { Skip = Checks.Trust }).Validate(Build(Signed(Keys())));
        Assert.That(report.Verdict, Is.EqualTo(Verdict.Incomplete));
        Assert.That(
            report.Unchecked.Where(gap => !gap.Skipped).Select(gap => gap.What), Is.EqualTo(new[] { "receiver" }));
    }

    [TestCase("{ in-order: [{ content: data }, { content: symmetric-key-package }] }", null)]
    [TestCase(
        "{ in-order: [{ content: symmetric-key-package }, { content: data }] }",
        "members.in-order[0].content: this is data")]
    [TestCase("{ in-order: [{ content: data }] }", "members: it has 2 members, but must have 1")]
    [TestCase(
        "{ each: [{ content: data }, { content: symmetric-key-package, keys: { count: 2 } }] }",
        "members.each[1].keys.count: it has 1 key")]
    public void A_mismatch_names_its_place_in_the_shape(string members, string mismatch)
    {
        Report report = Validate(
            $"templates: [{{ id: t, cite: C, key-package-type: 2.999.7, shape: {{ content: signed-data, contains: {{ "
            + $"content: content-collection, members: {members} }} }} }}]",
            Signed($"{{ content-collection: [{{ data: aa }}, {Keys()}] }}", "key-package-type: 2.999.7"));
        Assert.That(
            report.Findings.SingleOrDefault()?.Message,
            mismatch is null ? Is.Null : Does.Contain($"shape.contains.{mismatch}"));
    }

    [Test]
    public void A_template_that_does_not_exist_is_refused() => Assert.That(
        () => new Validator(RuleSet.Rfc7906, Device.WithTemplate("monthly")),
        Throws.TypeOf<LoadException>().With.Message.Contains("unknown template 'monthly'"));

    [TestCase(
        "rules: [{ id: a, cite: C, each: key, requires: key-use, error: other, message: \"{receiver.communities}\" }]")]
    [TestCase(
        "templates: [{ id: a, cite: C, key-package-type: 2.999.7, shape: { content: data, assert: "
        + "has(receiver.hardware) } }]")]
    public void A_skipped_check_stops_only_what_needs_it(string body)
    {
        var validator = new Validator(With(body), Device, new ValidatorOptions { Skip = Checks.Receiver });
        Assert.That(
            validator.Validate(Build(Signed(Keys(), "key-package-type: 2.999.7"))).Rules(), Is.EqualTo(new[] { "a" }));
    }

    [TestCase("", Verdict.Rejected)]
    [TestCase(", keys: { requires: key-use }", Verdict.Accepted)]
    public void What_a_layer_forbids_is_forbidden_inside_unless_asked_for(string more, Verdict verdict) => Assert.That(
        Validate(
            $$"""
            templates: [{ id: t, cite: C, key-package-type: 2.999.7, shape:
              { content: signed-data, forbids: key-use, contains: { content: symmetric-key-package{{more}} } } }]
            """,
            Signed(Keys("key-use: kek"), "key-package-type: 2.999.7")).Verdict,
        Is.EqualTo(verdict));

    [Test]
    public void One_key_does_not_count_as_two_signers()
    {
        const string Signer = "{ key: source.pem, signedAttrs: { key-province: 2.999.1, key-package-type: 2.999.7 } }";
        Report report = Validate(
            "templates: [{ id: t, cite: C, key-package-type: 2.999.7, shape: { content: signed-data, signers: { "
            + "count: 2 } } }]",
            $"{{ signed-data: {{ content: {Keys()}, signers: [{Signer}, {Signer}] }} }}");
        Assert.That(report.Findings[0].Message, Does.Contain("1 different signer"));
    }

    [TestCase("key-use: kek, key-purpose: a", "")]
    [TestCase("", "key-use: kek, key-purpose: a")]
    [TestCase("key-use: kek", "key-purpose: a")]
    public void Within_reaches_another_attribute_in_the_same_set(string own, string signed) => Assert.That(
        Validate(
            "rules: [{ id: a, cite: C, attribute: key-use, within: key-purpose, assert: outer != 'a', error: other, "
            + "message: M }]",
            Signed(Keys(own), signed)).Rules(),
        Is.EqualTo(new[] { "a" }));

    [Test]
    public void A_rule_about_each_attribute_sees_defaults()
    {
        RuleSet rules = With(
            "rules: [{ id: a, cite: C, each: attribute, assert: location != 'default', error: other, message: M }]");
        Assert.That(
            new Validator(rules, Device).Validate(Repository.CaseBytes("rfc6010/default")).Rules(), Does.Contain("a"));
    }

    [Test]
    public void The_condition_of_an_import_holds_for_rules_about_faults()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "inner.yaml", "version: 1\npack: test\nrules: [{ id: a, cite: C, fault: padding, error: other }]");
        RuleSet Gated(int keys) => RuleSet.Rfc7906.With(scratch.Write(
            "outer.yaml",
            $"version: 1\npack: test\nimports: [{{ path: inner.yaml, when: size(package.keys) == {keys} }}]"));
        Verdict Under(RuleSet rules) =>
            new Validator(rules, Device).Validate(Repository.CaseBytes("encoding/zero-padding")).Verdict;
        Assert.That((Under(Gated(1)), Under(Gated(2))), Is.EqualTo((Verdict.Rejected, Verdict.Accepted)));
    }

    [Test]
    public void A_rule_about_a_type_passes_over_secrets_and_their_parts()
    {
        Report report = Validate("""
            types:
              Part: OCTET STRING
              Share: { secret: true, sequence: { part: Part } }
              Shares: { sequence: { open: Part, hidden: { type: Part, secret: true }, share: Share } }
            attributes: { shares: { oid: 2.999.31, type: Shares } }
            rules: [{ id: a, cite: C, each: Part, assert: size(value) == 0, error: other, message: "{value}" }]
            """, Signed(Keys("shares: { open: aa, hidden: bb, share: { part: cc } }")));
        Assert.That(report.Findings.Select(finding => finding.Message), Is.EqualTo(new[] { "aa" }));
    }

    [Test]
    public void A_template_that_asks_about_templates_is_an_error()
    {
        RuleSet rules = With(
            "templates: [{ id: t, cite: C, shape: { content: signed-data, assert: has(package.mismatches) } }]");
        Report report = new Validator(rules, Device.WithTemplate("t")).Validate(Build(Signed(Keys())));
        Assert.That((report.Verdict, report.Error), Is.EqualTo((Verdict.Rejected, "other")));
    }

    [Test]
    public void A_type_or_expression_of_ones_own_may_have_a_built_in_name()
    {
        Report report = Validate("""
            types: { KeyUse: INTEGER, Both: { sequence: { mine: KeyUse, theirs: rfc7906.KeyUse } } }
            attributes: { both: { oid: 2.999.31, type: Both } }
            expressions: { isWeakKey(c): c.mine > 6 }
            rules:
              - { id: a, cite: C, attribute: both, assert: "!isWeakKey(value)", error: other,
                  message: "{value.theirs}" }
            """, Signed(Keys("key-use: kek, both: { mine: 7, theirs: tek }")));
        Assert.That(report.Findings.Select(finding => finding.Message), Is.EqualTo(new[] { "tek" }));
    }

    [TestCase("imports: ['builtin:policies/est.yaml']", Verdict.Accepted)]
    [TestCase("imports: [{ path: 'builtin:policies/est.yaml', when: package.complete }]", Verdict.Rejected)]
    [TestCase(
        "imports: ['builtin:policies/est.yaml']\n"
        + "overrides: [{ rule: rfc7906.key-province.required, severity: error, reason: We need it. }]",
        Verdict.Rejected)]
    public void The_waiver_of_est_holds_only_if_it_is_imported_outright(string body, Verdict verdict) => Assert.That(
        new Validator(With(body), Device).Validate(Repository.CaseBytes("policies/est-default-profile")).Verdict,
        Is.EqualTo(verdict));

    private static RuleSet With(string body) => RuleSet.Rfc7906.WithText($"version: 1\npack: test\n{body}");

    private static Report Validate(string body, string package)
    {
        RuleSet rules = With(body);
        return new Validator(rules, Device).Validate(Build(package, rules));
    }
}
