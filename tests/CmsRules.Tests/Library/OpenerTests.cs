using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>The openers here stand for mechanisms that we have no text of. They protect nothing.</summary>
internal sealed class OpenerTests
{
    private const string SymmetricKeyPackage = "1.2.840.113549.1.9.16.1.25";

    [Test]
    public void Without_an_opener_the_mechanism_is_named()
    {
        Assert.That(
            Standard.Validate(Repository.CaseBytes("x894/content-mode")).Unchecked.Single().Reason,
            Does.Contain("1.0.29150.0.1"));
        Assert.That(
            Standard.Validate(Repository.CaseBytes("x894/dbekm-recipient")).Unchecked.Single().Reason,
            Does.Contain("dbekm"));
    }

    [TestCase("kek", true, null)]
    [TestCase("tek", true, "attributeComparisonFailure")]
    [TestCase("kek", false, "missingSignature")]
    public void Rules_reach_inside_what_an_opener_opens(string use, bool provesOrigin, string error)
    {
        var opened = new OpenedLayer(
            SymmetricKeyPackage, Encode("SymmetricKeyPackage", $"[{{ sKey: aa, sKeyAttrs: {{ key-use: {use} }} }}]"))
        {
            ProvesOrigin = provesOrigin,
            Attributes = Encode(
                "OpenedAttributes",
                "{ content-type: symmetric-key-package, message-digest: aa, key-province: 2.999.1, key-use: kek }"),
        };
        Report report = With(new Opener { OnLayer = _ => opened }).Validate(Repository.CaseBytes("x894/version-0"));
        Assert.That((report.Error, report.Keys.Single().Usable), Is.EqualTo((error, error is null)));
    }

    [Test]
    public void An_opener_that_throws_rejects_the_package() => Assert.That(
        With(new Opener { OnLayer = _ => throw new InvalidDataException() })
            .Validate(Repository.CaseBytes("x894/content-mode")).Error,
        Is.EqualTo("decryptFailure"));

    [Test]
    public void An_opener_recovers_the_key_of_a_CKM_recipient()
    {
        // The ciphertext of an EncryptedData under a known key, moved into an EnvelopedData.
        Node info = Standard.Analyse(Repository.CaseBytes("rfc5652/encrypted"), null).Package.Layers[0]
            .Node.Part("encryptedContentInfo");
        byte[] package = Build(Enveloped(
            "{ data: aa }",
            "{ ori: { oriType: ckm, oriValue: { version: 1, ckmid: { unencrypted: [1] }, keyConstructionAlgorithm: "
            + "2.999.9, encryptedRandom: aa } } }",
            $"encryptedContentInfo: !raw {Convert.ToHexString(info.Encoded.Span)},"));
        var opener = new Opener
        { OnRecipient = part => part.Type == "1.2.840.10060.2.1" ? Repository.ContextBytes("cek.bin") : null };
        Assert.That(
            Convert.ToHexStringLower(With(opener).Validate(package).Keys.Single().Material.Span), Is.EqualTo(KeyHex));
    }

    [Test]
    public void Both_published_identifiers_are_read()
    {
        Node value = Standard.Analyse(Repository.CaseBytes("x894/unknown-mode"), null).Package.Layers[0].Node;
        byte[] package = Build($"{{ 1.2.840.10060.1.3: !raw {Convert.ToHexString(value.Encoded.Span)} }}");
        Assert.That(Standard.Validate(package).Rules(), Is.EqualTo(new[] { "x894.mode.known" }));
    }

    private static Validator With(ILayerOpener opener) => new(RuleSet.Rfc7906, Device.WithOpener(opener));

    private sealed class Opener : ILayerOpener
    {
        public Func<SealedPart, OpenedLayer> OnLayer { get; init; }

        public Func<SealedPart, byte[]> OnRecipient { get; init; }

        public OpenedLayer Open(SealedPart layer) => OnLayer?.Invoke(layer);

        public byte[] RecoverKey(SealedPart recipient) => OnRecipient?.Invoke(recipient);
    }
}
