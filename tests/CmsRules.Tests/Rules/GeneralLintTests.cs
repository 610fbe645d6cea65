using CmsRules.Authoring.Workbench;
using CmsRules.Authoring.Workbench.Linting;

namespace CmsRules.Tests.Rules;

/// <summary>Each check has rules that it must warn of, and sound ones like them that it must leave alone.</summary>
internal sealed class GeneralLintTests : IDisposable
{
    private const string Head = """
        version: 1
        pack: t
        attributes:
          net: { oid: 2.999.70.2, type: Net }
        types:
          Level: INTEGER
          Net:
            sequence:
              id: { type: OCTET STRING, size: 4 }
              name: { type: PrintableString, size: 1..4, optional: true }
              mode: { enumerated: { voice: 0, data: 1 } }
              level: { type: Level, default: 3 }

        """;

    private const string Module = """
        version: 1
        pack: m
        types:
          HardwareModules: { sequence: { count: INTEGER } }
          Request: { sequence: { imprint: Imprint, extension: rfc5280.Extension } }
          Imprint: { sequence: { count: INTEGER } }
          Subtree: { sequence: { count: INTEGER } }
          PolicyLimits: { sequence-of: Subtree }
        tables:
          m-identifiers: { id-ce-policyLimits: 2.5.29.99 }
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [TestCase("each: certificate", "certificate.keyAlgorithm != 'p-256'", "that is a curve")]
    [TestCase("each: certificate", "certificate.keyAlgorithm in ['rsa', 'ecdsa-sha256']", "a signature algorithm")]
    [TestCase("each: certificate", "certificate.keyAlgorithm in ['rsa', 'ec', 'ed25519', '2.999.1']", null)]
    [TestCase("each: certificate", "certificate.?signatureAlgorithm.orValue('rsa-sha256') != 'sha1'", "is a hash")]
    [TestCase("each: certificate", "certificate.?curve.orValue('rsa') != 'rsa'", null)]
    [TestCase("each: certificate", "!('serverAuth' in certificate.criticalExtensions)", "a key purpose")]
    [TestCase("each: certificate", "!certificate.criticalExtensions.exists(e, e == 'anyPolicy')", "policy")]
    [TestCase("each: certificate", "sets.contains(['keyUsage'], certificate.criticalExtensions)", null)]
    [TestCase("each: signer", "has(signer.algorithm) && signer.algorithm in ['rsa', 'ml-dsa-65']", null)]
    [TestCase("each: layer", "!has(layer.cipher) || {'sha256': true}[?layer.cipher].hasValue()", "is a hash")]
    [TestCase("each: AlgorithmIdentifier", "value.algorithm != 'p-192'", "that is a curve")]
    [TestCase("each: certificate", "certificate.?fingerprint.orValue(b'') != hex('00ff')", "32 bytes, and not 2")]
    [TestCase("each: certificate", "certificate.?fingerprint.orValue(b'') != b''", null)]
    [TestCase("each: certificate", "certificate.strength < 2048", "from 0 to 256")]
    [TestCase("each: certificate", "certificate.strength >= 256", null)]
    [TestCase("each: certificate", "certificate.notAfter.getDayOfWeek() <= 6", "from 0 to 6")]
    [TestCase("each: certificate", "6 > certificate.notAfter.getDayOfWeek()", null)]
    [TestCase("each: certificate", "(certificate.notAfter - now).getHours() > 48", null)]
    [TestCase("each: certificate", "!certificate.subject.contains('CN=a,O=b')", "is spelled like")]
    [TestCase("each: certificate", "!certificate.subject.startsWith('cn=a')", "is spelled like")]
    [TestCase("each: certificate", "!certificate.issuer.matches('^CN=.*,O=b$')", "is spelled like")]
    [TestCase("each: certificate", "string(certificate.subject) != 'CN=a,O=b'", "is spelled like")]
    [TestCase("each: certificate", "certificate.subject.endsWith(', O=b, C=US')", null)]
    [TestCase("each: certificate", "certificate.subject.lowerAscii().contains('cn=a, o=b')", null)]
    [TestCase("each: certificate", "string(certificate.keyAlgorithm) != 'rsa'", "digits")]
    [TestCase("each: certificate", "certificate.keyAlgorithm.startsWith('1.2.840.')", null)]
    [TestCase("each: layer", "!layer.type.startsWith('Signed')", "one of")]
    [TestCase("each: layer", "!layer.type.matches('^signed_data$')", "one of")]
    [TestCase("each: layer", "string(layer.type).upperAscii() != 'DATA'", null)]
    [TestCase("attribute: net", "string(value.mode) != 'VOICE'", "one of voice, data")]
    [TestCase("attribute: net", "string(value.mode) != 'voice'", null)]
    [TestCase("attribute: net", "value.mode != 2", "one of 0, 1")]
    [TestCase("attribute: net", "value.id != hex('0102')", "4 bytes")]
    [TestCase("attribute: net", "size(value.id) < 32", "one result")]
    [TestCase("attribute: net", "!has(value.name) || !(value.name in ['A', 'GUARD'])", "1 to 4 characters")]
    [TestCase("attribute: net", "!has(value.name) || !value.name.contains('_')", "PrintableString")]
    [TestCase("attribute: net", "value.?name.orValue('') != ''", null)]
    [TestCase("each: key", "!('net' in key.own) || key.own.net.id != b'ab'", "4 bytes")]
    [TestCase("each: layer", "layer.enclosed.net.all(n, n.id != b'ab')", "4 bytes")]
    [TestCase("each: layer", "layer.enclosed.net.map(n, n.id).all(n, n != b'abcd')", null)]
    public void A_constant_must_be_a_value_that_the_other_side_can_have(string subject, string test, string words) =>
        AssertWarns(Rule($"{subject}, assert: \"{test}\""), words);

    [TestCase("each: layer", "layer.type != 'symmetric-key-package' || 'manifest' in layer.attributes", "stands only")]
    [TestCase("each: layer", "'manifest' in layer.attributes && layer.type == 'symmetric-key-package'", "false")]
    [TestCase("each: layer", "layer.type != 'signed-data' || 'manifest' in layer.attributes", null)]
    [TestCase("each: layer", "layer.type != 'encrypted-key-package' || 'manifest' in layer.attributes", null)]
    [TestCase("each: layer", "!('split-identifier' in layer.attributes)", "stands only")]
    [TestCase("each: layer", "layer.type != 'signed-data' || !has(layer.digestAlgorithm)", "always false")]
    [TestCase("each: layer", "layer.type != 'encrypted-key-package' || has(layer.cipher)", null)]
    [TestCase("each: key", "!('key-province' in key.own)", "stands only")]
    [TestCase("each: key", "!('key-province' in key.layer.attributes)", "stands only")]
    [TestCase("each: key", "'key-province' in key.attributes && 'key-use' in layer.attributes", null)]
    [TestCase("each: key", "!has(key.keyAlgorithm) || !('key-wrap-algorithm' in key.own)", "always false")]
    [TestCase("each: key", "layer.type != 'symmetric-key-package' || !has(key.strength)", "always false")]
    [TestCase("each: key", "layer.type != 'asymmetric-key-package' || has(key.strength)", null)]
    [TestCase("each: key", "!key.occurrences.exists(a, a.name == 'key-province')", "always false")]
    [TestCase("each: key", "!key.occurrences.exists(a, a.name == 'key-use')", null)]
    [TestCase("each: key", "!('key-province' in layer.attributeNames)", "stands only")]
    [TestCase("each: key", "layer.enclosing.all(l, size(l.keys) < 9)", "always empty")]
    [TestCase("each: key", "layer.enclosing.exists(l, 'key-province' in l.attributeNames)", null)]
    [TestCase("each: package", "package.payloads.all(l, size(l.signers) < 2)", "always empty")]
    [TestCase("each: package", "package.payloads.all(l, l.keys.all(k, has(k.strength)))", null)]
    [TestCase("each: signer", "!('countersignature' in signer.attributes)", "stands only in unsigned")]
    [TestCase("each: certificate", "!(has(certificate.keyBits) && certificate.keyAlgorithm == 'ec')", "false")]
    [TestCase("each: certificate", "!has(certificate.curve) || certificate.?keyBits.orValue(384) > 383", "absent")]
    [TestCase("each: certificate", "certificate.keyAlgorithm != 'rsa' || has(certificate.keyBits)", null)]
    [TestCase("each: certificate", "certificate.keyAlgorithm != '2.999.1' || has(certificate.curve)", null)]
    [TestCase("each: recipient", "recipient.kind != 'key-transport' || !has(recipient.wrap)", "always false")]
    [TestCase("each: attribute", "attribute.name != 'manifest' || location != 'content'", "always true")]
    [TestCase("each: attribute", "attribute.name != 'unknown' || location != 'content'", null)]
    [TestCase("attribute: key-province", "!has(attribute.key)", "stands only")]
    [TestCase("attribute: key-province", "location != 'default'", null)]
    public void What_a_rule_asks_for_must_be_able_to_be_there(string subject, string test, string words) =>
        AssertWarns(Rule($"{subject}, assert: \"{test}\""), words);

    [TestCase("signer.path.all(c, c.strength >= 192)", "its own anchor")]
    [TestCase("!signer.path.exists(c, c.keyAlgorithm == 'rsa')", "its own anchor")]
    [TestCase("size(signer.path.filter(c, c.strength < 192)) == 0", "its own anchor")]
    [TestCase("has(signer.anchor) && signer.path.all(c, c.strength >= 192)", "its own anchor")]
    [TestCase("size(signer.path) > 0 && signer.path.all(c, c.strength >= 192)", null)]
    [TestCase("has(signer.anchor) && (signer.path + [signer.anchor]).all(c, c.strength >= 192)", null)]
    [TestCase("signer.path.exists(c, c.issuer == 'CN=Root')", null)]
    [TestCase("signer.path.all(c, has(c.signatureHash) && c.signatureHash == 'sha384')", null)]
    public void A_rule_about_a_path_must_mind_the_empty_one(string test, string words) =>
        AssertWarns(Rule($"each: signer, assert: \"{test}\""), words);

    [TestCase("attribute: key-province, excludes: [split-identifier]", "never on one key or layer")]
    [TestCase("attribute: key-wrap-algorithm, excludes: [user-certificate]", "never on one key or layer")]
    [TestCase("attribute: key-province, excludes: [key-use]", null)]
    [TestCase("attribute: split-identifier, same-in-scope: always", "none is ever around another")]
    [TestCase("attribute: key-wrap-algorithm, same-in-scope: always", null)]
    [TestCase("attribute: manifest, within: split-identifier, assert: outer.half == 'a'", "one within the other")]
    [TestCase("attribute: key-use, within: split-identifier, assert: outer.half == 'a'", null)]
    [TestCase("attribute: split-identifier, within: key-province, assert: outer == '2.999.1'", null)]
    [TestCase("each: GeneralName, assert: has(value.dNSName)", "each: certificate")]
    [TestCase("each: CertificateSet, assert: size(value) > 1", "met in useful-certificates, but")]
    [TestCase("each: AlgorithmIdentifier, assert: value.algorithm != 'md5'", null)]
    [TestCase("each: IA5String, assert: size(value) < 99", null)]
    [TestCase("each: Level, assert: value > 3", "'level' has a default, 3")]
    [TestCase("each: Level, assert: value > 2", null)]
    [TestCase("each: certificate, assert: \"now.getHours('Europe/Paris') > 5\"", "no named time zones")]
    [TestCase("each: certificate, assert: \"now.getHours('+01:00') > 5\"", null)]
    public void A_subject_must_occur_and_attributes_must_meet(string rule, string words) =>
        AssertWarns(Rule(rule), words);

    [TestCase("value.id != '2.999.8'", "'hash' has a default")]
    [TestCase("value.id in ['2.999.7', '2.999.9']", "'hash' has a default")]
    [TestCase("value.id == '2.999.9'", null)]
    [TestCase("value.id != '2.999.8' && (!has(value.with.padded) || value.with.padded.hash.id != '2.999.8')", null)]
    public void A_default_matters_only_where_the_rule_would_let_it_through(string test, string words)
    {
        string file = _scratch.Write("a.yaml", $$"""
            version: 1
            pack: t
            attributes: { method: { oid: 2.999.70.3, type: Method } }
            tables: { methods: { padded: { oid: 2.999.7, type: Padding } } }
            types:
              Method: { sequence: { id: OBJECT IDENTIFIER, with: { open: methods, by: id, optional: true } } }
              Padding: { sequence: { hash: { type: Method, tag: 0, explicit: true, default: { id: 2.999.8 } } } }
            {{Rule($"each: Method, assert: \"{test}\"")}}
            """);
        Ran ran = Ran.Cmsrules("lint", file, "--strict");
        Assert.That(ran.Output, Does.Contain(words ?? "no mistakes"));
        Assert.That(ran.Code, Is.EqualTo(words is null ? 0 : 1));
    }

    [Test]
    public void A_placement_that_is_waived_rules_nothing_out() => AssertWarns(
        Rule("each: key, assert: \"!('key-province' in key.own)\"")
        + "\noverrides: [{ rule: rfc7906.key-province.placement, severity: notice, reason: R. }]",
        null);

    [TestCase("HardwareModules", "write rfc4108.HardwareModules or m.HardwareModules")]
    [TestCase("HardwareModules, on-demand: true", "hides the built-in type")]
    [TestCase("m.HardwareModules, on-demand: true", null)]
    [TestCase("Imprint", "only with --as m.Request")]
    [TestCase("Imprint, on-demand: true", null)]
    [TestCase("Subtree, on-demand: true", "leave as bytes")]
    public void An_imported_type_must_be_the_one_that_is_met(string subject, string words)
    {
        string output = LintWithModule(Rule($"each: {subject}, assert: value.count > 0"));
        Assert.That(output, words is null ? Does.Not.Contain("warning") : Does.Contain(words));
        Assert.That(output.Split('\n')[0], Does.Not.Contain("on-demand"));
    }

    [Test]
    public void A_part_of_a_certificate_may_be_meant_in_a_type_of_the_users() => Assert.That(
        LintWithModule(Rule("each: Extension, on-demand: true, assert: value.critical")), Does.Not.Contain("warning"));

    [Test]
    public void The_condition_of_an_import_is_checked_too()
    {
        _scratch.Write("m.yaml", Rule("each: layer, assert: layer.covered").Insert(0, "version: 1\npack: m\n"));
        string file = _scratch.Write("a.yaml", """
            version: 1
            pack: t
            imports: [{ path: m.yaml, when: "package.keys.exists(k, 'key-province' in k.own)" }]
            """);
        Assert.That(Ran.Cmsrules("lint", file).Output, Does.Contain("a.yaml:3:").And.Contain("stands only in"));
    }

    [TestCase("[sha1, rc2-cbc]", null)]
    [TestCase("[sha1, rc2-cbc, p-192]", "p-192")]
    [TestCase("[sha1, md5]", "'layer.cipher' is never sha1")]
    public void A_shared_list_needs_a_use_for_each_entry_and_an_entry_for_each_use(string list, string words) =>
        AssertWarns(
            $$"""
            lists: { weak: {{list}} }
            rules:
              - { id: a, cite: C, error: other, message: M., each: signer, when: has(signer.digestAlgorithm),
                  assert: "!(signer.digestAlgorithm in weak)" }
              - { id: b, cite: C, error: other, message: M., each: layer, when: has(layer.cipher),
                  assert: "!(layer.cipher in weak)" }
            """,
            words);

    [TestCase("ec", "always false")]
    [TestCase("rsa", null)]
    public void A_test_in_a_named_expression_needs_one_rule_in_which_it_can_hold(string other, string words) =>
        AssertWarns(
            $$"""
            expressions:
              isStrong(c): "has(c.keyBits) ? c.keyBits >= 3072 : c.strength >= 128"
            rules:
              - { id: a, cite: C, error: other, message: M., each: certificate,
                  when: certificate.keyAlgorithm == 'ec', assert: isStrong(certificate) }
              - { id: b, cite: C, error: other, message: M., each: certificate,
                  when: certificate.keyAlgorithm == '{{other}}', assert: isStrong(certificate) }
            """,
            words);

    [Test]
    public void Many_bad_entries_of_a_list_file_give_one_warning()
    {
        _scratch.Write("titles.txt", "GOOD\n" + string.Concat(Enumerable.Range(0, 50).Select(at => $"BAD_{at}\n")));
        string file = _scratch.Write(
            "a.yaml",
            $"{Head}lists: {{ titles: {{ file: titles.txt }} }}\n{Rule("each: ShortTitle, assert: value in titles")}");
        Assert.That(
            Ran.Cmsrules("lint", file).Output, Does.Contain("'BAD_0'").And.Contain("49 more").And.Contain("1 warning"));
    }

    [TestCase("symmetric-key-pakage/**", "did you mean 'symmetric-key-package'")]
    [TestCase("symmetric-key-package", "add '/**'")]
    [TestCase("key[1]", "add '/**'")]
    [TestCase("signed-data/key[*]/*", "never stands there")]
    [TestCase("keys[0]/*", "unknown step")]
    [TestCase("symmetric-key-package/**", null)]
    [TestCase("signed-data/**/key[12]/key-validity-period", null)]
    [TestCase("member[1]/*/signer[?]/*", null)]
    public void The_paths_of_an_override_must_be_able_to_match(string pattern, string words) =>
        AssertWarns(Override("rfc7906.key-validity-period.not-over", pattern), words);

    [Test]
    public void No_path_of_a_real_finding_is_called_impossible()
    {
        Rulebook book = RuleSet.Rfc7906.Book;
        var paths = new FindingPaths(book.Schema);
        var findings = Directory.EnumerateFiles(Repository.PathOf("corpus"), "*.yaml", SearchOption.AllDirectories)
            .Select(File.ReadAllText)
            .Where(text => !text.Contains("rules:", StringComparison.Ordinal))
            .SelectMany(text => text.Split('\n'))
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words is ["-", .., var id, "at", _] && book.Rules.ById.ContainsKey(id))
            .Select(words => (Rule: book.Rules.ById[words[^3]], Path: words[^1]))
            .Distinct().ToList();
        Assert.That(findings, Has.Count.GreaterThan(200));
        Assert.That(findings.Where(it => paths.WhyNoMatch(it.Path, it.Rule) is not null), Is.Empty);
    }

    [TestCase("signer[0]/digestAlgorithm", null)]
    [TestCase("signer[0]/digestAlgoritm", "did you mean 'digestAlgorithm'")]
    public void The_path_of_a_value_goes_on_through_fields(string pattern, string words) =>
        AssertWarns(Override("algorithms.weak", pattern), words);

    [TestCase("package: { signed-data: { signerz: [] } }\noptions: {}", "did you mean 'signers'")]
    [TestCase("package: { data: '00' }\nexpect: { verdict: ok }", "unknown verdict 'ok'")]
    [TestCase("package: { data: '00' }\nexpect: { verdict: rejected, findings: [b] }", "unknown rule 'b'")]
    [TestCase("package: { data: '00' }\noptions: { as: t.Nett }", "did you mean 't.Net'")]
    [TestCase("package: { data: '00' }\noptions: { trust: [absent.cer] }", "absent.cer")]
    [TestCase("file: absent.der", "absent.der")]
    [TestCase("package: { data: '00' }\nexpect: { verdict: rejected, findings: [a] }", null)]
    public void A_case_is_loaded_with_its_policy_whether_or_not_that_is_named(string body, string words)
    {
        string policy = _scratch.Write("policy.yaml", Head + Rule("each: layer, assert: layer.covered"));
        string file = _scratch.Write("cases/a.yaml", $"version: 1\n{body}");
        foreach (Ran ran in (Ran[])[Ran.Cmsrules("lint", policy, file), Ran.Cmsrules("lint", file)])
        {
            Assert.That(ran.Output, Does.Contain(words ?? "no mistakes"));
            Assert.That(ran.Code, Is.EqualTo(words is null ? 0 : 2));
        }
    }

    [Test]
    public void Explain_lists_where_a_type_occurs()
    {
        Assert.That(
            Ran.Cmsrules("explain", "algorithms.weak").Output,
            Does.Contain("  signed-data.signerInfos[].digestAlgorithm").And.Contain("  split-identifier.combineAlg"));

        LintWithModule(Rule("each: Imprint, assert: value.count > 0"));
        Assert.That(
            Ran.Cmsrules("explain", "a", "--rules", _scratch["a.yaml"]).Output,
            Does.Contain("No package has a value of m.Imprint").And.Contain("--as m.Request"));
    }

    private static string Rule(string keys) => $"rules: [{{ id: a, cite: C, error: other, message: M., {keys} }}]";

    private static string Override(string rule, string pattern) =>
        $"overrides: [{{ rule: {rule}, severity: error, reason: R., paths: '{pattern}' }}]";

    private string LintWithModule(string body)
    {
        _scratch.Write("m.yaml", Module);
        return Ran.Cmsrules("lint", _scratch.Write("a.yaml", $"version: 1\npack: t\nimports: [m.yaml]\n{body}")).Output;
    }

    private static void AssertWarns(string body, string words) => Assert.That(
        string.Join('\n', Lint.Warnings(RuleSet.Rfc7906.WithText(Head + body).Book)),
        words is null ? Is.Empty : Does.Contain(words));
}
