using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>What an embedder gets from a report.</summary>
internal sealed class KeyTests
{
    private static readonly byte[] Key = Convert.FromHexString(KeyHex);

    [Test]
    public void A_usable_key_comes_with_its_attributes_and_their_origin()
    {
        PackageKey key = Standard.Validate(Build(Enveloped(Signed(Keys("key-duration: { days: 7 }"), "key-use: kek"))))
            .Keys.Single();
        Assert.That(key.Material.ToArray(), Is.EqualTo(Key));
        Assert.That(
            key.Attributes.Select(entry => $"{entry.Key} = {entry.Value} from {entry.Value.From}"), Is.EquivalentTo(
                new[]
        {
            "key-duration = {days: 7} from enveloped-data/signed-data/symmetric-key-package/key[0]",
            "key-use = kek from enveloped-data/signed-data/signer[0]",
            "key-province = 2.999.1 from enveloped-data/signed-data/signer[0]",
        }));
    }

    [TestCase("rfc7906/12-key-use-differs")]
    [TestCase("rfc5280/stranger")]
    [TestCase("rfc7906/09-one-member-is-mine")]
    public void The_bytes_of_a_key_that_is_not_usable_are_not_released(string name)
    {
        PackageKey key = Standard.Validate(Repository.CaseBytes(name)).Keys[0];
        Assert.That((key.Usable, key.HasMaterial), Is.EqualTo((false, false)));
        Assert.That(() => key.Material, Throws.InvalidOperationException);
        Assert.That(() => key.SentMaterial, Throws.InvalidOperationException);
        Assert.That(() => key.Encoded, Throws.InvalidOperationException);
    }

    [Test]
    public void The_end_that_only_the_signer_gives_is_in_force()
    {
        KeyAttribute period = Standard.Validate(Repository.CaseBytes("rfc7906/15-validity-agrees")).Keys[1]
            .Attributes["key-validity-period"];
        Assert.That(
            ((IReadOnlyDictionary<string, object>)period.Value)["doNotUseAfter"], Is.EqualTo("2098-01-01T00:00:00Z"));
        Assert.That(period.From, Is.EqualTo("signed-data/signer[0]"));
    }

    [Test]
    public void A_default_says_where_it_came_from()
    {
        KeyAttribute use = Standard.Validate(Repository.CaseBytes("rfc6010/default")).Keys[0].Attributes["key-use"];
        Assert.That((use.Value, use.IsDefault, use.From), Is.EqualTo(((object)"kek", true, "signed-data/signer[0]")));
    }

    [TestCase("{ content-with-attributes: { attrs: { key-use: kek }, content: CONTENT } }", false)]
    [TestCase(
        "{ authenticated-data: { recipients: [device-rsa.pem], authAttrs: { key-use: kek, content-hints: data }, "
        + "content: CONTENT } }",
        false)]
    [TestCase(
        "{ auth-enveloped-data: { recipients: [{ id: '01', secret-file: kek.bin }], authAttrs: { key-use: kek, "
        + "content-hints: data }, content: CONTENT } }",
        true)]
    public void Only_attributes_of_known_origin_are_in_force(string wrapper, bool inForce)
    {
        PackageKey key = Standard.Validate(Build(wrapper.Replace("CONTENT", Signed(Keys()), StringComparison.Ordinal)))
            .Keys[0];
        Assert.That((key.Usable, key.Attributes.ContainsKey("key-use")), Is.EqualTo((true, inForce)));
    }

    [Test]
    public void A_black_key_is_unwrapped_if_the_receiver_holds_its_key()
    {
        byte[] package = Repository.CaseBytes("rfc7906/24-black-key");
        PackageKey held = Standard.Validate(package).Keys[0];
        Assert.That((held.Wrapped, held.HasMaterial), Is.EqualTo((true, true)));
        Assert.That(held.Material.ToArray(), Is.EqualTo(Key));

        PackageKey black = new Validator(
            RuleSet.Rfc7906, Receiver.Empty.WithAnchors(Repository.ContextBytes("root.cer"))).Validate(package).Keys[0];
        Assert.That(
            (black.Usable, black.Wrapped, black.HasMaterial, black.SentMaterial.Length),
            Is.EqualTo((true, true, false, 24)));
        Assert.That(() => black.Material, Throws.InvalidOperationException);
    }

    [Test]
    public void The_caller_may_wipe_its_input_and_disposing_wipes_ours()
    {
        byte[] package = Build(Enveloped(Signed(Keys())));
        Report report = Standard.Validate(package);
        Array.Clear(package);
        ReadOnlyMemory<byte> material = report.Keys[0].Material;
        Assert.That(material.ToArray(), Is.EqualTo(Key));

        report.Dispose();
        Assert.That(material.ToArray(), Is.All.Zero);
        Assert.That(() => report.Keys[0].Material, Throws.TypeOf<ObjectDisposedException>());
    }

    [Test]
    public void A_disposed_report_keeps_its_verdict_and_shows_nothing_of_the_next_package()
    {
        Report first = Standard.Validate(Build(Signed(Keys("key-use: tek"))));
        KeyAttribute use = first.Keys[0].Attributes["key-use"];
        Report unread = Standard.Validate(Build(Signed(Keys("key-use: tek"))));
        first.Dispose();
        unread.Dispose();
        using Report next = Standard.Validate(Build(Signed(Keys("key-use: kek"))));

        Assert.That(
            (first.Verdict, first.Keys[0].Usable, first.Keys[0].Wrapped, use.From),
            Is.EqualTo((Verdict.Accepted, true, false, "signed-data/symmetric-key-package/key[0]")));
        Assert.That(() => use.Value, Throws.TypeOf<ObjectDisposedException>());
        Assert.That(() => unread.Keys[0].Attributes, Throws.TypeOf<ObjectDisposedException>());
        Assert.That(() => Delivery.Match([first], []), Throws.TypeOf<ObjectDisposedException>());
    }

    [Test]
    public void Disposing_a_report_twice_harms_no_other()
    {
        Report first = Standard.Validate(Build(Signed(Keys())));
        first.Dispose();
        using Report second = Standard.Validate(Build(Signed(Keys("key-use: kek"))));
        first.Dispose();
        using Report third = Standard.Validate(Build(Signed(Keys("key-purpose: a", "key-use: tek"))));

        Assert.That(second.Keys[0].Attributes["key-use"].Value, Is.EqualTo("kek"));
        Assert.That(second.Keys[0].Material.ToArray(), Is.EqualTo(Key));
    }

    [Test]
    public void Each_of_thousands_of_keys_is_judged_and_listed([Values(0, 1023, 1024, 2048, 2099)] int odd)
    {
        string[] uses = [.. Enumerable.Range(0, 2100).Select(at => at == odd ? "key-use: kek" : "key-use: tek")];
        RuleSet rules = RuleSet.Rfc7906.WithText("""
            { version: 1, pack: site, rules: [{ id: a, cite: C, each: key, severity: notice, message: M,
              assert: "'key-use' in key.own && key.own['key-use'] == 'tek'" }] }
            """);
        using Report report = new Validator(rules, Device).Validate(Build(Signed(Keys(uses), "key-use: tek")));

        string path = $"signed-data/symmetric-key-package/key[{odd}]";
        Assert.That(report.Findings.Select(f => f.Place.Path), Is.EqualTo(new[] { $"{path}/key-use", path }));
        Assert.That((report.Keys.Count, report.Keys[odd].Path), Is.EqualTo((2100, path)));
    }

    [Test]
    public void An_offset_in_a_plaintext_says_so()
    {
        string signed = Signed(Keys("key-use: tek"), "key-use: kek");
        Place open = Standard.Validate(Build(signed)).Findings[0].Place;
        Place inside = Standard.Validate(Build(Enveloped(signed))).Findings[0].Place;
        Assert.That(
            Convert.ToHexStringLower(Build(signed).AsSpan(open.Offset, open.Length)), Does.EndWith("0d0e31030a0106"));

        // The plaintext is the SignedData without the 19 bytes of the ContentInfo's header.
        Assert.That(
            (open.Within, inside.Within, inside.Offset), Is.EqualTo(((string)null, "plaintext", open.Offset - 19)));
    }

    [Test]
    public void A_key_held_elsewhere_decrypts_through_the_interface()
    {
        using var certificate = X509Certificate2.CreateFromPemFile(Repository.Context("device-rsa.pem"));
        Receiver receiver = Receiver.Empty.WithAnchors(Repository.ContextBytes("root.cer"))
            .WithPrivateKey(new Module(certificate), certificate.RawData);
        var validator = new Validator(RuleSet.Rfc7906, receiver);
        Assert.That(
            validator.Validate(Repository.CaseBytes("algorithms/recipient-rsa-oaep")).Keys[0].Material.ToArray(),
            Is.EqualTo(Key));
        Assert.That(
            validator.Validate(Repository.CaseBytes("algorithms/broken-key-rsa-oaep")).Error,
            Is.EqualTo("decryptFailure"));
    }

    [Test]
    public void A_failed_RSA_padding_is_never_taken_for_a_key()
    {
        // The random key that stands in gives valid CBC padding once in 256 tries, and data has no structure to check.
        var validator = new Validator(RuleSet.Cms, Device);
        byte[] package = Build(
            Enveloped("{ data: aa }", "{ certificate: device-rsa.pem, with: { encryptedKey: '02' } }"));
        Receiver refusing = Receiver.Empty.WithPrivateKey(new Module(null), certificate: null);
        Assert.That(validator.Validate(package).Error, Is.EqualTo("decryptFailure"));
        validator = new Validator(RuleSet.Cms, refusing);
        Assert.That(
            Enumerable.Range(0, 2000).Select(_ => validator.Validate(package).Error).Distinct(),
            Is.EqualTo(new[] { "decryptFailure" }));
    }

    private sealed class Module(X509Certificate2 certificate) : IPrivateKey
    {
        public KeyFamily Family => KeyFamily.Rsa;

        public byte[] Decrypt(KeyTransportScheme scheme, ReadOnlySpan<byte> ciphertext) =>
            certificate?.GetRSAPrivateKey().Decrypt(
                ciphertext, RSAEncryptionPadding.CreateOaep(HashAlgorithmName.FromOid(scheme.OaepDigest)));
    }
}
