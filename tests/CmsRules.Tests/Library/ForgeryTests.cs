using System.Security.Cryptography;
using CmsRules.Layers;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>What someone who holds no key can make out of a genuine package.</summary>
internal sealed class ForgeryTests
{
    [Test]
    public void A_key_under_a_password_cannot_be_cut_down_to_nothing()
    {
        byte[] package = Build($$"""
            { authenticated-data: { recipients: [{ password-file: password.txt, rounds: 1 }],
                                    authAttrs: { key-province: 2.999.1 }, content: {{Keys()}} } }
            """);
        Report genuine = Standard.Validate(package);
        Assert.That(genuine.Verdict, Is.EqualTo(Verdict.Accepted));

        // The first byte of the IV changes only the length byte of the wrapped key, which is 32.
        Layer layer = genuine.Analysis.Package.Layers[0];
        Node iv = layer.Recipients[0].Node.Part("pwri").Part("keyEncryptionAlgorithm").Part("parameters").Chosen.Value
            .Part("parameters").Chosen.Value;
        package[iv.Content.Start] ^= 32;
        HMACSHA256.HashData(Array.Empty<byte>(), layer[Role.SignedPart].Value.WithUniversalTag)
            .CopyTo(package, layer[Role.Check].Value.Content.Start);

        Assert.That(Standard.Validate(package).Verdict, Is.EqualTo(Verdict.Rejected));
    }

    [Test]
    public void Copies_of_a_certificate_are_tried_once()
    {
        string certificate = "{ certificate: !file source.cer }";
        byte[] package = Build($$"""
            { signed-data: { content: {{Keys()}},
                certificates: [{{string.Join(", ", Enumerable.Repeat(certificate, 20))}}],
                signers: [{ key: source.pem, break: signature, signedAttrs: { key-province: 2.999.1 } }] } }
            """);
        var options = new ValidatorOptions { Limits = new Limits { HashedBytes = 500 } };
        Assert.That(
            new Validator(RuleSet.Rfc7906, Device, options).Validate(package).Error, Is.EqualTo("signatureFailure"));
    }
}
