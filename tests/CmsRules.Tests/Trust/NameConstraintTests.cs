using System.Text;
using CmsRules.Trust;

namespace CmsRules.Tests.Trusting;

internal sealed class NameConstraintTests
{
    [TestCase("dNSName", "a.Example.com", "example.COM", true)]
    [TestCase("dNSName", "example.com.", "example.com", true)]
    [TestCase("dNSName", "anexample.com", "example.com", false)]
    [TestCase("dNSName", "example.com", ".example.com", false)]
    [TestCase("dNSName", "example.com", "", true)]
    [TestCase("dNSName", "*.example.com", "a.example.com", null)]
    [TestCase("dNSName", "example.com\0.example.org", "example.org", null)]
    [TestCase("rfc822Name", "a@Example.com", "example.com", true)]
    [TestCase("rfc822Name", "a@b.example.com", "example.com", false)]
    [TestCase("rfc822Name", "a@b.example.com", ".example.com", true)]
    [TestCase("rfc822Name", "a@example.com", "a@example.com", true)]
    [TestCase("rfc822Name", "b@example.com", "a@example.com", false)]
    [TestCase("rfc822Name", "A@example.com", "a@example.com", null)]
    [TestCase("rfc822Name", "example.com", "example.com", null)]
    [TestCase("uniformResourceIdentifier", "https://u@%65xample.com:8/a", "example.com", true)]
    [TestCase("uniformResourceIdentifier", "https://example.com@example.org/", "example.com", false)]
    [TestCase("uniformResourceIdentifier", "urn:example.com", "example.com", null)]
    [TestCase("uniformResourceIdentifier", "https://192.0.2.1/", "example.com", null)]
    [TestCase("uniformResourceIdentifier", "https://example.org\\@example.com/", "example.com", null)]
    [TestCase("uniformResourceIdentifier", "https://example.com/a b", "example.com", null)]
    [TestCase("uniformResourceIdentifier", "https://.example.com/", ".example.com", null)]
    [TestCase("uniformResourceIdentifier", "no URI", "", null)]
    [TestCase("uniformResourceIdentifier", "https://example.com/", "", true)]
    [TestCase("iPAddress", "\x01\x02\x03\x04", "\x01\x02\0\0\x7f\x7f\0\0", true)]
    [TestCase("iPAddress", "\x01\x03\x03\x04", "\x01\x02\0\0\x7f\x7f\0\0", false)]
    [TestCase("iPAddress", "\x01\x02\x03", "\x01\x02\0\0\x7f\x7f\0\0", null)]
    [TestCase("2.999.6", "device-1", "device-1", true)]
    [TestCase("2.999.6", "device-2", "device-1", null)]
    public void A_name_is_within_a_subtree_outside_it_or_in_doubt(
        string form, string name, string subtree, bool? within)
    {
        ConstrainedName Of(string text) => new(form, Encoding.UTF8.GetBytes(text));
        Assert.That(Of(name).IsWithin(Of(subtree)), Is.EqualTo(within));
    }

    [TestCase("Example", false)]
    [TestCase("other", true)]
    public void A_part_that_is_no_string_puts_only_its_own_type_in_doubt(string organisation, bool mayBeWithin)
    {
        NamePart unique = NamePart.Read("2.5.4.45", [0x03, 0x02, 0x00, 0x01]);
        var name = new DistinguishedName([[new("2.5.4.10", organisation)], [unique]]);
        Assert.That(name.MayBeWithin(new([[new("2.5.4.10", "Other")]])), Is.EqualTo(mayBeWithin));
    }

    [TestCase(3, true)]
    [TestCase(300, false)]
    public void A_value_that_would_swell_is_not_prepared(int ligatures, bool isPrepared) =>
        Assert.That(new NamePart("2.5.4.3", new string('\uFDFA', ligatures)).IsPrepared, Is.EqualTo(isPrepared));
}
