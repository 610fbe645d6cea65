using System.Security.Cryptography;
using CmsRules.Cryptography;
using CmsRules.Pipeline;
using CmsRules.Trust;
using Org.BouncyCastle.Crypto.Digests;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>Each kind of long work notices a token by itself.</summary>
internal sealed class CancellationTests : IDisposable
{
    private readonly CancellationTokenSource _source = new();

    public void Dispose() => _source.Dispose();

    [Test]
    public void A_cancelled_validation_throws_with_the_token_and_wipes_what_it_recovered()
    {
        byte[] secret = null;
        var key = new HeldKey("device-rsa.pem") { Before = _source.Cancel, After = result => secret = result };
        var thrown = Assert.Throws<OperationCanceledException>(
            () => key.Validator().Validate(Build(Enveloped(Signed(Keys()))), null, _source.Token));
        Assert.That(thrown.CancellationToken, Is.EqualTo(_source.Token));
        Assert.That(secret, Is.Not.Empty.And.All.Zero);
    }

    [Test]
    public void Key_derivation_stops_in_the_middle()
    {
        var digest = new Digest("", HashAlgorithmName.SHA256, () => new Cancelling(_source));
        Assert.That(
            () => PasswordStretching.Pbkdf2(digest, [1], [2], 20_000, 32, _source.Token),
            Throws.TypeOf<OperationCanceledException>());
    }

    [Test]
    public void A_derivation_that_can_be_cancelled_gives_the_same_key([Values(1, 20, 32, 45)] int length)
    {
        byte[] password = [1, 2, 3], salt = [4, 5];
        foreach (Digest digest in new[] { Digest.Sha1, Digest.Sha256, Digest.Sha512 })
        {
            Assert.That(
                PasswordStretching.Pbkdf2(digest, password, salt, 10_001, length, _source.Token),
                Is.EqualTo(Rfc2898DeriveBytes.Pbkdf2(password, salt, 10_001, digest.Platform.Value, length)));
        }
    }

    [Test]
    public void Content_constraints_stop_between_two_checks()
    {
        var options = new PackageOptions { Cancellation = _source.Token };
        Analysis analysis = Standard.Analyse(Build(Signed(Keys())), options);
        _source.Cancel();
        Assert.That(
            () => new Authorization(analysis.Package).Add(analysis.Package.Layers[^1], analysis.Paths),
            Throws.TypeOf<OperationCanceledException>());
    }

    [Test]
    public void A_search_for_paths_stops_and_leaves_nothing_in_the_cache()
    {
        TrustStore store = new Validator(RuleSet.Rfc7906, Device).Store;
        List<Certificate> chain = CertificateFile.Read(Repository.ContextBytes("source.pem"));
        var query = new TrustStore.PathQuery(chain[0], [.. chain], []);
        _source.Cancel();
        Assert.That(
            () => store.Find(query, Party.Day(2027), _source.Token), Throws.TypeOf<OperationCanceledException>());
        Assert.That(store.Find(query, Party.Day(2027), default).Paths[0].State, Is.EqualTo(TrustState.Trusted));
    }

    [Test]
    public void The_rules_stop_before_the_next_one()
    {
        Analysis analysis =
            Standard.Analyse(Build(Signed(Keys())), new PackageOptions { Cancellation = _source.Token });
        HashSet<Rule> judged = [];
        void Observe(Rule rule, RuleSubject subject, Outcome outcome)
        {
            judged.Add(rule);
            _source.Cancel();
        }

        Assert.That(() => Standard.Judge(analysis, observer: Observe), Throws.TypeOf<OperationCanceledException>());
        Assert.That(judged, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_token_has_no_hold_on_a_finished_report()
    {
        Receiver receiver = Device.WithCertificates(Repository.ContextBytes("source-inbox.pem"));
        byte[] package = Build(Signed(Keys(), AnswerTests.Asks(more: "encryptReceipt: true,")));
        using Report report = new Validator(RuleSet.Rfc7906, receiver).Validate(package, null, _source.Token);
        _source.Cancel();
        AnswerSet answers = AnswerSet.For(report);
        Assert.That((answers.Messages.Count, answers.Warnings.Count), Is.EqualTo((1, 0)));
    }

    /// <summary>Cancels at its hundredth hash, and fails if the work goes on for long after that.</summary>
    private sealed class Cancelling(CancellationTokenSource source) : Sha256Digest
    {
        private int _hashes;

        public override int DoFinal(Span<byte> output)
        {
            Assert.That(++_hashes, Is.LessThan(110));
            if (_hashes == 100)
            {
                source.Cancel();
            }

            return base.DoFinal(output);
        }
    }
}
