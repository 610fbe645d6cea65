using CmsRules.Authoring.Workbench;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Rules;

internal sealed class ExpressionTests
{
    private static readonly byte[] Package = Build(Signed(
        Keys(
            "key-duration: { hours: 24 }, tsec-nomenclature: USKAD1, key-validity-period: { doNotUseBefore: "
            + "2026-01-01 }"),
        "key-use: tek, classification: { security-policy-identifier: 2.999.2.1, security-classification: secret }"));

    [TestCase("1 + 2 * 3 - 4", "3")]
    [TestCase("[-7 / 2, -7 % 2, 0x10]", "[-3, -1, 16]")]
    [TestCase("9223372036854775807 + 1", "9223372036854775808")]
    [TestCase("true || false && false", "true")]
    [TestCase("false ? 1 : true ? 2 : 3", "2")]
    [TestCase("size('é😀') + size([1]) + size(hex('0a0b'))", "5")]
    [TestCase("'a\\u0042\\'' + r'\\d'", "aB'\\d")]
    [TestCase("['ab'.startsWith('a'), 'ab'.endsWith('a'), 'ab'.contains('b'), 'a' < 'b']", "[true, false, true, true]")]
    [TestCase("['A1\\n'.matches('^A1$'), 'A1'.matches(r'^\\w\\d$'), '٣'.matches(r'\\d')]", "[false, true, false]")]
    [TestCase("[[1, 2].all(x, x > 1), [1, 2].exists(x, x > 1), [2, 2].exists_one(x, x > 1)]", "[false, true, false]")]
    [TestCase("[1, 2, 3].filter(x, x != 2).map(x, x * x) + [1, 2].map(x, x > 1, -x)", "[1, 9, -2]")]
    [TestCase("[[1, 2], [2]].flatten().distinct().indexOf(2)", "1")]
    [TestCase(
        "[sets.contains([1, 2], [2]), sets.contains([1], [1, 2]), sets.intersects([1], [1, 2])]",
        "[true, false, true]")]
    [TestCase("timestamp('2027-01-01') + duration('36h30m')", "2027-01-02T12:30:00Z")]
    [TestCase("int(timestamp('1970-01-02T00:00:00+01:00'))", "82800")]
    [TestCase("key.attributes['key-validity-period'].doNotUseBefore < timestamp('2026-01-02')", "true")]
    [TestCase("key.attributes['key-use']", "tek")]
    [TestCase("key.attributes['key-use'] in ['kek', 'tek'] && key.attributes['key-use'] == 6", "true")]
    [TestCase("key.attributes['key-province-v2'] == '2.999.1' && layer.oid == 'symmetric-key-package'", "true")]
    [TestCase("key.attributes.classification.`security-classification` >= 'confidential'", "true")]
    [TestCase("[has(key.attributes['key-duration'].hours), has(key.attributes['key-duration'].days)]", "[true, false]")]
    [TestCase("['key-use' in key.attributes, 'key-use' in key.own]", "[true, false]")]
    [TestCase("[string(size(key.material)), string(key.material == key.material || true)][0]", null)]
    [TestCase("receiver.clearances[0].categories[0]", "{tag: 2.999.5.1, values: [1, 2]}")]
    [TestCase("key.material", "(hidden, 16 bytes)")]
    [TestCase(
        "1 / (size(layer.keys) - 1) == 0 || size(layer.keys) == 1", "true", Description = "CEL: either side decides")]
    [TestCase("[0, 1].exists(x, 1 / x == 1)", "true")]
    [TestCase("[0, 2].exists(x, 1 / x == 1)", "error: '1 / x' divides by zero")]
    [TestCase("layer.keys[1]", "error: the index in 'layer.keys[1]' is outside a list of 1")]
    [TestCase("[hex('0aff')[0], hex('0aff')[1], hex('0aff')[?2].orValue(-1)]", "[10, 255, -1]")]
    [TestCase(
        "bytes(string(layer.type))[21]",
        "error: the index in 'bytes(string(layer.type))[21]' is outside 21 bytes")]
    [TestCase("[b'abc'.startsWith(b'ab'), b'abc'.startsWith(b'bc'), b'a'.startsWith(b'ab')]", "[true, false, false]")]
    [TestCase("[b'abc'.endsWith(b'bc'), b'abc'.contains(b'a'), b'abc'.contains(b'ac')]", "[true, true, false]")]
    [TestCase("[b'abab'.indexOf(b'b'), b'abab'.indexOf(b'c')]", "[1, -1]")]
    [TestCase("[hex('0a0b0c').substring(1), hex('0a0b0c').substring(0, 2)]", "[0b0c, 0a0b]")]
    [TestCase("b'a'.substring(0, 2)", "error: substring() expects a start and then an end from 0 to 1")]
    [TestCase("[[1, 2, -4].sum(), [1].filter(x, x > 1).sum()]", "[-1, 0]")]
    [TestCase("[duration('1m'), duration('1s')].sum()", "61s")]
    [TestCase("layer.keys.map(k, size(k.material)).sum()", "16")]
    public void Evaluates(string expression, string value)
    {
        string Run() =>
            new Query(expression, "each", "key", RuleSet.Rfc7906.Book).Run(Standard.Analyse([.. Package], null))[0]
                .Value;
        Assert.That(
            Run,
            value is null ? Throws.TypeOf<LoadException>().With.Message.Contains("key material") : Is.EqualTo(value));
    }

    [TestCase("key.material[0]")]
    [TestCase("key.?material[?0]")]
    [TestCase("has(key.material[0])")]
    [TestCase("[key.material][0][0]")]
    [TestCase("key.material.startsWith(b'a')")]
    [TestCase("key.material.endsWith(b'a')")]
    [TestCase("key.material.contains(b'a')")]
    [TestCase("key.material.indexOf(b'a')")]
    [TestCase("key.material.substring(1)")]
    [TestCase("b'a'.startsWith(key.material)")]
    [TestCase("b'a'.indexOf(key.material)")]
    [TestCase("[key.material].sum()")]
    public void No_byte_of_a_secret_can_be_asked(string expression) => Assert.That(
        () => new Query(expression, "each", "key", RuleSet.Rfc7906.Book),
        Throws.TypeOf<LoadException>().With.Message.Match("secret|key material"));

    [TestCase("has(value.doNotUseAfter) && value.doNotUseAfter > now")]
    [TestCase("!has(value.doNotUseAfter) || value.doNotUseAfter > now")]
    [TestCase("(has(value.doNotUseAfter) ? value.doNotUseAfter : now) > now")]
    [TestCase("!(!has(value.doNotUseAfter) || location == 'signed') && value.doNotUseAfter > now")]
    [TestCase("layer.keys.all(k, !('key-use' in k.attributes) || k.attributes['key-use'] == 'kek')")]
    public void A_guarded_read_loads(string assertion) => Assert.That(() => Load(assertion), Throws.Nothing);

    [TestCase("value.doNotUseAfter > now", 7, "'doNotUseAfter' may be absent; guard it with has(value.doNotUseAfter)")]
    [TestCase("has(value.doNotUseAfter) || value.doNotUseAfter > now", 35, "may be absent")]
    [TestCase("(has(value.doNotUseAfter) || location == 'signed') && value.doNotUseAfter > now", 61, "may be absent")]
    [TestCase(
        "layer.keys.exists(k, 'key-use' in k.own) && layer.keys.all(k, k.own['key-use'] == 'kek')", 69,
        "guard it with 'key-use' in k.own")]
    [TestCase("has(value.doNotUseBefore)", 1, "always present")]
    [TestCase("value.doNotUseBefor > now", 7, "unknown field 'doNotUseBefor', did you mean 'doNotUseBefore'?")]
    [TestCase("vallue.doNotUseBefore > now", 1, "did you mean 'value'?")]
    [TestCase("location == 'signd'", 13, "unknown location 'signd', did you mean 'signed'?")]
    [TestCase("'key-usage' in layer.attributes", 1, "did you mean 'key-use'?")]
    [TestCase("layer.keys.all(k, 'content-type' in k.attributes)", 19, "unknown attribute of a key 'content-type'")]
    [TestCase("layer.oid == '1.2.'", 14, "not a valid object identifier")]
    [TestCase("layer.oid == 1.2", 14, "put an object identifier in quotes")]
    [TestCase("value.doNotUseBefore > 5", 1, "compares timestamp with int")]
    [TestCase("value.doNotUseBefore > timestamp('soon')", 24, "expects a time")]
    [TestCase("value == value", 1, "compares a value with itself")]
    [TestCase("size(layer.keys) >= 0", 1, "always true")]
    [TestCase("1 < 2", 1, "always true")]
    [TestCase("location == 'signed' || true", 1, "always true")]
    [TestCase("location in []", 13, "needs a list with something in it")]
    [TestCase("layer.keys.all(k, true)", 19, "checks nothing")]
    [TestCase("layer.type.matches('a*')", 20, "matches every text")]
    [TestCase("layer.type.matches('(a')", 20, "not a valid pattern")]
    [TestCase("layer.type.matches(r'(a)\\1')", 20, "needs backtracking")]
    [TestCase("bytes(string(location))[0] <= 255", 1, "always true")]
    [TestCase("bytes(string(location)).startsWith(b'')", 1, "checks nothing")]
    [TestCase("bytes(string(location)).startsWith('0a')", 36, "write bytes as hex('0a0b')")]
    [TestCase("layer.attributes.key-use == 'tek'", 18, "write ['key-use'] in place of .key-use")]
    [TestCase("layer.attributes.key-usee == 'tek'", 18, "did you mean 'key-use'?")]
    [TestCase("size(layer.keys)", 1, "expected bool here")]
    [TestCase("sise(layer.keys) > 1", 1, "did you mean 'size'?")]
    [TestCase("location != 'signed' || location != 'content'", 1, "always true; did you mean '&&'?")]
    [TestCase("location == 'signed' || !(location == 'signed')", 1, "always true")]
    [TestCase("location in ['signed', 'content'] && location == 'unsigned'", 1, "always false")]
    [TestCase("location in ['signed', 'content'] || location != 'signed'", 1, "always true")]
    [TestCase("attribute.der && !attribute.der", 1, "always false")]
    [TestCase("location == 'signed' && package.complete && location == 'content'", 1, "always false")]
    [TestCase("location = 'signed'", 10, "did you mean '=='?")]
    [TestCase("location == 'signed' and now > now", 22, "did you mean '&&'?")]
    [TestCase("location == 'signed", 13, "not closed")]
    public void A_mistake_is_refused_at_its_column(string assertion, int column, string message)
    {
        LoadMistake mistake = Assert.Throws<LoadException>(() => Load(assertion)).Mistakes.Single();
        Assert.That((mistake.Line, mistake.Column), Is.EqualTo((10, column + 6)));
        Assert.That(mistake.Message, Does.Contain(message));
    }

    [Test]
    public void Nesting_is_limited() =>
        Assert.That(
            () => Load(new string('(', 5000)),
            Throws.TypeOf<LoadException>().With.Message.Contains("nested more than"));

    [Test]
    public void A_long_chain_is_refused_and_does_not_overflow() => Assert.That(
        () => Load(string.Join(" && ", Enumerable.Repeat("location == 'signed'", 50_000))),
        Throws.TypeOf<LoadException>().With.Message.Contains("too large"));

    private static RuleSet Load(string assertion) => RuleSet.Cms.WithText($"""
        version: 1
        pack: test
        rules:
          - id: test
            cite: Test
            attribute: key-validity-period
            error: other
            message: Wrong.
            assert: >-
              {assertion}
        """);
}
