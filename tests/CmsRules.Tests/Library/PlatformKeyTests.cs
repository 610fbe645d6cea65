using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CmsRules.Cryptography;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>.NET's own certificates and keys.</summary>
internal sealed class PlatformKeyTests
{
    private static readonly string Genuine = Signed(Keys(), AnswerTests.Asks());

    private static Receiver Anchored => Receiver.Empty.WithName("CN=Device 1,O=Example")
        .WithAnchors(X509CertificateLoader.LoadCertificateFromFile(Repository.Context("root.cer")));

    [TestCase("device-rsa.pem", "device-signing.pem")]
    [TestCase("device-ec.pem", "source-rsa.pem")]
    public void Certificates_with_keys_open_and_answer_on_many_threads(string opens, string signs)
    {
        Receiver receiver = Anchored.WithPrivateKey(Load(opens)).WithSigningKey(Load(signs));
        var validator = new Validator(RuleSet.Rfc7906, receiver);
        byte[] package = Build(Enveloped(Genuine, opens));
        Answer[] answers =
        [
            .. ParallelEnumerable.Range(0, 8).Select(_ => AnswerSet.For(validator.Validate(package)).Messages.Single()),
        ];
        Assert.That(answers.Select(answer => answer.Kind), Is.All.EqualTo(AnswerKind.Receipt));
        Assert.That(Standard.Validate(answers[0].Encoded.Span).Signers.Single().IsVerified);
    }

    [Test]
    public void An_RSA_key_that_cannot_be_exported_is_used_where_it_is([Values("rsa", "rsa-oaep")] string scheme)
    {
        Receiver receiver = Anchored
            .WithPrivateKey(new Unexportable(Load("device-rsa.pem").GetRSAPrivateKey()), certificate: null)
            .WithSigningKey(new Unexportable(Load("source-rsa.pem").GetRSAPrivateKey()), Load("source-rsa.pem"));
        var validator = new Validator(RuleSet.Rfc7906, receiver);
        using Report good = validator.Validate(Repository.CaseBytes($"algorithms/recipient-{scheme}"));
        using Report bad = validator.Validate(Repository.CaseBytes($"algorithms/broken-key-{scheme}"));
        Assert.That((good.Verdict, bad.Error), Is.EqualTo((Verdict.Accepted, "decryptFailure")));
        Assert.That(Standard.Validate(AnswerSet.For(bad).Messages.Single().Encoded.Span).Signers.Single().IsVerified);
    }

    [Test]
    public void An_RSA_key_that_can_be_exported_has_its_padding_checked_in_constant_time() =>
        Assert.That(PrivateKey.From(Load("device-rsa.pem").GetRSAPrivateKey()), Is.TypeOf<SoftwareKey>());

    [Test]
    public void Agreement_takes_a_compressed_point_and_refuses_one_off_the_curve()
    {
        using var own = ECDiffieHellman.Create(ECCurve.NamedCurves.nistP384);
        using var other = ECDiffieHellman.Create(ECCurve.NamedCurves.nistP384);
        ECPoint q = other.ExportParameters(false).Q;
        IPrivateKey key = PrivateKey.From(own);
        Assert.That(
            key.Agree([(byte)(2 + (q.Y[^1] & 1)), .. q.X]), Is.EqualTo(other.DeriveRawSecretAgreement(own.PublicKey)));
        Assert.That(() => key.Agree([4, .. q.X, .. q.X]), Throws.TypeOf<CryptographicException>());
        Assert.That(() => key.Agree([0]), Throws.TypeOf<CryptographicException>());
        Assert.That(() => key.Agree([]), Throws.TypeOf<CryptographicException>());
    }

    [Test]
    public void A_disposed_key_leaves_the_verdict_incomplete()
    {
        ECDiffieHellman key = Load("device-ec.pem").GetECDiffieHellmanPrivateKey();
        var validator = new Validator(RuleSet.Rfc7906, Anchored.WithPrivateKey(key, Load("device-ec.pem")));
        key.Dispose();
        Assert.That(
            validator.Validate(Build(Enveloped(Genuine, "device-ec.pem"))).Verdict, Is.EqualTo(Verdict.Incomplete));
    }

    [Test]
    public void A_certificate_with_no_key_helps_to_find_a_signer_and_does_no_more()
    {
        using var bare = X509CertificateLoader.LoadCertificateFromFile(Repository.Context("source.cer"));
        byte[] package = Build(
            Signed(Keys()).Replace("signedAttrs", "carry: false, signedAttrs", StringComparison.Ordinal));
        Assert.That(
            new Validator(RuleSet.Rfc7906, Anchored.WithCertificates(bare)).Validate(package).Signers[0].IsVerified);
        Assert.That(() => Anchored.WithPrivateKey(bare), Throws.ArgumentException);
        Assert.That(() => Anchored.WithSigningKey(bare), Throws.ArgumentException);
    }

    private static X509Certificate2 Load(string name) => X509Certificate2.CreateFromPemFile(Repository.Context(name));

    private sealed class Unexportable(RSA inner) : RSA
    {
        public override RSAParameters ExportParameters(bool includePrivateParameters) =>
            includePrivateParameters ? throw new CryptographicException() : inner.ExportParameters(false);

        public override void ImportParameters(RSAParameters parameters) => throw new NotSupportedException();

        public override byte[] Decrypt(byte[] data, RSAEncryptionPadding padding) => inner.Decrypt(data, padding);

        public override byte[] SignHash(byte[] hash, HashAlgorithmName hashAlgorithm, RSASignaturePadding padding) =>
            inner.SignHash(hash, hashAlgorithm, padding);
    }
}
