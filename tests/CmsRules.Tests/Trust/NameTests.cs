using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Trusting;

internal sealed class NameTests
{
    [TestCase("CN=Source,O=Example", "cn=SOURCE, o=example", true)]
    [TestCase("CN=A B", "CN=a   b", true)]
    [TestCase("CN=Straße", "CN=STRASSE", true)]
    [TestCase("CN=\u00C4", "CN=a\u0308", true)]
    [TestCase("CN=\uFF21\u00ADb", "CN=ab", true)]
    [TestCase("CN=a+O=b", "O=b+CN=a", true)]
    [TestCase("CN=a", "2.5.4.3=a", true)]
    [TestCase("CN=a,O=b", "O=b,CN=a", false)]
    [TestCase("CN=a,O=b", "CN=a+O=b", false)]
    [TestCase("CN=a,O=b", @"CN=a\,O=b", false)]
    [TestCase("CN=ab", "CN=a b", false)]
    [TestCase("CN=a", "CN=\u0430", false)]
    [TestCase("CN=a\uE000", "CN=A\uE000", false, Description = "private use cannot be prepared")]
    public void Spellings_of_a_name(string one, string other, bool same) => Assert.That(
        NameText.TryParse(one).Equals(NameText.TryParse(other)), Is.EqualTo(same));

    [TestCase(0x13, "6162")]
    [TestCase(0x14, "4142")]
    [TestCase(0x1E, "00610062")]
    [TestCase(0x1C, "0000006100000062")]
    public void The_string_type_makes_no_difference(int tag, string content)
    {
        byte[] part = Tlv.Of(0x30, [6, 3, 0x55, 4, 3, .. Tlv.Of((byte)tag, Convert.FromHexString(content))]);
        Assert.That(
            DistinguishedName.Read(Tlv.Of(0x30, Tlv.Of(0x31, part))), Is.EqualTo(NameText.TryParse("CN=ab")));
    }

    [Test]
    public void Any_bytes_can_be_read_shown_and_compared()
    {
        byte[] sound = NameEncoder.Encode("CN=Ärger,O=Example,C=DE");
        var random = new CsCheck.PCG(1, 4518);
        for (int round = 0; round < 5000; round++)
        {
            byte[] odd = [.. sound];
            odd[random.Next((uint)odd.Length)] = (byte)random.Next(256);
            odd[random.Next((uint)odd.Length)] = (byte)random.Next(256);
            var name = DistinguishedName.Read(odd);
            Assert.That(name.Equals(DistinguishedName.Read(odd)) && $"{name}".Length > 0, Convert.ToHexString(odd));
        }
    }

    [TestCase("certificate.subject != 'CN=Source,O=Example'", 1)]
    [TestCase("!(certificate.subject in ['cn=source,o=example', 'CN=ROOT, O=Example'])", 2)]
    [TestCase("certificate.issuer == certificate.subject", 1)]
    [TestCase("certificate.subjectParts.exists(part, part.type == '2.5.4.10' && part.value == 'Example')", 0)]
    public void A_rule_meets_each_certificate_of_the_path_and_compares_names_as_names(string assert, int findings)
    {
        RuleSet rules = RuleSet.Rfc7906.WithText($$"""
            version: 1
            pack: test
            rules: [{ id: a, cite: C, each: certificate, assert: "{{assert}}", error: other, message: M }]
            """);
        Report report = new Validator(rules, Device).Validate(Build(Signed(Keys())));
        Assert.That(report.Rules(), Is.EqualTo(Enumerable.Repeat("a", findings)));
    }

    [TestCase("cn=DEVICE  1,o=example", null)]
    [TestCase("CN=Device 1,O=Other", "incorrectTarget")]
    public void An_addressee_is_compared_as_a_name(string name, string error) => Assert.That(
        Standard.Validate(Build(Signed(
            Keys(), $"key-package-receivers: [{{ sirEntity: {{ sirenType: dn, sirenValue: !dn '{name}' }} }}]"))).Error,
        Is.EqualTo(error));
}
