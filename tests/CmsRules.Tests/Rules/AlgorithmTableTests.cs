using CmsRules.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Security;

namespace CmsRules.Tests.Rules;

/// <summary>Holds each row of the table of algorithms to what its name and its family say.</summary>
internal sealed class AlgorithmTableTests
{
    private static IEnumerable<KnownAlgorithm> Rows => KnownAlgorithm.All;

    [Test]
    public void Each_hash_has_code_of_its_name_and_strength()
    {
        foreach (KnownAlgorithm row in Rows.Where(row => Digest.FindAny(row.Oid) is not null))
        {
            var code = Digest.FindAny(row.Oid).Create();
            Assert.That(Letters(row.Name), Does.StartWith(Letters(code.AlgorithmName)));
            Assert.That(row.Strength, Is.LessThanOrEqualTo(code.GetDigestSize() * 4), row.Name);
        }
    }

    [Test]
    public void An_algorithm_that_is_named_after_a_hash_is_built_on_it() => Assert.That(
        Rows.Where(row => row is { Hash: not null, KeyFamily: KeyFamily.Other, Family: not AlgorithmFamily.None })
            .Where(row => !row.Name.Contains(KnownAlgorithm.Find(row.Hash.Oid).Name, StringComparison.Ordinal))
            .Select(row => row.Name).ToList(),
        Is.EqualTo(new[] { "esdh" }));

    [Test]
    public void BouncyCastle_gives_each_HMAC_and_signature_the_same_hash()
    {
        int compared = 0;
        foreach (KnownAlgorithm row in Rows.Where(row => row is { Hash: not null, KeyFamily: KeyFamily.Other }))
        {
            var oid = new DerObjectIdentifier(row.Oid);
            if ((MacUtilities.GetAlgorithmName(oid) ?? SignerUtilities.GetEncodingName(oid)) is { } theirs)
            {
                Assert.That(Letters(theirs), Does.Contain(Letters(row.Hash.Create().AlgorithmName)), row.Name);
                compared++;
            }
        }

        Assert.That(compared, Is.GreaterThan(30));
    }

    [Test]
    public void Each_cipher_has_a_key_of_the_size_in_its_name() => Assert.That(
        Rows.Where(row => row.Name.StartsWith("aes", StringComparison.Ordinal))
            .Select(row => row.Name.StartsWith($"aes{Cipher.Find(row.Oid).KeyLength * 8}-", StringComparison.Ordinal)),
        Has.Exactly(15).True);

    // RFC 9814 §4
    [TestCase("slh-dsa-sha2-128", "sha256")]
    [TestCase("slh-dsa-sha2-192", "sha512")]
    [TestCase("slh-dsa-sha2-256", "sha512")]
    [TestCase("slh-dsa-shake-128", "shake128")]
    [TestCase("slh-dsa-shake-192", "shake256")]
    [TestCase("slh-dsa-shake-256", "shake256")]
    public void SLH_DSA_has_the_hash_of_its_parameter_set(string size, string hash) => Assert.That(
        Rows.Where(row => row.Name.StartsWith(size, StringComparison.Ordinal)).Select(row => row.Hash.Oid),
        Has.Exactly(2).EqualTo(KnownAlgorithm.OidOf(hash)));

    [Test]
    public void A_policy_cannot_say_how_an_algorithm_works() => Assert.That(
        () => RuleSet.Cms.WithText("{ version: 1, pack: p, tables: { own: { x: { oid: 2.9, family: hash } } } }"),
        Throws.TypeOf<LoadException>().With.Message.Contains("unknown key 'family'"));

    private static string Letters(string name) => string.Concat(name.ToUpperInvariant().Where(char.IsLetterOrDigit));
}
